package retrograde.exercises.kinds;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.reversibility.synthesis.Operation;

/** Apply one of the paper's constructions. Any reversible automaton with the resulting series is accepted. */
final class ConstructionTask extends AutomatonTask {
    private static final Key CONSTRUCTION = Key.required("construction", "Construction", Key.Type.ONE_OF, "")
            .among(Stream.of(Operation.values())
                    .filter(operation -> operation != Operation.SUMMANDS)
                    .map(Operation::id)
                    .toList());

    static final List<Key> KEYS = List.of(
            CONSTRUCTION,
            Key.ALPHABET,
            Key.optional("weights", "Weights", Key.Type.LINE, "Of the given automata: B, or a ring such as F2."),
            Key.GIVEN,
            Key.optional(
                    "other",
                    "Second automaton",
                    Key.Type.AUTOMATON,
                    "For sum, product, union and symmetric-difference."),
            Key.optional("scalar", "Scalar", Key.Type.LINE, "For scalar-multiple."),
            Key.optional("target", "Target ring", Key.Type.LINE, "For characteristic and f2-to-ring."),
            MAX_STATES,
            MODEL,
            SHARES);

    private final String givenMarkdown;

    ConstructionTask(Entries entries) {
        this(entries, new GivenAutomata(entries, "given", "other"));
    }

    private ConstructionTask(Entries entries, GivenAutomata givens) {
        super(
                entries,
                goalOf(entries, operation(entries), operands(entries, givens, operation(entries))),
                "",
                goal -> WrongConstructions.of(
                        operation(entries),
                        operands(entries, givens, operation(entries)),
                        goal.weights(),
                        Budget.interactive()));
        givenMarkdown = MarkdownText.paragraphs(
                givens.markdown("given", "$\\mathcal{A}$"),
                entries.has("other") ? givens.markdown("other", "$\\mathcal{B}$") : "");
    }

    private static Operation operation(Entries entries) {
        return Operation.withId(entries.oneOf(CONSTRUCTION)).orElseThrow();
    }

    private static Operation.Operands operands(Entries entries, GivenAutomata givens, Operation operation) {
        Automaton first = givens.automaton("given");
        Optional<Automaton> second =
                operation.takesSecondAutomaton() ? Optional.of(givens.automaton("other")) : Optional.empty();
        String scalar = operation == Operation.SCALAR_MULTIPLE ? entries.text("scalar") : "1";
        Semiring target = entries.within(
                "target", () -> Semirings.named(entries.optionalText("target").orElse("F2")));
        return new Operation.Operands(first, second, target, scalar);
    }

    private static Goal goalOf(Entries entries, Operation operation, Operation.Operands operands) {
        Automaton result = entries.within("construction", () -> operation.apply(operands, entries.budget()));
        List<Automaton> shown = Stream.concat(Stream.of(operands.first()), operands.second().stream())
                .toList();
        return goal(entries, result, result.semiring(), Set.of(Requirement.REVERSIBLE), shown);
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }
}
