/** Courses, their members, and the ways to join one. */
@NullMarked
package retrograde.courses.people;

import org.jspecify.annotations.NullMarked;
