package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.reversibility.synthesis.Operation;

/** Questions that ask for one of the paper's constructions, on operands where it makes a difference. */
final class ConstructionQuestions {
    private static final int MAX_STATES = 9;

    private ConstructionQuestions() {}

    static Question booleanOperation(Sampler sampler) {
        Operation operation = sampler.pick(
                switch (sampler.level()) {
                    case 1 -> List.of(Operation.COMPLEMENT, Operation.SYMMETRIC_DIFFERENCE);
                    case 2 -> List.of(Operation.PRODUCT);
                    default -> List.of(Operation.UNION, Operation.B_TO_F2);
                });
        Supplier<Automaton> first = operation == Operation.B_TO_F2
                ? () -> sampler.reversible(B, 3, 2)
                : () -> sampler.reversible(F2, operation == Operation.UNION ? 2 : 3, 1);
        String words = switch (operation) {
            case COMPLEMENT -> "$\\mathcal{A}$ does not accept";
            case SYMMETRIC_DIFFERENCE -> "exactly one of $\\mathcal{A}$ and $\\mathcal{B}$ accepts";
            case PRODUCT -> "both $\\mathcal{A}$ and $\\mathcal{B}$ accept";
            case UNION -> "at least one of $\\mathcal{A}$ and $\\mathcal{B}$ accepts";
            default -> "the ordinary automaton $\\mathcal{A}$ accepts";
        };
        return question(
                sampler,
                operation,
                first,
                F2,
                "Build a reversible automaton over F2 for the words that " + words + ".");
    }

    static Question product(Sampler sampler) {
        Ring ring = sampler.ring();
        return question(
                sampler,
                Operation.PRODUCT,
                () -> sampler.reversible(ring, sampler.level() == 3 ? 3 : 2, 1),
                ring,
                "Build a reversible automaton over " + ring.name()
                        + " that gives each word the product of its coefficients in $\\mathcal{A}$ and $\\mathcal{B}$.");
    }

    static Question changeOfRing(Sampler sampler) {
        Ring ring = sampler.ring();
        return question(
                sampler,
                Operation.F2_TO_RING,
                () -> sampler.reversible(F2, sampler.level() == 3 ? 4 : 3, 2),
                ring,
                "Build a reversible automaton over " + ring.name()
                        + " that gives 1 to the words in the support of $\\mathcal{A}$, and 0 to all others.");
    }

    private static Question question(
            Sampler sampler, Operation operation, Supplier<Automaton> first, Ring ring, String statement) {
        Operation.Operands operands = sampler.until(
                () -> new Operation.Operands(
                        first.get(),
                        operation.takesSecondAutomaton()
                                ? Optional.of(sampler.reversible(ring, 2, 1))
                                : Optional.empty(),
                        ring,
                        "1"),
                drawn -> makesADifference(operation, drawn, sampler.budget));
        Question question =
                new Question(statement).with("construction", operation.id()).with("given", operands.first());
        operands.second().ifPresent(second -> question.with("other", second));
        if (operation == Operation.F2_TO_RING) {
            question.with("target", ring.name());
        }
        return question.hint(hint(operation))
                .solution(method(operation) + " The automaton below has that series, and may have fewer states.");
    }

    /** Neither an operand, nor the two side by side unless that is the construction, may be an answer. */
    private static boolean makesADifference(Operation operation, Operation.Operands operands, Budget budget) {
        Automaton result = operation.apply(operands, budget);
        Dfa wanted = Dfa.minimal(result, budget);
        Semiring ring = result.semiring();
        List<Automaton> lazy = new ArrayList<>();
        lazy.add(
                operands.first().semiring().equals(ring)
                        ? operands.first()
                        : operands.first().mapWeights(ring, weight -> ring.one()));
        operands.second().ifPresent(lazy::add);
        if (operation == Operation.UNION) {
            lazy.add(Operation.SUM.apply(operands, budget));
        }
        return result.size() <= MAX_STATES
                && wanted.size() > 2
                && lazy.stream().noneMatch(answer -> Dfa.minimal(answer, budget).equals(wanted));
    }

    private static String hint(Operation operation) {
        return operation == Operation.PRODUCT
                ? "A state of the answer must know a state of each."
                : "Count the runs that each kind of word has so far, and decide which need one more.";
    }

    private static String method(Operation operation) {
        return switch (operation) {
            case COMPLEMENT -> "Add one state that gives every word another run.";
            case SYMMETRIC_DIFFERENCE ->
                "Put the two side by side. A word that both accept has two runs, which cancel.";
            case PRODUCT -> "Run both at once, on pairs of states, and multiply the weights.";
            case UNION -> "Put the two side by side, and add their product, which gives the overlap a third run.";
            case B_TO_F2 ->
                "Add the product of the two pieces, one from each initial state. The overlap then has three runs.";
            default ->
                "Add the product of the two pieces, one from each initial state, with the weight −2. The overlap then gets 1 + 1 − 2.";
        };
    }
}
