/** The answers that students hand in, the points that follow from them, and the audit trail. */
@NullMarked
package retrograde.courses.grades;

import org.jspecify.annotations.NullMarked;
