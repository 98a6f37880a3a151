/** The kinds of exercise: what each asks, and how it judges an answer. */
@NullMarked
package retrograde.exercises.kinds;

import org.jspecify.annotations.NullMarked;
