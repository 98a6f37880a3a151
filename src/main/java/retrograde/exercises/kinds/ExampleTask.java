package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Semiring;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Finding;
import retrograde.grading.Findings;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.examples.ExampleSearch;
import retrograde.grading.examples.PropertyReader;
import retrograde.grading.examples.WantedExample;
import retrograde.grading.graders.AutomatonGrader;

/** Give any automaton or language with the stated properties or, where the exercise allows that, say that there is none. */
final class ExampleTask implements Task {
    static final List<Key> KEYS = List.of(
            Key.required("alphabet", "Alphabet", Key.Type.LIST, "The letters."),
            Key.WEIGHTS,
            Key.required(
                    "properties",
                    "Properties",
                    Key.Type.LIST,
                    "Students see them, in words. For example: in ecom, not in pin, states <= 3. "
                            + PropertyReader.SPELLINGS),
            Key.optional(
                    "allowImpossible",
                    "Offer “there is none”",
                    Key.Type.FLAG,
                    "For “prove or refute”, where the example would be a counterexample."),
            Key.optional(
                    "options",
                    "Reasons why there is none",
                    Key.Type.OPTIONS,
                    "A student who says that there is none picks one. Mark one as correct only if no example exists."),
            AutomatonTask.MODEL);

    private static final int MAX_PROPERTIES = 20;

    /** Where "there is none" is offered, most properties together may be no step towards the answer. */
    private static final double MAX_SCORE_IF_IN_DOUBT = 0.1;

    private final WantedExample wanted;
    private final List<Choice> reasons;
    private final Optional<String> model;
    private final AnswerForm.AutomatonBox box;
    private final boolean allowImpossible;
    private volatile @Nullable ExampleSearch search;

    ExampleTask(Entries entries) {
        GivenAutomata givens = new GivenAutomata(entries);
        if (givens.alphabet().size() == 0) {
            throw entries.missing("alphabet");
        }
        List<String> written = entries.list("properties");
        if (written.isEmpty() || written.size() > MAX_PROPERTIES) {
            throw entries.problem("properties", "Expected from 1 to " + MAX_PROPERTIES + " properties.");
        }
        PropertyReader reader = new PropertyReader(givens.alphabet(), givens.weights(), entries.budget());
        wanted = new WantedExample(
                givens.alphabet(),
                givens.weights(),
                entries.within(
                        "properties",
                        () -> written.stream().map(reader::read).distinct().toList()));
        reasons = Choice.allIn(entries);
        allowImpossible = entries.flag("allowImpossible");
        if (reasons.size() > (allowImpossible ? Choice.MAX_OPTIONS : 0)) {
            throw entries.problem(
                    "options", "Reasons need “allowImpossible”, and there can be at most " + Choice.MAX_OPTIONS + ".");
        }
        model = entries.optionalText("model");
        if (model.isPresent() && rightReason().isPresent()) {
            throw entries.problem(
                    "model",
                    "This is an example, and a correct reason says that there is none. Leave out one of the two.");
        }
        box = new AnswerForm.AutomatonBox(
                wanted.alphabet(),
                wanted.weights(),
                "",
                new AnswerForm.Conditions(wanted.requirements(), wanted.maxStates(), false, true),
                List.of());
    }

    private Optional<Choice> rightReason() {
        return reasons.stream().filter(Choice::correct).findFirst();
    }

    @Override
    public AnswerForm form() {
        List<AnswerForm.Option> options = reasons.isEmpty()
                ? List.of(new AnswerForm.Option("a", "Nothing has all these properties together."))
                : reasons.stream().map(Choice::shown).toList();
        return new AnswerForm(
                Optional.of(box),
                allowImpossible
                        ? List.of(new AnswerForm.Field(
                                "reason", reasons.isEmpty() ? "Your claim" : "Why not?", options, false))
                        : List.of());
    }

    @Override
    public String givenMarkdown() {
        return MarkdownText.paragraphs(
                "An example has all these properties:",
                wanted.properties().stream()
                        .map(property -> "- " + MarkdownText.prose(property.sentence(false)) + ".")
                        .collect(Collectors.joining("\n")),
                wanted.needsDrawing()
                        ? ""
                        : "Draw any automaton for your language, or type `regex:` and an expression as text.");
    }

