/** Points, boxes and curves. */
@NullMarked
package retrograde.drawing.plane;

import org.jspecify.annotations.NullMarked;
