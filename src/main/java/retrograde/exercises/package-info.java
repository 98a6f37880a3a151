/** Exercise files and their kinds: reading, checking, and grading an answer of the right form. */
@NullMarked
package retrograde.exercises;

import org.jspecify.annotations.NullMarked;
