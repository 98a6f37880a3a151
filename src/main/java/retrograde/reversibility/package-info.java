/** Which languages and series have a reversible automaton, why not, and how to build one. */
@NullMarked
package retrograde.reversibility;

import org.jspecify.annotations.NullMarked;
