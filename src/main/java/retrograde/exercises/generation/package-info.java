/** Questions made from a seed, for quizzes and for giving each student a variant of their own. */
@NullMarked
package retrograde.exercises.generation;

import org.jspecify.annotations.NullMarked;
