/** Self-study: the lessons, the quizzes, and the picture of one's progress. None of it needs an account. */
@NullMarked
package retrograde.web.learning;

import org.jspecify.annotations.NullMarked;
