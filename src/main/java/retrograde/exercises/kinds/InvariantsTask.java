package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import retrograde.algebra.NotationException;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.keys.PartKeys;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.formats.regex.SeriesWriter;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.grading.proofs.Induction;

/** Prove that an automaton is right, by saying what each of its states means. */
final class InvariantsTask implements Task {
    static final List<Key> KEYS = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.required(
                    "given",
                    "The automaton",
                    Key.Type.AUTOMATON,
                    "Students see it. For a DFA they describe the words that lead to each state, and otherwise what is read from it."),
            Key.optional(
                    PartKeys.OF,
                    "Or the student's own, from part",
                    Key.Type.LINE,
                    "In an exercise with parts: the letter of an earlier part that asks for an automaton."),
            ConstructTask.LANGUAGE,
            ConstructTask.SERIES,
            ConstructTask.COEFFICIENT,
            Key.optional(
                    "model",
                    "Model answer",
                    Key.Type.MARKDOWN,
                    "A line for each state, such as “p: where ends(a)”. Without it, expressions are derived."));

    private static final int MAX_STATES = 60;

    private final Reading drawing;
    private final Automaton automaton;
    private final Automaton reference;
    private final Induction induction;
    private final int mostShares;
    private final AnswerForm form;
    private final Optional<String> model;

    /** Throws an {@link InputException} if no proof about this drawing can be checked. */
    InvariantsTask(Reading drawing, Automaton reference, boolean isOwn, Optional<String> model) {
        Automaton drawn = drawing.automaton();
        if (drawing.expression().isPresent() || drawn.size() == 0 || drawn.size() > MAX_STATES) {
            throw new InputException("Expected an automaton with 1 to " + MAX_STATES + " states.");
        }
        if (!reference.semiring().isBoolean() && !reference.semiring().equals(drawn.semiring())) {
            throw new InputException("The automaton is over %s, and the series is over %s."
                    .formatted(drawn.semiring().name(), reference.semiring().name()));
        }
        Alphabet alphabet = reference.alphabet().union(drawn.alphabet());
        this.drawing = drawing;
        this.automaton = drawn.withAlphabet(alphabet);
        this.reference = reference.withAlphabet(alphabet);
        this.induction = Induction.of(automaton, this.reference);
        this.mostShares = isOwn && !induction.isAboutPrefixes()
                ? Math.max(1, Reachability.useful(reference).cardinality())
                : Integer.MAX_VALUE;
        this.model = model;
        String label = induction.isAboutPrefixes()
                ? "The words that lead to "
                : automaton.semiring().isBoolean() ? "The words accepted from " : "The series read from ";
        this.form = new AnswerForm(
                Optional.empty(),
                automaton.stateNames().stream()
                        .map(state ->
                                AnswerForm.Field.text(MeaningLines.fieldOf(state), label + MarkdownText.code(state)))
                        .toList(),
                Optional.of(new AnswerForm.Subject(Optional.of(drawing), isOwn)));
    }

    static Task read(Entries entries) {
        String goal = GivenAutomata.goalKey(entries, Optional.empty());
        if (entries.has(PartKeys.OF)) {
            if (entries.hasOwn("given")) {
                throw entries.problem(
                        "given", "With “of”, the proof is about the student's automaton. Leave out one of the two.");
            }
            if (entries.has("model")) {
                throw entries.problem(
                        "model", "Each student has their own states, so the model answer is derived. Leave this out.");
            }
            return new OwnInvariantsTask(
                    PartKeys.letterIn(entries, PartKeys.OF).orElseThrow(),
                    new GivenAutomata(entries, goal).automaton(goal));
        }
        GivenAutomata givens = new GivenAutomata(entries, "given", goal);
        Reading given = givens.reading("given");
        Reading drawing = new Reading(
                givens.automaton("given"), given.format(), List.of(), given.positions(), given.expression());
        return entries.within(
                "given",
                () -> new InvariantsTask(drawing, givens.automaton(goal), false, entries.optionalText("model")));
    }

    @Override
    public AnswerForm form() {
        return form;
    }

    @Override
    public String givenMarkdown() {
        return MarkdownText.paragraphs(
                MarkdownText.stillAutomaton(TextWriter.write(automaton, drawing.positions())),
                induction.isAboutPrefixes()
                        ? "Describe the words that lead from the start to each state. The base case, each arrow and the conclusion are then checked."
                        : automaton.semiring().isBoolean()
                                ? "Describe the words that are accepted if a run *starts* in each state. Each state’s arrows and the conclusion are then checked."
                                : "Say what each state contributes: the coefficient that a word gets if it is read *from* that state alone, with the initial weight left out.");
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        MeaningLines lines = MeaningLines.read(TextDecoding.decode(answer));
        Map<Integer, Induction.Meaning> meanings = new TreeMap<>();
        List<String> notes = new ArrayList<>();
        lines.byState().forEach((name, text) -> {
            int state = automaton.stateNames().indexOf(name);
            if (state < 0) {
                throw new InputException("There is no state " + Notes.cite(name) + ". Expected "
                        + Prose.listed(automaton.stateNames()) + ".");
            }
            if (!text.isEmpty()) {
                MeaningReader.Read read = meaning(name, text, budget);
                meanings.put(state, new Induction.Meaning(text, read.value()));
                read.notes().forEach(note -> notes.add("State " + name + ": " + note));
            }
        });
        if (meanings.isEmpty()) {
            throw new InputException("The answer is empty.");
        }
        Grade grade = induction.grade(meanings, mostShares, budget);
        return new Assessment(grade.withNotes(notes), unused -> lines.byField().toString(), unused -> "");
    }

    private MeaningReader.Read meaning(String state, String text, Budget budget) {
        try {
            return MeaningReader.read(text, automaton, budget);
        } catch (InputException | NotationException unreadable) {
            String problem = String.valueOf(unreadable.getMessage()).replaceFirst("^Line 1, column -?\\d+: ", "");
            boolean mayBeProse = text.matches("(?!where)\\p{L}{2,}( .*)?");
            throw new InputException("In the meaning of " + Notes.cite(state) + ": " + problem
                    + (mayBeProse
                            ? " A meaning is an expression, such as “a*b”, or a condition, such as “where ends(b)”."
                            : ""));
        }
    }

    @Override
    public String modelAnswer(Budget budget) {
        Optional<Word> wrong = Equality.difference(reference, automaton, budget);
        if (wrong.isPresent()) {
            throw new InputException(
                    "There is no proof, because the automaton is wrong on " + Prose.quoted(wrong.get()) + ".");
        }
        return model.orElseGet(() -> form.encode(automaton
                .states()
                .mapToObj(induction::exactMeaning)
                .map(meaning -> meaning.semiring().isBoolean()
                        ? shortExpression(meaning, budget)
                        : "series: " + SeriesWriter.write(meaning, budget))
                .toArray(String[]::new)));
    }

    private static String shortExpression(Automaton language, Budget budget) {
        String direct = ExpressionWriter.write(language, budget);
        return budget.attempt(
                        budget.remaining() / 100,
                        part -> ExpressionWriter.write(
                                Dfa.minimal(language, part).toAutomaton(part), part))
                .filter(other -> other.length() < direct.length())
                .orElse(direct);
    }
}
