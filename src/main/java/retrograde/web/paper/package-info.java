/** Problem sheets for printing, as a page and as LaTeX. */
@NullMarked
package retrograde.web.paper;

import org.jspecify.annotations.NullMarked;
