/** The fewest states that solve an exercise, and the sentences that explain them. */
@NullMarked
package retrograde.exercises.par;

import org.jspecify.annotations.NullMarked;
