/** Changes that instructors make to exercises, assignments and a course's settings. Some of them move grades. */
@NullMarked
package retrograde.courses.editing;

import org.jspecify.annotations.NullMarked;
