/** The fewest changes that turn a drawing into any correct automaton. */
@NullMarked
package retrograde.grading.distance;

import org.jspecify.annotations.NullMarked;
