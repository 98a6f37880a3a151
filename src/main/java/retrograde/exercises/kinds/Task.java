package retrograde.exercises.kinds;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.distance.SameDrawing;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.grading.proofs.WordTable;
import retrograde.reversibility.synthesis.Synthesis;

/** What one kind of exercise asks, and how it judges an answer. Implementations are safe to share between threads. */
public interface Task {
    AnswerForm form();

    /** The form in which this answer was given. It differs only if the answer holds the automaton that it is about. */
    default AnswerForm formOf(byte[] answer) {
        return form();
    }

    /** The letter of the earlier part whose automaton this task is about. */
    default Optional<String> provedPart() {
        return Optional.empty();
    }

    /** The task of proving that a student's drawing meets this task's goal. Throws an {@link InputException} if the drawing does not suit. */
    default Optional<Task> proofAbout(Reading drawing) {
        return Optional.empty();
    }

    /** The table that an answer's words make, even if it is unfinished. Throws an {@link InputException} if they cannot be read. */
    default Optional<WordTable> table(byte[] answer, Budget budget) {
        return Optional.empty();
    }

    /** Markdown that shows what the student is given. It follows the statement. */
    default String givenMarkdown() {
        return "";
    }

    /** Short phrases for what an answer must observe. */
    default List<String> conditions() {
        return List.of();
    }

    /** Throws an {@link InputException} if the answer cannot be read. */
    Assessment assess(byte[] answer, Budget budget);

    /**
     * Writes a stored answer again so that today's rules read it as an earlier release did. Empty if this kind's answers
     * are read as they always were. Throws an {@link InputException} if the answer could not be read then either.
     */
    default Optional<String> restate(byte[] answer, Budget budget) {
        return form().automaton()
                .filter(box -> !form().isForFields(answer))
                .map(box -> box.readStored(answer, budget))
                .map(reading -> reading.expressionLine().orElseGet(() -> TextWriter.write(reading.automaton())));
    }

    /** A correct answer. Throws an {@link InputException} that says why if none can be found. */
    String modelAnswer(Budget budget);

    /** Sentences on what the author should look at, such as a wrong method that would score well. */
    default List<String> warnings(Budget budget) {
        return List.of();
    }

    /** How many answers a student who only guesses might have to try. Empty if guessing leads nowhere. */
    default Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.empty();
    }

    /** The smallest reversible answer that a search finds. Empty if the task asks for none, or none is found. */
    default Optional<Synthesis.Built> smallestAnswer() {
        return Optional.empty();
    }

    /**
     * A grade, and what puts a wrong answer in a group with others.
     *
     * @param behaviour equal for all answers with one language, series or set of values
     * @param shape tells apart the answers that behave alike and still deserve different points
     */
    record Assessment(Grade grade, Function<Budget, String> behaviour, Function<Budget, String> shape) {
        static Assessment of(Grade grade, FieldValues values) {
            return new Assessment(grade, unused -> values.toString(), unused -> "");
        }

        static Assessment of(AutomatonGrader grader, Reading reading, Budget budget) {
            Grade grade = reading.expression().isPresent()
                    ? grader.gradeExpression(reading.automaton(), budget)
                    : grader.grade(reading.automaton(), budget);
            return of(grade, grader.goal(), reading);
        }

        static Assessment of(Grade grade, Goal goal, Reading reading) {
            return new Assessment(
                    grade.withNotes(reading.notes()),
                    part -> goal.fingerprint(reading.automaton(), part),
                    part -> shapeOf(reading.automaton(), grade, goal, part));
        }

        /** If every word is handled rightly, the mistake is in the drawing, and so that makes the group. */
        private static String shapeOf(Automaton answer, Grade grade, Goal goal, Budget budget) {
            Predicate<FindingKind> found = kind -> grade.findings().stream().anyMatch(finding -> finding.hasKind(kind));
            String missed = Stream.of(FindingKind.values())
                    .filter(kind -> kind.role() == FindingKind.Role.REQUIREMENT && found.test(kind))
                    .map(kind -> "+" + kind.id())
                    .collect(joining());
            if (SameDrawing.isShown(goal, answer, budget)) {
                return missed + "+copy";
            }
            return found.test(FindingKind.RIGHT_BEHAVIOUR)
                    ? missed + "+" + SameDrawing.fingerprint(goal, answer, budget)
                    : missed;
        }
    }
}
