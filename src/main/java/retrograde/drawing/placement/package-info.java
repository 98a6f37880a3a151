/** Proposes places for the states of a connected automaton. Which proposal is best is judged once it is drawn. */
@NullMarked
package retrograde.drawing.placement;

import org.jspecify.annotations.NullMarked;
