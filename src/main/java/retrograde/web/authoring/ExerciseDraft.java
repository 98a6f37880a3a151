package retrograde.web.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.OldFormat;
import retrograde.exercises.YamlEdit;
import retrograde.exercises.keys.CommonKeys;
import retrograde.exercises.keys.PartKeys;
import retrograde.exercises.kinds.Kind;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.web.http.Form;

/** An exercise being written. It is always its YAML; the form is a view of that, so nothing is lost between the two. */
public record ExerciseDraft(String source, boolean isPart) {
    private static final String ADD_PART = "add-part";
    private static final String REMOVE_PART = "remove-part";

    /** One part's share of the form. The names of its inputs start with the prefix. */
    public record PartFields(String letter, String prefix, String kind, List<KeyField> fields) {
        public List<KeyField> basics() {
            return fields.stream().filter(field -> !isExtra(field)).toList();
        }

        /** The fields that are folded away, among them those that the whole usually sets. */
        public List<KeyField> extras() {
            return fields.stream().filter(PartFields::isExtra).toList();
        }

        private static boolean isExtra(KeyField field) {
            return CommonKeys.CLOSING.contains(field.key())
                    || Set.of("alphabet", "weights", "shares")
                            .contains(field.key().name());
        }
    }

    ExerciseDraft(String source) {
        this(source, false);
    }

    static ExerciseDraft blank(Kind kind) {
        return new ExerciseDraft(OldFormat.FORMAT_LINE + "kind: " + kind.id() + "\n");
    }

    /** What the authoring page sent: the YAML that it was drawn from, with the fields that differ written into it. */
    static ExerciseDraft sent(Form form) {
        ExerciseDraft draft = new ExerciseDraft(form.text("source"));
        if (form.has("fields")) {
            draft = draft.edited(form)
                    .withParts((prefix, part) -> part.edited(form.under(prefix)))
                    .rearranged(form);
        }
        return new ExerciseDraft(OldFormat.upgradeAfterEdit(form.text("source"), draft.source));
    }

    private ExerciseDraft edited(Form form) {
        ExerciseDraft draft = this;
        for (KeyField old : fields()) {
            KeyField field = KeyField.ofForm(old.key(), form);
            if (!field.agreesWith(old)) {
                draft = draft.with(field);
            }
        }
        return draft;
    }

    private ExerciseDraft withParts(BiFunction<String, ExerciseDraft, ExerciseDraft> change) {
        List<String> parts = partSources();
        List<String> changed = IntStream.range(0, parts.size())
                .mapToObj(i -> change.apply(prefix(i), new ExerciseDraft(parts.get(i), true)).source)
                .toList();
        return changed.equals(parts) ? this : new ExerciseDraft(YamlEdit.setParts(source, changed));
    }

    /** Adds or removes the part that a button names. Parts that wait for a later one follow its new letter. */
    private ExerciseDraft rearranged(Form form) {
        List<String> parts = new ArrayList<>(partSources());
        String removed = form.text(REMOVE_PART);
        if (form.has(ADD_PART)) {
            parts.add("kind: "
                    + Kind.withId(form.text("new-part")).orElse(Kind.CONSTRUCT).id() + "\n");
        } else if (removed.matches("[a-z]") && removed.charAt(0) - 'a' < parts.size()) {
            parts.remove(removed.charAt(0) - 'a');
            List.of("after", PartKeys.OF)
                    .forEach(key -> parts.replaceAll(part -> {
                        String earlier = new ExerciseDraft(part, true).value(key);
                        return !earlier.matches("[a-z]") || earlier.compareTo(removed) < 0
                                ? part
                                : YamlEdit.set(
                                        part,
                                        key,
                                        Optional.<Object>of(ExerciseFile.letter(earlier.charAt(0) - 'b'))
                                                .filter(letter -> !earlier.equals(removed)));
                    }));
        } else {
            return this;
        }
        return new ExerciseDraft(YamlEdit.setParts(source, parts));
    }

    public boolean hasParts() {
        return !isPart && kind().equals(Optional.of(Kind.PARTS));
    }

    private List<String> partSources() {
        return hasParts() ? YamlEdit.parts(source) : List.of();
    }

    public List<PartFields> parts() {
        List<String> parts = partSources();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    ExerciseDraft part = new ExerciseDraft(parts.get(i), true);
                    return new PartFields(
                            ExerciseFile.letter(i),
                            prefix(i),
                            part.kind().map(Kind::title).orElse("Edit this part as YAML"),
                            part.fields());
                })
                .toList();
    }

    private static String prefix(int place) {
        return "part." + place + ".";
    }

    /**
     * Puts in the automata that were uploaded, in the text form.
     *
     * @param notes receives the remarks on how they were read
     */
    ExerciseDraft withUploads(Form form, Consumer<String> notes) {
        return withUploads(form, notes, this)
                .withParts((prefix, part) -> part.withUploads(form.under(prefix), notes, this));
    }

    private ExerciseDraft withUploads(Form form, Consumer<String> notes, ExerciseDraft whole) {
        ExerciseDraft draft = this;
        for (KeyField field : fields()) {
            Optional<Form.Upload> file = form.upload("file." + field.key().name());
            if (file.isPresent()) {
                Reading reading = AutomatonReader.read(file.get().bytes(), context(whole), Budget.interactive());
                reading.notes().forEach(notes);
                String text = TextWriter.write(reading.automaton(), reading.positions())
                        .strip();
                draft = draft.with(new KeyField(field.key(), List.of(List.of(text))));
            }
        }
        return draft;
    }

    private ReadContext context(ExerciseDraft whole) {
        UnaryOperator<String> shared = key -> value(key).isEmpty() ? whole.value(key) : value(key);
        List<String> letters = Stream.of(shared.apply("alphabet").split(",", -1))
                .map(String::strip)
                .filter(letter -> !letter.isEmpty())
                .toList();
        try {
            Semiring weights =
                    shared.apply("weights").isEmpty() ? Semirings.B : Semirings.named(shared.apply("weights"));
            return new ReadContext(Alphabet.of(letters), !letters.isEmpty(), weights);
        } catch (NotationException unknown) {
            throw new InputException("Weights: " + unknown.getMessage());
        }
    }

    private ExerciseDraft with(KeyField field) {
        return new ExerciseDraft(YamlEdit.set(source, field.key().name(), field.toTree()), isPart);
    }

    /** Empty if the YAML is broken or of no known kind, and so cannot be shown as a form. */
    public Optional<Kind> kind() {
        try {
            Map<String, Object> tree = ExerciseFile.tree(source);
            return Kind.withId(
                    tree.getOrDefault("kind", (tree.containsKey(PartKeys.PARTS) ? Kind.PARTS : Kind.CONSTRUCT).id())
                            .toString()
                            .toLowerCase(Locale.ROOT));
        } catch (InputException | LimitExceededException broken) {
            return Optional.empty();
        }
    }

    public List<KeyField> fields() {
        return kind().map(kind -> {
                    Map<String, Object> tree = ExerciseFile.tree(source);
                    return (isPart ? kind.keysAsPart() : kind.keys())
                            .stream()
                                    .map(key -> KeyField.ofTree(key, tree.get(key.name())))
                                    .toList();
                })
                .orElse(List.of());
    }

    /** What the form shows for this key. */
    public String value(String key) {
        return fields().stream()
                .filter(field -> field.key().name().equals(key))
                .map(KeyField::text)
                .findFirst()
                .orElse("");
    }
}
