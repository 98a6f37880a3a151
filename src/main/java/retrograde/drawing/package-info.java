/** Places states, routes arrows, and shows the result as SVG, as an HTML figure with a table, or as TikZ. */
@NullMarked
package retrograde.drawing;

import org.jspecify.annotations.NullMarked;
