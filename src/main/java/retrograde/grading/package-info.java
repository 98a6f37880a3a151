/** From an answer to its findings and its score, as a pure function. */
@NullMarked
package retrograde.grading;

import org.jspecify.annotations.NullMarked;
