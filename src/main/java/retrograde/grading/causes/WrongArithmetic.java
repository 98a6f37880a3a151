package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The drawing is right, and the arithmetic is not. */
final class WrongArithmetic {
    private static final int MAX_FACTORS = 16;
    private static final int MAX_PARTS = 8;

    private WrongArithmetic() {}

    static boolean hasRightSupport(Examined answer, Budget budget) {
        return answer.isUnboundedSeries()
                ? Equality.supportDifference(answer.goal().reference(), answer.answer(), budget)
                        .isEmpty()
                : answer.machines().filter(WrongAnswer::hasRightSupport).isPresent();
    }

    static Optional<Finding> rightSupport(Examined answer, Budget budget) {
        return Optional.of(Finding.of(
                FindingKind.RIGHT_SUPPORT,
                "The right words have a coefficient other than "
                        + answer.goal().weights().zero() + ". Only the values are wrong."));
    }

    /** What is done to every right coefficient to give the answer's, such as "times 2". */
    static Optional<String> factor(Examined answer, Budget budget) {
        return answer.isUnboundedSeries()
                ? SeriesCauses.factor(answer, budget)
                : answer.machines().flatMap(wrong -> factor(wrong, budget)).map(factor -> "times " + factor);
    }

    private static Optional<Weight> factor(WrongAnswer wrong, Budget budget) {
        if (!(wrong.wanted().semiring() instanceof Ring ring) || !wrong.hasRightSupport()) {
            return Optional.empty();
        }
        return Stream.of(
                        IntStream.range(-1, MAX_FACTORS).mapToObj(ring::fromInteger),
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
                .findFirst();
    }

    static Optional<Finding> constantFactor(Examined answer, Budget budget) {
        boolean isNegated = answer.goal().weights() instanceof Ring ring
                && factor(answer, budget).equals(Optional.of("times " + ring.fromInteger(-1)));
        String advice = !answer.drawn()
                ? ""
                : isNegated && answer.answer().initialStates().size() > 1
                        ? " That is −1, so you subtract the wrong way round."
                        : " Look at the weights that every run picks up just once.";
        return factor(answer, budget)
                .map(change -> Finding.of(
                        FindingKind.CONSTANT_FACTOR, "Every coefficient is the right one " + change + "." + advice));
    }

    /** Negating what one of several initial states contributes gives the right behaviour. */
    static boolean hasWrongSign(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        List<Integer> starts = answer.initialStates();
        return examined.drawn()
                && answer.semiring() instanceof Ring ring
                && !ring.fromInteger(2).isZero()
                && starts.size() >= 2
                && starts.size() <= MAX_PARTS
                && starts.stream().anyMatch(start -> {
                    Automaton.Builder negated = answer.toBuilder();
                    negated.setInitial(start, ring.negate(answer.initialWeight(start)));
                    return examined.isRight(negated.build(), budget);
                });
    }

    static Optional<Finding> wrongSign(Examined answer, Budget budget) {
        return Optional.of(Finding.of(
                FindingKind.WRONG_SIGN,
                "The parts are right, but one of them has the wrong sign. Over %s, adding a part is not the same as taking it away."
                        .formatted(answer.goal().weights().name())));
    }

    /** The first wrong word has runs, and the weights along each of them multiply to 0. */
    static Optional<Finding> zeroProduct(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        if (!examined.drawn() || answer.semiring().isBoolean()) {
            return Optional.empty();
        }
        Runs runs = Runs.of(answer, examined.wrongWords().get(0), MAX_PARTS, budget);
        return runs.listed().stream()
                .findFirst()
                .filter(first -> runs.isComplete()
                        && runs.listed().stream().allMatch(run -> run.weight().isZero()))
                .map(first -> Finding.of(
                        FindingKind.ZERO_PRODUCT,
                        "Weights are multiplied along a run, and over %s they can come to 0. %s has a run, and loses it in this way."
                                .formatted(answer.semiring().name(), quoted(runs.word()))));
    }
}
