/** The form that takes an answer and the feedback on it, as practice, assignments, quizzes and previews all show them. */
@NullMarked
package retrograde.web.answers;

import org.jspecify.annotations.NullMarked;
