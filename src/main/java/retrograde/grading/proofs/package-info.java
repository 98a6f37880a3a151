/** Arguments that are checked exactly: that an automaton is right, and that none is smaller. */
@NullMarked
package retrograde.grading.proofs;

import org.jspecify.annotations.NullMarked;
