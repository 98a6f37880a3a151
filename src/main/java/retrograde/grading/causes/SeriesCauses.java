package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.SeriesOperations;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Solvability;

/** The diagnoses for a wrong series that may take infinitely many values. They compare automata, and need no DFA. */
public final class SeriesCauses {
    private static final long STEPS_FOR_A_DIAGNOSIS = 3_000_000;
    private static final int MAX_PARTS = 8;

    private final Goal goal;
    private final Automaton answer;
    private final Semiring weights;
    private final boolean drawn;

    private SeriesCauses(Goal goal, Automaton answer, boolean drawn) {
        this.goal = goal;
        this.answer = answer;
        this.weights = goal.weights();
        this.drawn = drawn;
    }

    /** The most telling cause that can be proved, if there is one. */
    public static List<Finding> of(Goal goal, Automaton answer, boolean drawn, Budget budget) {
        SeriesCauses causes = new SeriesCauses(goal, answer, drawn);
        List<Function<Budget, Optional<Finding>>> diagnoses = List.of(
                causes::noRun,
                causes::onlyEmptyWord,
                causes::constantFactor,
                causes::wrongSign,
                causes::mirrorImage,
                causes::onlyFinalWeights,
                causes::tooFewStates,
                causes::rightSupport);
        for (Function<Budget, Optional<Finding>> diagnosis : diagnoses) {
            Optional<Finding> found =
                    budget.attempt(STEPS_FOR_A_DIAGNOSIS, diagnosis).flatMap(finding -> finding);
            if (found.isPresent()) {
                return List.of(found.get());
            }
        }
        return List.of();
    }

    private Optional<Finding> noRun(Budget budget) {
        return when(
                Reachability.useful(answer).isEmpty(),
                FindingKind.ACCEPTS_NOTHING,
                "Your answer gives every word " + weights.zero()
                        + (drawn ? ", because no path leads from an initial to a final state." : "."));
    }

    private Optional<Finding> onlyEmptyWord(Budget budget) {
        Automaton wanted = SeriesOperations.withoutEmptyWord(goal.reference(), budget);
        return when(
                Equality.seriesDifference(wanted, SeriesOperations.withoutEmptyWord(answer, budget), budget)
                        .isEmpty(),
                FindingKind.ONLY_EPSILON,
                "Every word but the empty word gets its coefficient."
                        + (drawn ? " Look at the states that are both initial and final." : ""));
    }

    /** The first word of the support shows what the factor would have to be. */
    private Optional<Finding> constantFactor(Budget budget) {
        Automaton nothing = Automaton.builder(weights, answer.alphabet()).build();
        String advice = drawn ? " Look at the weights that every run picks up just once." : "";
        return goal.firstDifference(nothing, budget).flatMap(word -> {
            Weight wanted = Runs.coefficient(goal.reference(), word, budget);
            Weight given = Runs.coefficient(answer, word, budget);
            if (given.isZero() || !weights.isCommutative()) {
                return Optional.empty();
            }
            boolean isMultiple = Equality.seriesDifference(
                            Constructions.scalarMultiple(given, goal.reference()),
                            Constructions.scalarMultiple(wanted, answer),
                            budget)
                    .isEmpty();
            String change = weights instanceof Tropical tropical
                    ? "plus " + tropical.number(given).minus(tropical.number(wanted))
                    : "times " + ((Rational) given).dividedBy((Rational) wanted);
            return when(
                    isMultiple,
                    FindingKind.CONSTANT_FACTOR,
                    "Every coefficient is the right one " + change + "." + advice);
        });
    }

    private Optional<Finding> wrongSign(Budget budget) {
        List<Integer> starts = answer.initialStates();
        boolean holds = weights instanceof Ring ring
                && starts.size() <= MAX_PARTS
                && starts.stream().anyMatch(start -> {
                    Automaton.Builder negated = answer.toBuilder();
                    negated.setInitial(start, ring.negate(answer.initialWeight(start)));
                    return isRight(negated.build(), budget);
                });
        return when(holds, FindingKind.WRONG_SIGN, "The parts are right, but one of them has the wrong sign.");
    }

    private Optional<Finding> mirrorImage(Budget budget) {
        return when(
                weights.isCommutative() && isRight(answer.transpose(), budget),
                FindingKind.MIRROR_IMAGE,
                "Your answer is right for words read from right to left: it is the mirror image.");
    }

    private Optional<Finding> onlyFinalWeights(Budget budget) {
        return when(
                drawn
                        && Solvability.linear(goal, budget)
                                .flatMap(series -> series.byFinalWeights(answer, budget))
                                .isPresent(),
                FindingKind.ONLY_FINAL_STATES,
                "Your transitions track the right things. Only the final weights are wrong. For each state, ask what it holds after a word.");
    }

    private Optional<Finding> tooFewStates(Budget budget) {
        return when(
                drawn
                        && Solvability.linear(goal, budget)
                                .filter(series -> series.rank() > answer.size())
                                .isPresent(),
                FindingKind.TOO_FEW_STATES,
                "No weights can make an automaton of this size right. Ask which further quantity you need in order to"
                        + " work out the next coefficient from the last, and give it a state.");
    }

    private Optional<Finding> rightSupport(Budget budget) {
        return when(
                Equality.supportDifference(goal.reference(), answer, budget).isEmpty(),
                FindingKind.RIGHT_SUPPORT,
                "The right words have a coefficient other than " + weights.zero() + ". Only the values are wrong.");
    }

    private boolean isRight(Automaton other, Budget budget) {
        return goal.firstDifference(other, budget).isEmpty();
    }

    private static Optional<Finding> when(boolean holds, FindingKind kind, String message) {
        return holds ? Optional.of(Finding.of(kind, message)) : Optional.empty();
    }
}
