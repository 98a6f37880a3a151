/** Reads and writes the text form. */
@NullMarked
package retrograde.formats.text;

import org.jspecify.annotations.NullMarked;
