/** Reads automata that are saved as JSON. */
@NullMarked
package retrograde.formats.json;

import org.jspecify.annotations.NullMarked;
