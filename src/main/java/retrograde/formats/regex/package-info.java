/** Reads and writes regular expressions. */
@NullMarked
package retrograde.formats.regex;

import org.jspecify.annotations.NullMarked;