    @Override
    public List<String> conditions() {
        String alphabet = "alphabet {" + wanted.alphabet() + "}";
        return wanted.weights().isBoolean()
                ? List.of(alphabet)
                : List.of(alphabet, "weights in " + wanted.weights().name());
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        if (form().isForFields(answer)) {
            if (!allowImpossible) {
                throw new InputException("This exercise asks for an example. “Impossible” is not among its answers.");
            }
            FieldValues values = new FieldValues(form(), answer);
            return Assessment.of(gradeClaim(values), values);
        }
        Reading reading = box.read(answer, budget);
        Grade grade = grade(reading, budget);
        Goal itsOwn =
                new Goal(reading.automaton(), reading.automaton().semiring(), Set.of(), OptionalInt.empty(), List.of());
        Assessment plain = Assessment.of(grade, itsOwn, reading);
        // Two drawings of one language may miss different properties.
        return new Assessment(
                plain.grade(), part -> plain.behaviour().apply(part) + grade.explanation(), plain.shape());
    }

    private Grade grade(Reading reading, Budget budget) {
        if (reading.expression().isPresent() && wanted.needsDrawing()) {
            return AutomatonGrader.needsAutomaton();
        }
        Semiring weights = reading.automaton().semiring();
        if (!weights.equals(wanted.weights())) {
            return Grade.wrong(
                    0,
                    "The weights are not those of the exercise.",
                    List.of(Findings.wrongWeights(weights, wanted.weights())));
        }
        Grade grade = wanted.grade(reading.automaton(), budget);
        return allowImpossible && !grade.correct() && grade.score() > MAX_SCORE_IF_IN_DOUBT
                ? Grade.wrong(
                        MAX_SCORE_IF_IN_DOUBT,
                        "Some properties hold, but the question is whether all can hold together.",
                        grade.findings())
                : grade;
    }

    private Grade gradeClaim(FieldValues values) {
        if (reasons.isEmpty()) {
            if (model.isPresent() || search().found().isPresent()) {
                return Grade.wrong(Finding.of("wrong-claim", "There is an example with all these properties."));
            }
            if (!search().isRuledOut()) {
                throw notKnown();
            }
            return Grade.right(List.of());
        }
        String letter = values.chosen(form().fields().get(0)).get(0);
        Choice chosen = reasons.get(letter.charAt(0) - 'a');
        return chosen.correct() ? Grade.right(List.of(chosen.explained())) : Grade.wrong(chosen.explained());
    }

    private ExampleSearch search() {
        ExampleSearch known = search;
        if (known == null) {
            known = ExampleSearch.of(wanted);
            search = known;
        }
        return known;
    }

    @Override
    public String modelAnswer(Budget budget) {
        if (model.isPresent()) {
            Reading reading = box.read(model.get().getBytes(StandardCharsets.UTF_8), budget);
            return reading.expressionLine().orElseGet(() -> TextWriter.write(reading.automaton(), reading.positions()));
        }
        Optional<String> found = search().found().map(TextWriter::write);
        if (rightReason().isPresent()) {
            if (found.isPresent()) {
                throw new InputException("A correct reason says that there is no example, but this is one: "
                        + found.get().strip().replace("\n", "; "));
            }
            return form().encode(rightReason().get().letter());
        }
        if (found.isPresent()) {
            return found.get();
        }
        if (!search().isRuledOut()) {
            throw notKnown();
        }
        if (allowImpossible && reasons.isEmpty()) {
            return form().encode("a");
        }
        throw new InputException("Nothing has all these properties: every automaton that the limits allow was tried. "
                + (allowImpossible
                        ? "Mark a reason as correct."
                        : "Drop one, or offer “there is none” as an answer (allowImpossible)."));
    }

    private static InputException notKnown() {
        return new InputException("No example was found, and it is not known whether there is one. Give one as “model”,"
                + " or offer “there is none” (allowImpossible) with a correct reason among the “options”.");
    }

    @Override
    public List<String> warnings(Budget budget) {
        return wanted.hasTrivialExample(budget)
                ? List.of(
                        "A trivial automaton, with a lone loop or arrow or none, has all these properties. Add one that rules it out.")
                : List.of();
    }

    /** The reasons can be tried in turn, before any search for an example. */
    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return allowImpossible
                ? Optional.of(
                        BigInteger.valueOf(1L + form().fields().get(0).options().size()))
                : Optional.empty();
    }
}
