/** The semirings and rings that weights come from, and linear algebra modulo n. Knows nothing of automata. */
@NullMarked
package retrograde.algebra;

import org.jspecify.annotations.NullMarked;
