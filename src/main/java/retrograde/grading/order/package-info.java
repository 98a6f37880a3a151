/** Proofs that are put together from given steps. */
@NullMarked
package retrograde.grading.order;

import org.jspecify.annotations.NullMarked;
