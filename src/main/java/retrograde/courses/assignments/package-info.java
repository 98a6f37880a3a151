/** Assignments as they are stored: their questions, deadlines and other rules. */
@NullMarked
package retrograde.courses.assignments;

import org.jspecify.annotations.NullMarked;
