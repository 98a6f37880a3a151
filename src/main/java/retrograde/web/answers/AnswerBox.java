package retrograde.web.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.algebra.MatrixRing;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.answers.Answer;
import retrograde.answers.WrittenAnswer;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Requirement;
import retrograde.study.Draft;
import retrograde.study.Drafts;
import retrograde.web.http.Form;
import retrograde.web.http.JsonText;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;

/**
 * An exercise's answer form with what it holds, for the fragment {@code answer-form :: inputs}. The form around it must
 * be multipart.
 *
 * @param text what the automaton box holds
 * @param entered the values of each field, by its name in the exercise
 * @param sent the form that was just posted, if any
 */
public record AnswerBox(
        AnswerForm form, String text, Map<String, List<String>> entered, DraftState draft, Optional<Form> sent) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Example(
            String word, boolean inside, @Nullable String coefficient) {}

    public static AnswerBox blank(AnswerForm form) {
        return new AnswerBox(
                form,
                form.automaton().map(AnswerForm.AutomatonBox::starter).orElse(""),
                Map.of(),
                new DraftState("", "", DraftState.Shows.ANSWER, List.of()),
                Optional.empty());
    }

    /**
     * Holds what was just sent if anything was, else an earlier answer if there is one, else the exercise's starter.
     *
     * @param draftKey under which unsent work is kept; empty for none
     */
    public static AnswerBox of(Exercise exercise, Form sent, Optional<Answer> earlier, String draftKey) {
        AnswerForm form = exercise.form();
        String basis = earlier.map(
                        answer -> UUID.nameUUIDFromBytes(answer.bytes()).toString())
                .orElse("");
        Map<String, List<String>> entered = PostedAnswer.entered(form, sent::all);
        if (PostedAnswer.fits(form, sent)
                && (sent.has(PostedAnswer.TEXT) || !entered.values().stream().allMatch(List::isEmpty))) {
            DraftState draft = new DraftState(draftKey, basis, DraftState.Shows.SENT, List.of());
            return new AnswerBox(form, sent.text(PostedAnswer.TEXT), entered, draft, Optional.of(sent));
        }
        AnswerBox blank = blank(form).with(new DraftState(draftKey, basis, DraftState.Shows.ANSWER, List.of()));
        return earlier.map(blank::holding).orElse(blank);
    }

    /**
     * Adds the account's drafts. The newest fills the form if it was begun from the answer that the form holds, unless
     * the reader has asked for one attempt in particular.
     */
    public AnswerBox withDrafts(Drafts drafts, Request request) {
        return withDrafts(drafts, request, !request.query("attempt").isEmpty());
    }

    /** On a page with several parts, an attempt that the address names belongs to only one of them. */
    public AnswerBox withDrafts(Drafts drafts, Request request, boolean showsChosenAttempt) {
        List<Draft> kept = request.account()
                .map(account -> drafts.of(account, draft.key()))
                .orElse(List.of());
        boolean justSaved = !request.query("draft").isEmpty();
        return kept.stream()
                .filter(each -> sent.isEmpty() && !showsChosenAttempt)
                .filter(each ->
                        justSaved || draft.basis().isEmpty() || each.basis().equals(draft.basis()))
                .findFirst()
                .map(newest -> holding(newest)
                        .with(new DraftState(draft.key(), draft.basis(), DraftState.Shows.DRAFT, kept, json())))
                .orElseGet(() -> with(new DraftState(draft.key(), draft.basis(), draft.shows(), kept)));
    }

    /** The answer that a posted form gives. Throws a {@link RefusedException} if it gives two. */
    public static Answer read(Exercise exercise, Form sent) {
        return read(exercise, sent, Stream::empty);
    }

    /** If the page showed an earlier version with its fields in other places, the answer is carried over from that. */
    public static Answer read(Exercise exercise, Form sent, Supplier<Stream<Exercise>> earlierVersions) {
        if (PostedAnswer.fits(exercise.form(), sent)) {
            return PostedAnswer.read(exercise.form(), sent);
        }
        return earlierVersions
                .get()
                .filter(shown -> PostedAnswer.fits(shown.form(), sent))
                .findFirst()
                .flatMap(shown -> PostedAnswer.read(shown.form(), sent).carried(shown, exercise))
                .orElseThrow(
                        () -> new RefusedException(
                                "The question was changed while you were answering it, so nothing was handed in and no attempt is used. Load this page again, and answer it as it stands now."));
    }

    public boolean isAboutOwnAutomaton() {
        return form.subject().filter(AnswerForm.Subject::isOwn).isPresent();
    }

    /** An automaton means the same in every version, but a reason why there is none goes by its letter. */
    public boolean sendsFieldOrder() {
        return form.automaton().isEmpty() || !fieldOrder().isEmpty();
    }

    public String fieldOrder() {
        return FieldOrder.of(form);
    }

    /** The answer exactly as it was handed in. */
    public static Reply download(Answer answer) {
        return Reply.download(
                answer.fileName().isEmpty() ? "answer.txt" : answer.fileName(),
                "application/octet-stream",
                answer.bytes());
    }

    private String json() {
        Map<String, List<String>> fields = new HashMap<>(Map.of(PostedAnswer.TEXT, List.of(text)));
        entered.forEach((name, values) -> fields.put(PostedAnswer.FIELD_PREFIX + name, values));
        return JsonText.of(fields);
    }

    private AnswerBox with(DraftState state) {
        return new AnswerBox(form, text, entered, state, sent);
    }

    private AnswerBox holding(Draft saved) {
        Function<String, List<String>> valuesOf =
                name -> saved.content().fields().getOrDefault(name, List.of());
        return new AnswerBox(
                form,
                String.join("", valuesOf.apply(PostedAnswer.TEXT)),
                PostedAnswer.entered(form, valuesOf),
                draft,
                sent);
    }

    // An uploaded file comes back in the text form, which can be edited. An expression stays an expression.
    private AnswerBox holding(Answer answer) {
        if (form.isWritten()) {
            return new AnswerBox(form, WrittenAnswer.of(answer).text(), Map.of(), draft, sent);
        }
        try {
            if (form.isForFields(answer.bytes())) {
                Map<String, String> values = form.decode(answer.text());
                Map<String, List<String>> split = new HashMap<>();
                for (AnswerForm.Field field : form.fields()) {
                    String value = values.getOrDefault(field.name(), "");
                    split.put(field.name(), field.multiple() ? List.of(value.split(", ", -1)) : List.of(value));
                }
                return new AnswerBox(form, text, split, draft, sent);
            }
            if (!answer.fileName().isEmpty()) {
                Reading reading = form.automaton().orElseThrow().read(answer.bytes(), Budget.interactive());
                String written = reading.expressionLine()
                        .orElseGet(() -> TextWriter.write(reading.automaton(), reading.positions()));
                return new AnswerBox(form, written, Map.of(), draft, sent);
            }
            return new AnswerBox(form, answer.text(), Map.of(), draft, sent);
        } catch (InputException | LimitExceededException noLongerFits) {
            return this;
        }
    }

    public AnswerForm.@Nullable AutomatonBox automaton() {
        return form.automaton().orElse(null);
    }

    public String fingerprint() {
        return PostedAnswer.fingerprint(text);
    }

    /** The name of a file that was sent with the text, if the student has to choose between them. */
    public @Nullable String rivalFile() {
        return sent.flatMap(PostedAnswer::rivalFile).orElse(null);
    }

    public List<FieldGroup> groups() {
        return FieldGroup.of(form);
    }

    public String value(AnswerForm.Field field) {
        String value = String.join(", ", entered.getOrDefault(field.name(), List.of()));
        return field.look().isList() ? value.replace("; ", "\n") : value;
    }

    public boolean isChosen(AnswerForm.Field field, AnswerForm.Option option) {
        return entered.getOrDefault(field.name(), List.of()).contains(option.value());
    }

    /** Whether the page opens on the claim that no automaton exists. */
    public boolean isClaiming() {
        return sent.map(posted -> posted.has(PostedAnswer.CLAIM))
                .orElseGet(() ->
                        form.fields().stream().anyMatch(field -> !value(field).isBlank()));
    }

    /** Whether a loop can prove the claim, as well as two words whose order matters. */
    public boolean hasTwoArguments() {
        return form.fields().stream().anyMatch(field -> field.name().equals("x"));
    }

    public boolean arguesByLoop() {
        return sent.filter(posted -> posted.has(PostedAnswer.ARGUMENT))
                .map(posted -> posted.text(PostedAnswer.ARGUMENT).equals("loop"))
                .orElseGet(() ->
                        String.join("", entered.getOrDefault("v", List.of())).isBlank());
    }

    /** The requirements that the editor marks, with spaces between them. */
    public String requirements() {
        return form.automaton().orElseThrow().conditions().requirements().stream()
                .map(Requirement::id)
                .collect(Collectors.joining(" "));
    }

    public @Nullable Integer stateLimit() {
        OptionalInt limit = form.automaton().orElseThrow().conditions().maxStates();
        return limit.isPresent() ? limit.getAsInt() : null;
    }

    /** The statement's example words, as JSON. */
    public String exampleWords() {
        List<Example> examples = form.automaton().orElseThrow().examples().stream()
                .map(example -> new Example(
                        example.word().toString(),
                        example.inside(),
                        example.coefficient().map(Weight::toString).orElse(null)))
                .toList();
        return JsonText.of(examples);
    }

    /** A weight other than 1 that this exercise's weights have. */
    public String exampleWeight() {
        Semiring weights = form.automaton().orElseThrow().weights();
        if (weights instanceof MatrixRing matrices) {
            return matrices.matrix(cell -> matrices.scalars().fromInteger(cell == 1 ? 1 : 0))
                    .toString();
        }
        return weights.equals(NumberRing.Q) ? "-2/3" : weights instanceof Ring ? "-1" : "2";
    }

    /** A few lines of the text form, in this exercise's letters and weights. */
    public String example() {
        AnswerForm.AutomatonBox box = form.automaton().orElseThrow();
        String letter = box.alphabet().size() == 0 ? "a" : box.alphabet().letter(0);
        return "initial: p\nfinal: q\np -" + letter + "-> q\nq -" + letter + "-> p";
    }
}
