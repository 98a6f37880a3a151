/** Reads and writes the XML files of JFLAP. */
@NullMarked
package retrograde.formats.jflap;

import org.jspecify.annotations.NullMarked;
