/** What every algorithm runs on: the budget of steps, pacing, and collections of primitives. */
@NullMarked
package retrograde.automata.work;

import org.jspecify.annotations.NullMarked;
