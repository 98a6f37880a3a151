/** Builds reversible automata. */
@NullMarked
package retrograde.reversibility.synthesis;

import org.jspecify.annotations.NullMarked;
