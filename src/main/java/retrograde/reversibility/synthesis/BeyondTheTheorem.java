package retrograde.reversibility.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.algebra.MatrixRing;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Reachability;
import retrograde.automata.WordPowers;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.IdempotentOrder;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.smallest.Target;

/**
 * Reversibility over N, Z, Q, matrices, min-plus and max-plus, where no decision is known in general. It collects the
 * constructions that apply and the obstacles that are proofs, and says so if there is neither.
 */
final class BeyondTheTheorem {
    private static final long STEPS_FOR_A_GUESS = 1_000_000;
    private static final long STEPS_FOR_A_ROOT = 20_000_000;
    private static final int WORDS_FOR_A_ROOT = 500;
    private static final int SMALL_PRIME = 5;

    private final Automaton series;
    private final Semiring weights;
    private final boolean oneInitial;
    private final boolean supportOnly;
    private final Budget budget;
    private final Optional<LinearMinimization> linear;

    /** Each of these is sure to give an answer, if it has enough steps. */
    private final List<Function<Budget, Automaton>> constructions = new ArrayList<>();

    private Optional<? extends Obstacle> obstacle = Optional.empty();
    private Optional<Dfa> machine = Optional.empty();

    /** @param supportOnly whether any series with the same support will do */
    BeyondTheTheorem(Automaton automaton, boolean oneInitial, boolean supportOnly, Budget budget) {
        this.series = Reachability.trim(automaton);
        this.weights = automaton.semiring();
        this.oneInitial = oneInitial;
        this.supportOnly = supportOnly;
        this.budget = budget;
        this.linear = attempt(part -> LinearMinimization.of(series, part)).flatMap(found -> found);
        offer(series);

        linear.ifPresent(minimal -> {
            budget.attempt(STEPS_FOR_A_GUESS, minimal::overOwnWeights)
                    .flatMap(found -> found)
                    .ifPresent(this::offer);
            budget.attempt(STEPS_FOR_A_GUESS, minimal::deterministic).ifPresent(this::offer);
        });
        machine = attempt(part -> Dfa.minimal(series, part));
        machine.ifPresent(this::useMachine);
        if (supportOnly || constructions.isEmpty()) {
            attempt(part -> Dfa.minimalOfSupport(series, part)).ifPresent(this::useSupport);
        }
        if (constructions.isEmpty() && obstacle.isEmpty() && !supportOnly) {
            obstacle = linear.flatMap(minimal -> budget.attempt(
                            STEPS_FOR_A_ROOT, part -> new WordPowers(minimal, part).withRepeatedRoot(WORDS_FOR_A_ROOT)))
                    .flatMap(found -> found)
                    .map(Obstacle.RepeatedRoot::new);
        }
    }

    private <T> Optional<T> attempt(Function<Budget, T> task) {
        return budget.attempt(budget.remaining() / 4, task);
    }

    /** Takes an automaton for the series, if it has the weights and the shape that are wanted. */
    private void offer(Automaton automaton) {
        boolean hasOwnWeights = !(weights instanceof Numbers numbers) || numbers.containsAll(automaton.weights());
        if (hasOwnWeights
                && Clash.isReversible(automaton)
                && (!oneInitial || automaton.initialStates().size() <= 1)) {
            constructions.add(part -> automaton.mapWeights(weights, weight -> weight));
        }
    }

    /** For a series with finitely many values. */
    private void useMachine(Dfa minimal) {
        IdempotentOrder order = new IdempotentOrder(minimal, budget);
        Optional<? extends Obstacle> nonCommuting = Witnesses.nonCommuting(order, budget);
        Optional<? extends Obstacle> noReturn =
                nonCommuting.isPresent() ? nonCommuting : Classification.noReturn(order, budget);
        if (noReturn.isEmpty()) {
            constructions.add(part -> Unfolding.withoutBackwardClashes(minimal.toAutomaton(part), part));
        }
        if (nonCommuting.isEmpty() && !oneInitial && weights instanceof Ring ring) {
            constructions.add(part -> Unfolding.of(QuasiReversible.overRing(order, ring, part), part));
        }
        if (nonCommuting.isEmpty() && !oneInitial && weights instanceof Numbers && !(weights instanceof Ring)) {
            attempt(part -> Unfolding.of(QuasiReversible.overRing(order, NumberRing.Z, part), part))
                    .ifPresent(this::offer);
        }
        // Modulo a prime that keeps the values apart, a reversible automaton over Q is one that the theorem covers.
        if (weights instanceof Numbers && !supportOnly) {
            obstacle = oneInitial ? noReturn : nonCommuting;
        }
    }

    private void useSupport(Dfa support) {
        boolean noneCancel = weights instanceof PositiveSemiring || (oneInitial && weights instanceof Numbers);
        LanguageClass needed = oneInitial ? LanguageClass.ONE_REVERSIBLE : LanguageClass.PIN_REVERSIBLE;
        Optional<Obstacle> overB =
                Classification.of(support, budget).obstacle().filter(found -> needed.isInside(found.rulesOut()));
        if (noneCancel && overB.isPresent() && obstacle.isEmpty()) {
            obstacle = overB.map(Obstacle.InSupport::new);
        }
        // The best of several runs of weight 1 has weight 1, so there the characteristic series is as good as the
        // support.
        boolean takesAnyRuns =
                weights instanceof PositiveSemiring && (supportOnly || (weights instanceof Tropical && hasOnlyOnes()));
        if (takesAnyRuns && overB.isEmpty()) {
            constructions.add(part -> Synthesis.of(Target.series(support, oneInitial), Effort.QUICK, part)
                    .result()
                    .orElseThrow()
                    .withUnitWeights(weights));
        }
        if (supportOnly && weights instanceof MatrixRing matrices) {
            onOneState(support.toAutomaton(budget), matrices).ifPresent(this::offer);
        }
    }

