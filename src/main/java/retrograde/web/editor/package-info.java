/** What the drawing editor asks of the server: reading, layout, clashes and runs. Nothing here is stored. */
@NullMarked
package retrograde.web.editor;

import org.jspecify.annotations.NullMarked;
