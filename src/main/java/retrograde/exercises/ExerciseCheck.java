package retrograde.exercises;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/**
 * Proof that an exercise can be solved as stated: an answer that the grader accepts within a student's budget.
 *
 * @param problems empty if the exercise may be published
 * @param warnings what the author should look at, although it does not keep the exercise from being published
 * @param modelAnswer present if a correct answer was found
 * @param spread sentences on how the sizes of the variants spread, if there are several
 */
public record ExerciseCheck(
        List<String> problems, List<String> warnings, Optional<String> modelAnswer, List<String> spread) {
    private static final long STEPS_FOR_WARNINGS = 20_000_000;

    private ExerciseCheck(List<String> problems, List<String> warnings, Optional<String> modelAnswer) {
        this(problems, warnings, modelAnswer, List.of());
    }

    /** Checks every variant and every part. */
    public static ExerciseCheck of(Exercise exercise) {
        return ExerciseVariants.count(exercise) > 1 && exercise.part().isEmpty()
                ? ExerciseVariants.check(exercise)
                : ofOne(exercise);
    }

    /** Also runs the answers that the file lists with their verdicts. */
    public static ExerciseCheck ofOne(Exercise exercise) {
        if (!exercise.parts().isEmpty()) {
            return ofParts(exercise);
        }
        if (exercise.isWritten()) {
            return new ExerciseCheck(unreadableFigures(exercise), OldFormat.warnings(exercise), Optional.empty());
        }
        List<String> problems = new ArrayList<>();
        Optional<String> solved = Optional.empty();
        try {
            StoredPar.problem(exercise).ifPresent(problems::add);
            String model = exercise.modelAnswer(Budget.interactive());
            Optional<String> problem = mismatch(exercise, new Exercise.ExpectedAnswer(model, true));
            problem.ifPresent(text -> problems.add("The model answer " + text));
            solved = problem.isEmpty() ? Optional.of(model) : Optional.empty();
        } catch (InputException unsolvable) {
            problems.add(String.valueOf(unsolvable.getMessage()));
        } catch (LimitExceededException tooLarge) {
            problems.add("No solution could be found, because " + tooLarge.reason() + ".");
        }
        for (int i = 0; i < exercise.expectedAnswers().size(); i++) {
            String which = "Test answer " + (i + 1) + " ";
            mismatch(exercise, exercise.expectedAnswers().get(i)).ifPresent(text -> problems.add(which + text));
        }
        if (!exercise.isOldFormat()) {
            problems.addAll(unreadableFigures(exercise));
        }
        return new ExerciseCheck(
                List.copyOf(problems),
                Stream.concat(OldFormat.warnings(exercise).stream(), shortcuts(exercise))
                        .toList(),
                solved);
    }

    private static Stream<String> shortcuts(Exercise exercise) {
        return Budget.interactive().attempt(STEPS_FOR_WARNINGS, exercise::warnings).orElse(List.of()).stream();
    }

    private static ExerciseCheck ofParts(Exercise whole) {
        List<String> problems = unreadableFigures(whole);
        List<String> warnings = new ArrayList<>();
        StringBuilder answers = new StringBuilder();
        for (Exercise part : whole.parts()) {
            ExerciseCheck check = of(part);
            check.problems.forEach(problem -> problems.add(ExerciseFile.inPart(part.letter(), problem)));
            check.warnings.forEach(warning -> warnings.add(ExerciseFile.inPart(part.letter(), warning)));
            check.modelAnswer.ifPresent(answer -> answers.append(PartsTask.section(part, answer)));
        }
        return new ExerciseCheck(
                List.copyOf(problems),
                List.copyOf(warnings),
                Optional.of(answers.toString()).filter(text -> problems.isEmpty() && !text.isEmpty()));
    }

    /** A page would try an earlier notation on these, and might draw what the author did not mean. */
    private static List<String> unreadableFigures(Exercise exercise) {
        return unreadableFigures(exercise.ownMarkdown());
    }

    public static List<String> unreadableFigures(String markdown) {
        List<String> problems = new ArrayList<>();
        for (MatchResult figure :
                MarkdownText.FIGURE.matcher(markdown).results().toList()) {
            try {
                AutomatonReader.read(figure.group(1), ReadContext.none(), Budget.interactive());
            } catch (InputException | LimitExceededException unreadable) {
                problems.add("A figure cannot be drawn. " + unreadable.getMessage());
            }
        }
        return problems;
    }

    public boolean passed() {
        return problems.isEmpty();
    }

    private static Optional<String> mismatch(Exercise exercise, Exercise.ExpectedAnswer expected) {
        try {
            Grade grade = exercise.gradeOwn(expected.answer(), Budget.interactive());
            if (grade.correct() == expected.correct()) {
                return Optional.empty();
            }
            return Optional.of(
                    grade.correct()
                            ? "should be wrong, and it is correct."
                            : "should be correct, and it is not. "
                                    + grade.findings().stream()
                                            .limit(3)
                                            .map(Finding::message)
                                            .collect(joining(" ")));
        } catch (InputException | LimitExceededException ungraded) {
            return Optional.of("cannot be graded. " + ungraded.getMessage());
        }
    }
}
