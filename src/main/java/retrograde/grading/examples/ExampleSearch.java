package retrograde.grading.examples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.grading.Requirement;

/**
 * What a search says of an example. It tries every automaton where the properties leave few enough, and otherwise
 * improves small automata at random, from a fixed seed.
 *
 * @param isRuledOut whether it is proved that there is no example
 */
public record ExampleSearch(Optional<Automaton> found, boolean isRuledOut) {
    private static final int MAX_TRIED_IN_TURN = 100_000;
    private static final int RESTARTS = 60;
    private static final int MOVES = 300;
    private static final int USUAL_STATES = 6;
    private static final int MAX_STATES = 12;
    private static final long STEPS_FOR_A_CANDIDATE = 500_000;
    private static final Set<Requirement> ONE_TARGET =
            Set.of(Requirement.DETERMINISTIC, Requirement.MINIMAL, Requirement.REVERSIBLE, Requirement.BIDETERMINISTIC);
    private static final Set<Requirement> ONE_START =
            Set.of(Requirement.DETERMINISTIC, Requirement.MINIMAL, Requirement.BIDETERMINISTIC);

    /** Has budgets of its own, so that every caller gets the same result. */
    public static ExampleSearch of(WantedExample wanted) {
        return Pacing.without(() -> within(budget -> inTurn(wanted, budget))
                .orElseGet(() -> new ExampleSearch(within(budget -> atRandom(wanted, budget)), false)));
    }

    private static <T> Optional<T> within(Function<Budget, Optional<T>> search) {
        Budget budget = Budget.interactive();
        return budget.attempt(budget.remaining(), search).flatMap(found -> found);
    }

    /** Empty unless some list of automata is short, and sure to hold an example if there is any. */
    private static Optional<ExampleSearch> inTurn(WantedExample wanted, Budget budget) {
        Optional<SmallAutomata> all = everyCandidate(wanted).filter(list -> list.count() <= MAX_TRIED_IN_TURN);
        return all.map(list -> {
            Optional<Automaton> found = list.stream()
                    .filter(automaton -> wanted.isMetBy(automaton, budget))
                    .findFirst();
            return new ExampleSearch(found, found.isEmpty());
        });
    }

    private static Optional<SmallAutomata> everyCandidate(WantedExample wanted) {
        OptionalInt minimalStates = wanted.most(CountProperty.Counted.MINIMAL_STATES);
        if (!wanted.needsDrawing() && minimalStates.isPresent()) {
            return Optional.of(new SmallAutomata(
                    wanted.weights(), wanted.alphabet(), minimalStates.getAsInt(), SmallAutomata.Sort.COMPLETE_DFA));
        }
        List<Requirement> shapes = wanted.requirements();
        boolean hasOneTarget = shapes.stream().anyMatch(ONE_TARGET::contains);
        // Removing ε-transitions keeps the states and the language, but may change any shape.
        boolean needsNoEpsilon = hasOneTarget
                || shapes.contains(Requirement.EPSILON_FREE)
                || wanted.weights().equals(Semirings.F2)
                || wanted.properties().stream()
                        .map(property -> property instanceof Property.Not not ? not.positive() : property)
                        .noneMatch(ShapeProperty.class::isInstance);
        if (wanted.maxStates().isEmpty()
                || !needsNoEpsilon
                || !(wanted.weights().isBoolean() || wanted.weights().equals(Semirings.F2))) {
            return Optional.empty();
        }
        SmallAutomata.Sort sort = shapes.stream().anyMatch(ONE_START::contains)
                ? SmallAutomata.Sort.DETERMINISTIC
                : hasOneTarget ? SmallAutomata.Sort.ONE_TARGET : SmallAutomata.Sort.ANY;
        return Optional.of(new SmallAutomata(
                wanted.weights(), wanted.alphabet(), wanted.maxStates().getAsInt(), sort));
    }

