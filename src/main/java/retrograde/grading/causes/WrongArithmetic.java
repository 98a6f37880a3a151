package retrograde.grading.causes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * The drawing is right, and the arithmetic is not.
 */
final class WrongArithmetic {
    private static final int MAX_FACTORS = 16;
    private static final int MAX_PARTS = 8;

    private WrongArithmetic() {}

    static Optional<Finding> runsCancel(WrongAnswer wrong, Budget budget) {
        Semiring weights = wrong.answer().semiring();
        if (weights.isBoolean()
                || wrong.hasRightSupport()
                || !Dfa.minimal(wrong.answer().mapWeights(Semirings.B, weight -> Semirings.B.one()), budget)
                        .equals(wrong.language())) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                FindingKind.RUNS_CANCEL,
                "As an ordinary automaton over B your drawing has the right language. Over %s the weights of a word's runs are added, and here they can come to 0."
                        .formatted(weights.name())));
    }

    static Optional<Finding> rightSupport(WrongAnswer wrong, Budget budget) {
        return wrong.hasRightSupport()
                ? Optional.of(Finding.of(
                        FindingKind.RIGHT_SUPPORT,
                        "The right words have nonzero coefficients. Only the values are wrong."))
                : Optional.empty();
    }

    /** Every coefficient is the right one times one weight. */
    static Optional<Finding> constantFactor(WrongAnswer wrong, Budget budget) {
        if (!(wrong.wanted().semiring() instanceof Ring ring) || !wrong.hasRightSupport()) {
            return Optional.empty();
        }
        Stream<Weight> integers = IntStream.range(-1, MAX_FACTORS).mapToObj(ring::fromInteger);
        return Stream.of(
                        integers,
                        wrong.given().values().stream().limit(MAX_FACTORS),
                        wrong.answer().weights().stream()
                                .sorted(Comparator.comparing(Weight::toString))
                                .limit(MAX_FACTORS))
                .flatMap(factors -> factors)
                .distinct()
                .filter(factor -> wrong.wanted()
                        .mapOutputs(ring, value -> ring.times(factor, value))
                        .minimize(budget)
                        .equals(wrong.given()))
                .findFirst()
                .map(factor -> Finding.of(
                        FindingKind.CONSTANT_FACTOR,
                        "Every coefficient is the right one times " + factor
                                + ". Look at the weights that every run picks up just once."));
    }

    /** Negating what one initial state contributes gives the right behaviour. */
    static Optional<Finding> wrongSign(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        List<Integer> starts = answer.initialStates();
        if (!(answer.semiring() instanceof Ring ring)
                || ring.fromInteger(2).isZero()
                || starts.size() < 2
                || starts.size() > MAX_PARTS) {
            return Optional.empty();
        }
        for (int start : starts) {
            budget.storeObjects(answer.size() + answer.transitions().size());
            Automaton.Builder negated = answer.toBuilder();
            negated.setInitial(start, ring.negate(answer.initialWeight(start)));
            if (wrong.hasCorrectBehaviour(negated.build(), budget)) {
                return Optional.of(Finding.of(
                        FindingKind.WRONG_SIGN,
                        "The parts are right, but one of them has the wrong sign. Over %s, adding a part is not the same as taking it away."
                                .formatted(ring.name())));
            }
        }
        return Optional.empty();
    }

    /** A drawing whose weights are all 1 has the right language over F2, and the exercise's ring has 1 + 1 ≠ 0. */
    static Optional<Finding> otherRing(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        Semiring weights = answer.semiring();
        Weight two = weights.plus(weights.one(), weights.one());
        if (!wrong.drawn()
                || two.isZero()
                || weights instanceof Tropical
                || wrong.hasRightSupport()
                || answer.hasEpsilonTransitions()
                || !answer.weights().stream().allMatch(weight -> weight.isZero() || weight.equals(weights.one()))
                || !Dfa.minimalOfSupport(answer.mapWeights(Semirings.F2, weight -> Semirings.F2.one()), budget)
                        .equals(wrong.language())) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                FindingKind.OTHER_RING,
                "Your drawing has the right language over F2, where 1 + 1 = 0. Over %s, 1 + 1 = %s, so two runs do not cancel."
                        .formatted(weights.name(), two)));
    }
}
