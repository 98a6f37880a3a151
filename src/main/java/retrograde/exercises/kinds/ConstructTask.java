package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.Solvability;
import retrograde.grading.StatedExpression;
import retrograde.grading.graders.WitnessGrader;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;

/** Build an automaton for a language or a series or, where the exercise allows that, prove that there is none. */
final class ConstructTask extends AutomatonTask {
    static final Key LANGUAGE = Key.optional(
            "language",
            "Language",
            Key.Type.LINE,
            "An expression, such as (a|b)*a, or a condition, such as “where count(a) = 1 mod 3 and not ends(bb)”. Students do not see it.");
    static final Key SERIES = Key.optional(
            "series",
            "Or a series",
            Key.Type.LINE,
            "A weighted expression, such as (<2>a + <-1>b)*. Students do not see it.");
    static final Key COEFFICIENT = Key.optional(
            "coefficient",
            "Or a formula",
            Key.Type.LINE,
            "Each word's coefficient, such as count(a) * count(b). Students do not see it.");
    static final List<Key> KEYS = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            LANGUAGE,
            Key.optional(
                    "reference",
                    "Or a reference automaton",
                    Key.Type.AUTOMATON,
                    "If it has weights, the answer must have the same series."),
            SERIES,
            COEFFICIENT,
            REQUIRE,
            MAX_STATES,
            Key.optional(
                    "allowImpossible", "Offer “this is impossible”", Key.Type.FLAG, "That answer needs a witness."),
            Key.optional(
                    "accepts",
                    "Example words inside",
                    Key.Type.LIST,
                    "Shown to students, and checked against the reference."),
            Key.optional(
                    "rejects",
                    "Example words outside",
                    Key.Type.LIST,
                    "Shown to students, and checked against the reference."),
            MODEL,
            SHARES);

    private final boolean allowImpossible;
    private final List<AnswerForm.ExampleWord> examples;

    ConstructTask(Entries entries) {
        super(entries, goalOf(entries), "");
        allowImpossible = entries.flag("allowImpossible");
        if (allowImpossible && !goal.needsReversible()) {
            throw entries.problem(
                    "allowImpossible", "Only an exercise that requires a reversible automaton can be impossible.");
        }
        if (allowImpossible
                && !goal.weights().isCoveredByTheTheorem()
                && (!Solvability.monoidGivesProofs(goal) || goal.minimal().isEmpty())) {
            throw entries.problem(
                    "allowImpossible",
                    "Over " + goal.weights().name()
                            + ", words with idempotent powers do not prove that this has no reversible automaton.");
        }
        if (allowImpossible && requiresSmallest) {
            throw entries.problem("allowImpossible", "An exercise that requires “smallest” must have a solution.");
        }
        examples = Stream.concat(
                        examples(entries, "accepts", true).stream(), examples(entries, "rejects", false).stream())
                .toList();
    }

    private static Goal goalOf(Entries entries) {
        String key = GivenAutomata.goalKey(entries, Optional.of("reference"));
        GivenAutomata givens = new GivenAutomata(entries, key);
        Goal goal = goal(entries, givens.automaton(key), givens.weights(), Set.of(), givens.drawnInStatement());
        return givens.expression(key)
                .map(text -> goal.statedAs(StatedExpression.in(entries.text("statement"), text)))
                .orElse(goal);
    }

    private List<AnswerForm.ExampleWord> examples(Entries entries, String key, boolean inside) {
        List<AnswerForm.ExampleWord> shown = new ArrayList<>();
        for (String text : entries.list(key)) {
            Word word = entries.within(
                    key, () -> WordReader.readBounded(text, goal.reference().alphabet()));
            Weight coefficient = Runs.coefficient(goal.reference(), word, entries.budget());
            if (coefficient.isZero() == inside) {
                throw entries.problem(key, "The reference " + (inside ? "rejects " : "accepts ") + word + ".");
            }
            shown.add(new AnswerForm.ExampleWord(
                    word,
                    inside,
                    Optional.of(coefficient)
                            .filter(unused -> goal.isSeries() && !goal.weights().isCoveredByTheTheorem())));
        }
        return shown;
    }

    private String sentence(boolean inside) {
        List<String> shown = examples.stream()
                .filter(example -> example.inside() == inside)
                .map(example -> MarkdownText.code(example.word()))
                .toList();
        return shown.isEmpty() ? "" : (inside ? "In the language: " : "Not in it: ") + String.join(", ", shown) + ".";
    }

    @Override
    public String givenMarkdown() {
        if (examples.stream().anyMatch(example -> example.coefficient().isPresent())) {
            return examples.stream()
                    .map(example -> MarkdownText.code(example.word()) + " gets "
                            + MarkdownText.code(example.coefficient().orElseThrow()))
                    .collect(Collectors.joining(", ", "For example, ", "."));
        }
        return (sentence(true) + " " + sentence(false)).strip();
    }

    @Override
    public AnswerForm form() {
        return new AnswerForm(
                super.form().automaton().map(box -> box.withExamples(examples)),
                allowImpossible ? witnessFields() : List.of());
    }

    private List<AnswerForm.Field> witnessFields() {
        AnswerForm.Field u = AnswerForm.Field.text("u", "A word $u$");
        AnswerForm.Field v =
                AnswerForm.Field.text("v", "A word $v$ such that $u^\\omega$ and $v^\\omega$ do not commute");
        String claim = switch (Solvability.neededClass(goal)) {
            case ECOM, REGULAR -> "";
            case PIN_REVERSIBLE -> "$x u^+ y$ lies inside the language and $xy$ outside";
            case ONE_REVERSIBLE, BIDETERMINISTIC ->
                "$x u^\\omega$ begins an accepted word, and just one of $xy$ and $x u^\\omega y$ is accepted";
        };
        return claim.isEmpty()
                ? List.of(u, v)
                : List.of(
                        u,
                        v,
                        AnswerForm.Field.text("x", "A word $x$ (it may be empty)"),
                        AnswerForm.Field.text("y", "A word $y$ such that " + claim));
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        if (!allowImpossible || !form().isForFields(answer)) {
            return super.assess(answer, budget);
        }
        FieldValues values = new FieldValues(form(), answer);
        return Assessment.of(gradeWitness(values, budget), values);
    }

    private Grade gradeWitness(FieldValues values, Budget budget) {
        if (values.isBlank("u")) {
            throw new InputException("“Impossible” needs a witness. Give at least the word u.");
        }
        Alphabet alphabet = goal.reference().alphabet();
        Dfa minimal = Dfa.minimal(goal.reference(), budget);
        Word u = values.word("u", alphabet);
        LanguageClass needed = Solvability.neededClass(goal);
        // The empty word commutes with everything, so ε in this field can only mean that it is left empty.
        if (needed == LanguageClass.ECOM || !values.wordOrEmpty("v", alphabet).isEmpty()) {
            return WitnessGrader.nonCommuting(minimal, u, values.word("v", alphabet), budget);
        }
        Word x = values.wordOrEmpty("x", alphabet);
        Word y = values.wordOrEmpty("y", alphabet);
        return needed == LanguageClass.PIN_REVERSIBLE
                ? WitnessGrader.pumping(minimal, x, u, y, budget)
                : WitnessGrader.noReturn(minimal, x, u, y, budget);
    }

    @Override
    String answerDespite(Obstacle obstacle) {
        if (allowImpossible && obstacle instanceof Obstacle.NonCommuting pair) {
            return form().encode(pair.u().toString(), pair.v().toString());
        }
        if (allowImpossible && obstacle instanceof Obstacle.Pumping loop) {
            return form().encode(
                            loop.u().toString(),
                            "",
                            loop.x().toString(),
                            loop.y().toString());
        }
        if (allowImpossible && obstacle instanceof Obstacle.NoReturn loop) {
            return form().encode(
                            loop.u().toString(),
                            "",
                            loop.x().toString(),
                            loop.y().toString());
        }
        return super.answerDespite(obstacle);
    }
}
