/** Turns pages and Markdown into HTML. */
@NullMarked
package retrograde.web.view;

import org.jspecify.annotations.NullMarked;
