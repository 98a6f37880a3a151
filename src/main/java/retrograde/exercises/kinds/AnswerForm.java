package retrograde.exercises.kinds;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.ShortField;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Requirement;

/**
 * How an answer is entered: as an automaton, or in a few fields. Either way it is text in the end. Fields become lines
 * such as {@code u: ab}. Where there are both, the fields are the other way out, the claim that no automaton exists.
 */
public record AnswerForm(Optional<AutomatonBox> automaton, List<Field> fields, Optional<Subject> subject) {
    private static final String IMPOSSIBLE = "impossible";

    public AnswerForm(Optional<AutomatonBox> automaton, List<Field> fields) {
        this(automaton, fields, Optional.empty());
    }

    /**
     * The automaton that a proof is about. The form has a field for each of its states.
     *
     * @param drawing empty while the student's own automaton is not known
     * @param isOwn whether it is the student's own, and so becomes part of the answer
     */
    public record Subject(Optional<Reading> drawing, boolean isOwn) {
        /** The text form, if it is the student's own. */
        public Optional<String> ownText() {
            return drawing.filter(known -> isOwn).map(known -> TextWriter.write(known.automaton(), known.positions()));
        }

        public boolean isWeighted() {
            return drawing.filter(known -> !known.automaton().semiring().isBoolean())
                    .isPresent();
        }
    }

    /** What the student is told about the shape of the answer. A limit that is kept from them is not in here. */
    public record Conditions(
            List<Requirement> requirements, OptionalInt maxStates, boolean isSeries, boolean takesTables) {}

    /** A word that the statement shows, whether it is in the language, and its coefficient if that is shown too. */
    public record ExampleWord(Word word, boolean inside, Optional<Weight> coefficient) {}

    /** The starter is the text that the box holds at first. */
    public record AutomatonBox(
            Alphabet alphabet, Semiring weights, String starter, Conditions conditions, List<ExampleWord> examples) {
        AutomatonBox withExamples(List<ExampleWord> words) {
            return new AutomatonBox(alphabet, weights, starter, conditions, words);
        }

        public Reading read(byte[] answer, Budget budget) {
            return taken(AutomatonReader.read(answer, ReadContext.ofExercise(alphabet, weights), budget));
        }

        /** Also reads what only an earlier release accepted. */
        Reading readStored(byte[] answer, Budget budget) {
            return taken(OldNotation.inStoredText(
                    ReadContext.ofExercise(alphabet, weights), rules -> AutomatonReader.read(answer, rules, budget)));
        }

        private Reading taken(Reading reading) {
            if (!conditions.takesTables()) {
                refuseTable(reading);
            }
            return reading;
        }
    }

    /**
     * The label is inline Markdown. A field without options takes a line of text.
     *
     * @param subject what the field asks about, which stays the same if a numbered field moves to another place
     */
    public record Field(String name, String label, List<Option> options, boolean multiple, String subject, Look look) {
        Field(String name, String label, List<Option> options, boolean multiple) {
            this(name, label, options, multiple, name, Look.PLAIN);
        }

        Field about(Object asked) {
            return new Field(name, label, options, multiple, "about " + asked, look);
        }

        Field looking(Look other) {
            return new Field(name, label, options, multiple, subject, other);
        }

        static Field text(String name, String label) {
            return new Field(name, label, List.of(), false);
        }
    }

    /**
     * How a page shows a field.
     *
     * @param hint plain text on how to write the answer, which may be empty
     * @param isList whether it takes several lines, which the answer joins with semicolons
     */
    public record Look(String hint, boolean isList, Optional<ShortField.Tapping> tapping, Optional<Cell> cell) {
        static final Look PLAIN = new Look("", false, Optional.empty(), Optional.empty());

        /** For options that are listed in an order of the student's, and not ticked. */
        static final Look ORDERED = new Look(
                "Write the letters of the steps in order, with commas between them.",
                false,
                Optional.empty(),
                Optional.empty());

        /** For the words of a table. */
        static final Look WORD_LIST = new Look(
                "With commas between them. Type ε or eps for the empty word.",
                false,
                Optional.empty(),
                Optional.empty());

        public boolean isOrdered() {
            return equals(ORDERED);
        }
    }

