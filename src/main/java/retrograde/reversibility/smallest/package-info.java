/** Lower bounds on the states of a reversible automaton, and searches for one that meets them. */
@NullMarked
package retrograde.reversibility.smallest;

import org.jspecify.annotations.NullMarked;
