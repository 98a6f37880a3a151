package retrograde.web.answers;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.automata.Alphabet;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.study.Draft;
import retrograde.web.http.Form;

/** Reads the fields of a posted answer form. */
final class PostedAnswer {
    static final String TEXT = "answer";
    static final String FIELD_PREFIX = "answer.";
    static final String CLAIM = "impossible";
    static final String ARGUMENT = "argument";
    private static final String FILE = "answer-file";

    /** The fingerprint of the text that the page was served with. */
    private static final String SERVED = "served";

    /** "file" or "text", once the student has been asked. */
    private static final String CHOICE = "hand-in";

    /** The {@link FieldOrder} of the form that the page showed. */
    private static final String FIELD_ORDER = "field-order";

    private PostedAnswer() {}

    /** A script does not say what it was shown, and is taken to mean the form as it is now. */
    static boolean fits(AnswerForm form, Form sent) {
        return !sent.has(FIELD_ORDER) || sent.text(FIELD_ORDER).equals(FieldOrder.of(form));
    }

    static Answer read(AnswerForm form, Form sent) {
        if (form.automaton().isEmpty()) {
            return Answer.typed(form.encode(entered(form, sent::all)));
        }
        if (sent.has(CLAIM)) {
            return Answer.typed(form.encode(witness(form, sent)));
        }
        if (rivalFile(sent).isPresent()) {
            throw new RefusedException(
                    "You chose a file and also wrote an answer. Nothing has been handed in yet: say below which one you mean.");
        }
        return sent.upload(FILE)
                .filter(file -> !sent.text(CHOICE).equals("text"))
                .map(file -> new Answer(file.bytes(), file.name()))
                .orElseGet(() -> Answer.typed(sent.text(TEXT)));
    }

    /**
     * The name of a file that came together with newly written text. A program does not say what it was served, and
     * cannot be asked, so its file wins.
     */
    static Optional<String> rivalFile(Form sent) {
        boolean wrote = sent.has(SERVED)
                && !sent.text(TEXT).isBlank()
                && !sent.text(SERVED).equals(fingerprint(sent.text(TEXT)));
        return sent.upload(FILE)
                .filter(file -> wrote && !sent.has(CHOICE) && !sent.has(CLAIM))
                .map(Form.Upload::name);
    }

    /** Leaves out the words of the argument that was not chosen, which the page hides but still sends. */
    private static Map<String, List<String>> witness(AnswerForm form, Form sent) {
        Map<String, List<String>> words = new HashMap<>(entered(form, sent::all));
        if (sent.text(ARGUMENT).equals("loop")) {
            words.remove("v");
        } else if (sent.text(ARGUMENT).equals("order")) {
            words.keySet().removeAll(Set.of("x", "y"));
            Alphabet alphabet = form.automaton().orElseThrow().alphabet();
            if (WordReader.read(sent.text(FIELD_PREFIX + "v"), alphabet).isEmpty()) {
                throw new InputException("This argument needs two words, u and v, and neither can be empty.");
            }
        }
        return words;
    }

    static Map<String, List<String>> entered(AnswerForm form, Function<String, List<String>> valuesOf) {
        return form.fields().stream()
                .collect(
                        Collectors.toMap(AnswerForm.Field::name, field -> valuesOf.apply(FIELD_PREFIX + field.name())));
    }

    static Draft.Content content(Form sent) {
        return new Draft.Content(sent.keptFields().stream()
                .filter(field -> field.name().equals(TEXT) || field.name().startsWith(FIELD_PREFIX))
                .collect(Collectors.groupingBy(
                        Form.Field::name, Collectors.mapping(Form.Field::value, Collectors.toList()))));
    }

    /** Only an automaton's or a written answer's text can be compared with what the page was served with. */
    static boolean mayBeEdited(Form sent) {
        return !sent.text(SERVED).equals(fingerprint(sent.text(TEXT)))
                || sent.keptFields().stream()
                        .anyMatch(field -> field.name().startsWith(FIELD_PREFIX)
                                && !field.value().isBlank());
    }

    /** The same for texts that differ only in their line breaks or in the space around them, as a browser's may. */
    static String fingerprint(String text) {
        String plain = text.strip().lines().collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(plain.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
