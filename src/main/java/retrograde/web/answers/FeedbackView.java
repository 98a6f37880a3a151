package retrograde.web.answers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.automata.Word;
import retrograde.courses.assignments.Disclosure;
import retrograde.exercises.Exercise;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;

/**
 * An answer with as much of its grade as the reader may see, for the fragment {@code answers :: feedback}. What is held
 * back is not in here at all, so no template can let it slip.
 *
 * @param correct absent if even the verdict is held back
 * @param grade absent if the score is held back
 * @param lead one cause, one counterexample and one missed requirement, which are shown at once
 * @param place shown on request, like {@code more}
 * @param notes on how the answer was read, which give nothing away
 * @param drawing the answer as HTML, unless it is better shown as {@code display}, which is Markdown
 */
public record FeedbackView(
        @Nullable Boolean correct,
        @Nullable Grade grade,
        List<FindingView> lead,
        @Nullable PlaceView place,
        List<FindingView> more,
        List<String> notes,
        String drawing,
        String display) {
    public static FeedbackView full(Exercise exercise, Answer answer, Grade grade) {
        return of(exercise, answer, grade, Disclosure.Feedback.FULL);
    }

    public static FeedbackView of(Exercise exercise, Answer answer, Grade grade, Disclosure.Feedback level) {
        return of(exercise, answer, grade, level, Illustrator.CAREFUL);
    }

    public static FeedbackView of(
            Exercise exercise, Answer answer, Grade grade, Disclosure.Feedback level, Illustrator illustrator) {
        Boolean correct = level == Disclosure.Feedback.NONE ? null : grade.correct();
        Optional<Grade> shown = level.shownOf(grade);
        List<Finding> findings = shown.map(Grade::findings).orElse(List.of());
        boolean inFields = exercise.form().isForFields(answer.bytes());
        Optional<Reading> reading = inFields
                ? Drawings.ofProof(exercise, answer)
                : Drawings.ofAutomaton(exercise.form().automaton().orElseThrow(), answer);
        String display = inFields ? display(exercise, answer) : "";
        // An answer in fields has no editor beside it.
        Optional<Illustrator.Picture> picture = reading.map((inFields ? Illustrator.RUNNABLE : illustrator)::pictureOf);
        String drawing = reading.map(read -> Drawings.withFaults(read.automaton(), picture.orElseThrow(), findings))
                .orElseGet(() -> display.isEmpty()
                        ? Drawings.verbatim(answer.forReading())
                        : findings.isEmpty() ? "" : WordTables.of(exercise, answer));

        List<Finding> lead = shown.map(FeedbackView::lead).orElse(List.of());
        Optional<Finding> place = reading.flatMap(read -> first(findings, FindingKind.Role.PLACE));
        Optional<Finding> played = lead.stream()
                .filter(finding -> !finding.words().isEmpty() && reading.isPresent())
                .findFirst();
        return new FeedbackView(
                correct,
                shown.orElse(null),
                lead.stream()
                        .map(finding -> played.equals(Optional.of(finding))
                                ? FindingView.playable(finding)
                                : FindingView.plain(finding))
                        .toList(),
                place.map(finding -> PlaceView.of(
                                finding,
                                lead.contains(finding),
                                reading.orElseThrow().automaton(),
                                picture.orElseThrow()))
                        .orElse(null),
                findings.stream()
                        .filter(finding -> !lead.contains(finding) && !place.equals(Optional.of(finding)))
                        .filter(finding ->
                                !finding.hasKind(FindingKind.NO_REVERSIBLE_AUTOMATON) || grade.distance() == null)
                        .map(reading.isPresent() ? FindingView::playable : FindingView::plain)
                        .toList(),
                grade.notes(),
                drawing,
                display);
    }

    /** For an answer that got no verdict, or that only the staff may see judged. */
    public static FeedbackView ungraded(Answer answer) {
        return new FeedbackView(
                null, null, List.of(), null, List.of(), List.of(), Drawings.verbatim(answer.forReading()), "");
    }

    private static List<Finding> lead(Grade grade) {
        List<Finding> all = grade.findings();
        Optional<Finding> cause = grade.cause();
        Stream<Finding> remarks = all.stream().filter(finding -> finding.role() == FindingKind.Role.REMARK);
        Optional<Finding> word = first(all, FindingKind.Role.WORD)
                .filter(found -> cause.filter(known -> !known.words().isEmpty()).isEmpty()
                        || showsWeights(found, cause.orElseThrow()));
        Optional<Finding> requirement = first(all, FindingKind.Role.REQUIREMENT)
                .filter(found -> cause.map(Finding::transitions).isEmpty());
        Stream<Finding> verdict = all.stream().filter(finding -> finding.hasKind(FindingKind.RIGHT_BEHAVIOUR));
        return Stream.of(verdict, cause.stream(), remarks, word.stream(), requirement.stream())
                .flatMap(findings -> findings)
                .distinct()
                .toList();
    }

    /** The sum over a word's runs explains its coefficient, unless the cause has given that sum already. */
    private static boolean showsWeights(Finding word, Finding cause) {
        return word.runs() != null
                && !word.runs().isEmpty()
                && !cause.hasKind(FindingKind.CONTRIBUTIONS)
                && word.words().equals(List.of(new Word(Objects.requireNonNullElse(cause.example(), List.of()))));
    }

    private static Optional<Finding> first(List<Finding> findings, FindingKind.Role role) {
        return findings.stream().filter(finding -> finding.role() == role).findFirst();
    }

    private static String display(Exercise exercise, Answer answer) {
        try {
            return exercise.display(answer.forReading());
        } catch (InputException unreadable) {
            return "";
        }
    }

    /** How the score came about, unless it is full marks or held back. */
    public @Nullable String explanation() {
        return grade == null || grade.correct() ? null : grade.explanation();
    }
}
