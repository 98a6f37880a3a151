/** Reads automata from whatever people type or their tools save. Each format has a package below this one. */
@NullMarked
package retrograde.formats;

import org.jspecify.annotations.NullMarked;
