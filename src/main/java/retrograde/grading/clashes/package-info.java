/** Why an answer with the right words is not reversible. */
@NullMarked
package retrograde.grading.clashes;

import org.jspecify.annotations.NullMarked;