    private boolean hasOnlyOnes() {
        return series.weights().stream().allMatch(weight -> weight.isZero() || weight.equals(weights.one()));
    }

    /** Puts the matrices of a DFA on the loops of a single state. Empty if they have too few rows. */
    private static Optional<Automaton> onOneState(Automaton dfa, MatrixRing matrices) {
        int size = matrices.size();
        Ring scalars = matrices.scalars();
        Function<BiPredicate<Integer, Integer>, Weight> withOnesAt =
                test -> matrices.matrix(cell -> scalars.fromInteger(test.test(cell / size, cell % size) ? 1 : 0));
        if (dfa.size() > size) {
            return Optional.empty();
        }
        Automaton.Builder result = Automaton.builder(matrices, dfa.alphabet());
        result.addState(
                "q0",
                withOnesAt.apply((row, column) -> row == 0 && column == 0),
                withOnesAt.apply((row, column) -> column == 0 && row < dfa.size() && dfa.isFinal(row)));
        dfa.transitions()
                .forEach(t -> result.addTransition(
                        0, t.letter(), 0, withOnesAt.apply((row, column) -> row == t.from() && column == t.to())));
        return Optional.of(result.build());
    }

    SeriesVerdict verdict() {
        if (!constructions.isEmpty()) {
            return new SeriesVerdict.Reversible();
        }
        return obstacle.<SeriesVerdict>map(SeriesVerdict.Irreversible::new)
                .orElseGet(() -> new SeriesVerdict.Unknown(whyUnknown()));
    }

    private String whyUnknown() {
        String lacking = !weights.isCommutative()
                ? "weights that commute"
                : weights instanceof Ring ? "a locally finite ring" : "weights that can be subtracted";
        return "the theorem needs " + lacking + ", no general test is known over " + weights.name()
                + ", and neither a reversible automaton nor an obstacle was found";
    }

    /** Throws an {@link UnsettledException} where the verdict is unknown. */
    Synthesis synthesis() {
        if (constructions.isEmpty()) {
            return new Synthesis.Impossible(obstacle.orElseThrow(() -> new UnsettledException(whyUnknown())));
        }
        machine.filter(minimal -> weights instanceof Numbers && NumberRing.Z.containsAll(minimal.values()))
                .flatMap(minimal -> attempt(part -> liftedFromASmallField(minimal, part)))
                .flatMap(found -> found)
                .ifPresent(this::offer);
        Automaton smallest = constructions.stream()
                .flatMap(construction -> attempt(construction).stream())
                .min(Comparator.comparingInt(Automaton::size))
                .map(Synthesiser::inReadingOrder)
                .orElseThrow(
                        () -> new LimitExceededException("a reversible automaton exists, but is too big to build"));
        int rank = linear.filter(minimal -> !supportOnly)
                .map(LinearMinimization::rank)
                .orElse(0);
        return new Synthesis.Built(
                checked(smallest),
                new LowerBound(Math.min(1, smallest.size()), LowerBound.Proof.TRIVIAL)
                        .orHigher(new LowerBound(rank, LowerBound.Proof.RANK)));
    }

    /** The search for few states needs a finite field. Its result is often right over Z too, with weights close to 0. */
    private Optional<Automaton> liftedFromASmallField(Dfa minimal, Budget part) {
        Ring field = (Ring) Semirings.named("F" + SMALL_PRIME);
        Map<Weight, Weight> lifts = IntStream.rangeClosed(-SMALL_PRIME / 2, SMALL_PRIME / 2)
                .boxed()
                .collect(Collectors.toMap(integer -> field.fromInteger(integer), Rational::of));
        Dfa residues = minimal.mapOutputs(field, value -> field.fromInteger(((Rational) value).numerator()))
                .minimize(part);
        Automaton wanted = Equality.asSeriesOver(NumberRing.Q, series, part);
        return Synthesis.of(Target.series(residues, oneInitial), Effort.QUICK, part)
                .result()
                .map(found -> found.mapWeights(NumberRing.Q, residue -> lifts.getOrDefault(residue, Rational.ZERO)))
                .filter(lifted ->
                        Equality.seriesDifference(lifted, wanted, part).isEmpty());
    }

    /** Where equality is undecidable, the construction's own proof has to do. */
    private Automaton checked(Automaton result) {
        boolean differs = attempt(part -> supportOnly
                        ? Equality.supportDifference(result, series, part)
                        : Equality.seriesDifference(result, series, part))
                .flatMap(found -> found)
                .isPresent();
        if (differs || !Clash.isReversible(result)) {
            throw new IllegalStateException("Synthesis went wrong for " + series);
        }
        return result;
    }
}