    /** A field's place in a table, whose caption is inline Markdown. */
    public record Cell(String table, String row, String column) {}

    /** The label is inline Markdown. */
    public record Option(String value, String label) {}

    /** For an exercise whose task is to draw a table's automaton. */
    public static void refuseTable(Reading reading) {
        if (reading.format() == Format.TABLE) {
            throw new InputException("A table is not taken here, because drawing its automaton is the task.");
        }
    }

    static AnswerForm of(Field... fields) {
        return new AnswerForm(Optional.empty(), List.of(fields));
    }

    /** The answer for what was entered in the fields, given as a web form's parameters. Others are ignored. */
    public String encode(Map<String, List<String>> entered) {
        if (subject.isPresent()) {
            Map<String, String> byState = new LinkedHashMap<>();
            subject.get()
                    .drawing()
                    .ifPresent(drawing -> drawing.automaton()
                            .stateNames()
                            .forEach(state -> byState.put(
                                    state,
                                    String.join(" ", entered.getOrDefault(MeaningLines.fieldOf(state), List.of()))
                                            .strip())));
            return new MeaningLines(byState, subject.get().ownText()).write();
        }
        return fields.stream()
                .map(field -> field.name() + ": "
                        + String.join(", ", entered.getOrDefault(field.name(), List.of()))
                                .strip()
                                .replaceAll("\\R+", field.look().isList() ? "; " : " "))
                .map(line -> line.strip() + "\n")
                .collect(joining("", automaton.isPresent() ? IMPOSSIBLE + "\n" : "", ""));
    }

    public String encode(String... values) {
        Map<String, List<String>> entered = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> entered.put(fields.get(i).name(), List.of(values[i])));
        return encode(entered);
    }

    /** Whether the fields list words that make a table. */
    public boolean hasTable() {
        return fields.stream().anyMatch(field -> field.look().equals(Look.WORD_LIST));
    }

    /** The same meanings, as an answer about this form's automaton. */
    public String withSubject(String answer) {
        return new MeaningLines(MeaningLines.read(answer).byState(), subject.flatMap(Subject::ownText)).write();
    }

    /** Whether the claim that no automaton exists needs words that prove it, and not only a choice of reason. */
    public boolean asksForWitness() {
        return automaton.isPresent()
                && fields.stream().anyMatch(field -> field.options().isEmpty());
    }

    /** Whether the answer is free text for the staff to read. */
    public boolean isWritten() {
        return automaton.isEmpty() && fields.isEmpty();
    }

    /** Whether the answer is meant for the fields, and not for the automaton box. */
    public boolean isForFields(byte[] answer) {
        if (automaton.isEmpty()) {
            return true;
        }
        try {
            return meaningfulLines(TextDecoding.decode(answer))
                    .findFirst()
                    .filter(AnswerForm::isImpossible)
                    .isPresent();
        } catch (InputException notText) {
            return false;
        }
    }

    /** Each field's value, blank if it is not given. A form with one field also takes the bare value. */
    public Map<String, String> decode(String answer) {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach(field -> values.put(field.name(), ""));
        if (subject.isPresent()) {
            values.putAll(MeaningLines.read(answer).byField());
            return values;
        }
        Set<String> given = new HashSet<>();
        for (String line : meaningfulLines(answer).toList()) {
            String[] parts = line.split("[:=]", 2);
            String name = parts[0].strip().toLowerCase(Locale.ROOT);
            boolean named = parts.length == 2 && values.containsKey(name);
            if (!named && automaton.isPresent() && isImpossible(line)) {
                continue;
            }
            if (!named && fields.size() > 1) {
                throw new InputException("Expected each line to start with one of "
                        + fields.stream()
                                .map(field -> "“" + field.name() + ":”")
                                .collect(joining(", ")) + ".");
            }
            String field = named ? name : fields.get(0).name();
            if (!given.add(field)) {
                throw new InputException("“" + field + "” is given twice. Expected one line for it.");
            }
            values.put(field, named ? parts[1].strip() : line);
        }
        return values;
    }

    private static Stream<String> meaningfulLines(String text) {
        return text.replace('\u00a0', ' ')
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("# "));
    }

    private static boolean isImpossible(String line) {
        return line.matches("(?i)" + IMPOSSIBLE + "[.:]?");
    }
}
