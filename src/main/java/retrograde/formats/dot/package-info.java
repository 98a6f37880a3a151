/** Reads and writes Graphviz DOT. */
@NullMarked
package retrograde.formats.dot;

import org.jspecify.annotations.NullMarked;
