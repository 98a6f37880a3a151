/** What practice and coursework both store: an answer as it arrived, and the version of the exercise that graded it. */
@NullMarked
package retrograde.answers;

import org.jspecify.annotations.NullMarked;
