/** Grades a class's stored answers again, after an exercise or the scale of partial credit has changed. */
@NullMarked
package retrograde.courses.regrades;

import org.jspecify.annotations.NullMarked;
