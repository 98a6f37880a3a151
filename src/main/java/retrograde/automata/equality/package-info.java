/** Decides exactly whether two automata behave alike, and finds a shortest word on which they differ. */
@NullMarked
package retrograde.automata.equality;

import org.jspecify.annotations.NullMarked;
