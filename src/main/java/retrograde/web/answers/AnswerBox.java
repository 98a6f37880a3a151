package retrograde.web.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.web.http.Form;
import retrograde.web.http.Reply;

/**
 * An exercise's answer form with what it holds, for the fragment {@code answers :: inputs}. The form around it must be
 * multipart.
 *
 * @param text what the automaton box holds
 * @param entered the values of each field, by its name in the exercise
 * @param draftKey under which the browser keeps unsent work; empty for none
 */
public record AnswerBox(AnswerForm form, String text, Map<String, List<String>> entered, String draftKey) {
    private static final String TEXT = "answer";
    private static final String FILE = "answer-file";
    private static final String FIELD_PREFIX = "answer.";
    private static final String CLAIM = "impossible";

    /** Holds what was just sent if anything was, else an earlier answer if there is one, else the exercise's starter. */
    public static AnswerBox of(Exercise exercise, Form sent, Optional<Answer> earlier, String draftKey) {
        AnswerForm form = exercise.form();
        AnswerBox blank = new AnswerBox(
                form, form.automaton().map(AnswerForm.AutomatonBox::starter).orElse(""), Map.of(), draftKey);
        if (sent.has(TEXT) || !entered(form, sent).values().stream().allMatch(List::isEmpty)) {
            return new AnswerBox(form, sent.text(TEXT), entered(form, sent), draftKey);
        }
        return earlier.map(blank::holding).orElse(blank);
    }

    /** The answer that a posted form gives. A chosen file wins over the box. */
    public static Answer read(Exercise exercise, Form sent) {
        AnswerForm form = exercise.form();
        if (form.automaton().isEmpty() || sent.has(CLAIM)) {
            return Answer.typed(form.encode(entered(form, sent)));
        }
        return sent.upload(FILE)
                .map(file -> new Answer(file.bytes(), file.name()))
                .orElseGet(() -> Answer.typed(sent.text(TEXT)));
    }

    /** The answer exactly as it was handed in. */
    public static Reply download(Answer answer) {
        return Reply.download(
                answer.fileName().isEmpty() ? "answer.txt" : answer.fileName(),
                "application/octet-stream",
                answer.bytes());
    }

    private static Map<String, List<String>> entered(AnswerForm form, Form sent) {
        return form.fields().stream()
                .collect(Collectors.toMap(AnswerForm.Field::name, field -> sent.all(FIELD_PREFIX + field.name())));
    }

    // An uploaded file comes back in the text form, which can be edited.
    private AnswerBox holding(Answer answer) {
        try {
            if (form.isForFields(answer.bytes())) {
                Map<String, String> values = form.decode(answer.text());
                Map<String, List<String>> split = new HashMap<>();
                for (AnswerForm.Field field : form.fields()) {
                    String value = values.getOrDefault(field.name(), "");
                    split.put(field.name(), field.multiple() ? List.of(value.split(", ", -1)) : List.of(value));
                }
                return new AnswerBox(form, text, split, draftKey);
            }
            if (!answer.fileName().isEmpty()) {
                Reading reading = form.automaton().orElseThrow().read(answer.bytes(), Budget.interactive());
                return new AnswerBox(
                        form, TextWriter.write(reading.automaton(), reading.positions()), Map.of(), draftKey);
            }
            return new AnswerBox(form, answer.text(), Map.of(), draftKey);
        } catch (InputException | LimitExceededException noLongerFits) {
            return this;
        }
    }

    public AnswerForm.@Nullable AutomatonBox automaton() {
        return form.automaton().orElse(null);
    }

    public String value(AnswerForm.Field field) {
        return String.join(", ", entered.getOrDefault(field.name(), List.of()));
    }

    public boolean isChosen(AnswerForm.Field field, AnswerForm.Option option) {
        return entered.getOrDefault(field.name(), List.of()).contains(option.value());
    }

    public boolean hasEntries() {
        return form.fields().stream().anyMatch(field -> !value(field).isBlank());
    }

    /** A few lines of the text form, in this exercise's letters and weights. */
    public String example() {
        AnswerForm.AutomatonBox box = form.automaton().orElseThrow();
        String letter = box.alphabet().size() == 0 ? "a" : box.alphabet().letter(0);
        return "initial: p\nfinal: q\np -" + letter + "-> q\nq -" + letter + "-> p";
    }
}