    /** Keeps each change that brings the automaton no further from an example. */
    private static Optional<Automaton> atRandom(WantedExample wanted, Budget budget) {
        Random random = new Random(1);
        int least = Math.max(1, wanted.minStates());
        int most = wanted.maxStates().orElse(Math.max(least, USUAL_STATES));
        List<Automaton> starts = Stream.concat(wanted.trivialAutomata().limit(2), givenLanguages(wanted, budget))
                .toList();
        for (int restart = 0; restart < starts.size() + RESTARTS && least <= Math.min(most, MAX_STATES); restart++) {
            Automaton best = restart < starts.size()
                    ? starts.get(restart)
                    : drawn(
                            wanted,
                            least + (restart - starts.size()) % (Math.min(most, MAX_STATES) - least + 1),
                            random);
            double nearest = nearness(wanted, best, budget);
            for (int move = 0; move < MOVES && nearest < wanted.properties().size(); move++) {
                Automaton next = changed(random.nextBoolean() ? best : changed(best, random), random);
                double nearness = nearness(wanted, next, budget);
                if (nearness >= nearest) {
                    best = next;
                    nearest = nearness;
                }
            }
            if (nearest >= wanted.properties().size()) {
                // Chance leaves in arrows and states that do no harm, which a reader would puzzle over.
                return Optional.of(Constructions.pruned(best, smaller -> wanted.isMetBy(smaller, budget)));
            }
        }
        return Optional.empty();
    }

    private static double nearness(WantedExample wanted, Automaton automaton, Budget budget) {
        budget.spend(50L * (automaton.size() + automaton.transitions().size()));
        return budget.attempt(STEPS_FOR_A_CANDIDATE, part -> wanted.nearness(automaton, part))
                .orElse(0.0);
    }

    /** An example is often one of the languages that the properties name, or near one. */
    private static Stream<Automaton> givenLanguages(WantedExample wanted, Budget budget) {
        return wanted.properties().stream()
                .flatMap(property -> property instanceof LanguageProperty.Compared compared
                        ? Stream.of(compared.other())
                        : Stream.empty())
                .map(other -> Dfa.minimal(other, budget))
                .flatMap(language -> Stream.of(language.toAutomaton(budget), language.toCompleteAutomaton(budget)))
                .filter(automaton -> automaton.size() > 0)
                .map(automaton -> automaton.withUnitWeights(wanted.weights()));
    }

    /** Each letter acts as a partial permutation, from which a few changes reach most shapes. */
    private static Automaton drawn(WantedExample wanted, int states, Random random) {
        Weight one = wanted.weights().one();
        Automaton.Builder built = Automaton.builder(wanted.weights(), wanted.alphabet());
        List<Integer> targets = new ArrayList<>();
        while (built.size() < states) {
            targets.add(built.addState());
        }
        built.setInitial(0, one);
        built.setFinal(random.nextInt(states), one);
        for (int letter = 0; letter < wanted.alphabet().size(); letter++) {
            Collections.shuffle(targets, random);
            for (int from = 0; from < states; from++) {
                built.addTransition(
                        from,
                        letter,
                        targets.get(from),
                        random.nextInt(4) == 0 ? wanted.weights().zero() : one);
            }
        }
        return built.build();
    }

    private static Automaton changed(Automaton automaton, Random random) {
        Semiring weights = automaton.semiring();
        Weight weight = weights instanceof Ring ring && random.nextBoolean()
                ? ring.fromInteger(random.nextInt(5) - 1)
                : weights.one();
        int state = random.nextInt(automaton.size());
        int letter = random.nextInt(automaton.alphabet().size());
        Automaton.Builder changed = automaton.toBuilder();
        int sort = random.nextInt(8);
        if (sort == 0) {
            changed.setInitial(state, automaton.isInitial(state) ? weights.zero() : weight);
        } else if (sort <= 2) {
            changed.setFinal(state, automaton.isFinal(state) ? weights.zero() : weight);
        } else {
            if (sort > 3) {
                automaton.transitionsFrom(state).stream()
                        .filter(t -> t.letter() == letter)
                        .forEach(changed::removeTransition);
            }
            if (sort != 4) {
                changed.addTransition(state, letter, random.nextInt(automaton.size()), weight);
            }
        }
        return changed.build();
    }
}
