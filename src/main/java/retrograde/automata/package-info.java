/** Weighted automata and what can be computed from them: coefficients, minimal automata and equality. */
@NullMarked
package retrograde.automata;

import org.jspecify.annotations.NullMarked;
