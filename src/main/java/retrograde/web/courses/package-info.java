/** Pages of a course: its people and settings, its assignments, and a student's work on them. */
@NullMarked
package retrograde.web.courses;

import org.jspecify.annotations.NullMarked;
