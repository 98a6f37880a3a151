package retrograde.exercises;

import java.util.List;
import retrograde.automata.Budget;
import retrograde.formats.TextDecoding;
import retrograde.grading.Grade;

/** What one kind of exercise asks, and how it judges an answer. Implementations are safe to share between threads. */
interface Task {
    AnswerForm form();

    /** Markdown that shows what the student is given. It follows the statement. */
    String exhibit();

    /** Short phrases for what an answer must observe. */
    default List<String> conditions() {
        return List.of();
    }

    /** Throws an {@link InputException} if the answer cannot be read. */
    Grade grade(byte[] answer, Budget budget);

    /** A correct answer. Throws an {@link InputException} that says why if none can be found. */
    String modelAnswer(Budget budget);

    /** Equal for answers that mean the same, and that are therefore wrong in the same way. */
    default String behaviour(byte[] answer, Budget budget) {
        return form().decode(TextDecoding.decode(answer)).toString();
    }
}
