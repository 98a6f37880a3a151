/** Courses: their people, exercises and assignments, the answers handed in, and the grades that follow from them. */
@NullMarked
package retrograde.courses;

import org.jspecify.annotations.NullMarked;
