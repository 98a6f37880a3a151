/** A course's own lessons. */
@NullMarked
package retrograde.courses.lessons;

import org.jspecify.annotations.NullMarked;
