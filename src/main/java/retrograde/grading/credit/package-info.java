/** The score of a wrong automaton, and the sum that explains it. */
@NullMarked
package retrograde.grading.credit;

import org.jspecify.annotations.NullMarked;
