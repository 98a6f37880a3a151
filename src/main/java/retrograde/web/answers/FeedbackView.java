package retrograde.web.answers;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.automata.Word;
import retrograde.courses.assignments.Rules;
import retrograde.exercises.Exercise;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/**
 * An answer with as much of its grade as the reader may see, for the fragment {@code answers :: feedback}. What is held
 * back is not in here at all, so no template can let it slip.
 *
 * @param correct absent if even the verdict is held back
 * @param grade absent unless everything is shown
 * @param notes on how the answer was read, which give nothing away
 * @param drawing the answer as HTML, unless it is better shown as {@code display}, which is Markdown
 */
public record FeedbackView(
        @Nullable Boolean correct, @Nullable Grade grade, List<String> notes, String drawing, String display) {

    public static FeedbackView full(Exercise exercise, Answer answer, Grade grade) {
        return of(exercise, answer, grade, Rules.Feedback.FULL);
    }

    public static FeedbackView of(Exercise exercise, Answer answer, Grade grade, Rules.Feedback level) {
        Boolean correct = level == Rules.Feedback.NONE ? null : grade.correct();
        Grade shown = level == Rules.Feedback.FULL ? grade : null;
        if (!exercise.form().isForFields(answer.bytes())) {
            String drawing = Drawings.answer(
                    exercise.form().automaton().orElseThrow(), answer, shown == null ? List.of() : shown.findings());
            return new FeedbackView(correct, shown, grade.notes(), drawing, "");
        }
        try {
            return new FeedbackView(correct, shown, grade.notes(), "", exercise.display(answer.text()));
        } catch (InputException unreadable) {
            return new FeedbackView(correct, shown, grade.notes(), Drawings.verbatim(answer.text()), "");
        }
    }

    /** For an answer that got no verdict, or that only the staff may see judged. */
    public static FeedbackView ungraded(Answer answer) {
        return new FeedbackView(null, null, List.of(), Drawings.verbatim(answer.text()), "");
    }

    /** The finding's word as the editor plays it, if it has one and there is an automaton to play it on. */
    public @Nullable String playable(Finding finding) {
        return finding.word() == null || drawing.isEmpty() ? null : new Word(finding.word()).toString();
    }

    /** A run as its states with the letters between them: p –a→ q. */
    public String path(Finding finding, Finding.NamedRun run) {
        List<String> word = requireNonNullElse(finding.word(), List.of());
        if (run.states().size() != word.size() + 1) {
            return String.join(" → ", run.states());
        }
        return IntStream.range(0, word.size())
                .mapToObj(i -> " –" + word.get(i) + "→ " + run.states().get(i + 1))
                .collect(Collectors.joining("", run.states().get(0), ""));
    }
}
