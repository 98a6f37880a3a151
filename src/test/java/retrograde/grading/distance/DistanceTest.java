package retrograde.grading.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class DistanceTest {
    private static final List<Set<Requirement>> REQUIREMENTS = List.of(
            Set.of(),
            Set.of(Requirement.DETERMINISTIC),
            Set.of(Requirement.REVERSIBLE),
            Set.of(Requirement.BIDETERMINISTIC),
            Set.of(Requirement.MINIMAL));

    /** Every automaton one change away, straight from the definition. */
    private static List<Automaton> neighbours(Automaton automaton, List<Weight> weights) {
        List<Automaton> found = new ArrayList<>();
        Consumer<Consumer<Automaton.Builder>> add = change -> {
            Automaton.Builder copy = automaton.toBuilder();
            change.accept(copy);
            found.add(copy.build());
        };
        Weight zero = weights.get(0);
        for (int p : automaton.states().toArray()) {
            for (Weight weight : weights) {
                add.accept(copy -> copy.setInitial(p, weight));
                add.accept(copy -> copy.setFinal(p, weight));
            }
            for (int q : automaton.states().toArray()) {
                if (!automaton.isInitial(q)) {
                    add.accept(copy -> {
                        copy.setInitial(q, automaton.initialWeight(p));
                        copy.setInitial(p, zero);
                    });
                }
                if (!automaton.isFinal(q)) {
                    add.accept(copy -> {
                        copy.setFinal(q, automaton.finalWeight(p));
                        copy.setFinal(p, zero);
                    });
                }
                for (int letter : List.of(0, 1)) {
                    weights.forEach(weight -> add.accept(copy -> copy.addTransition(p, letter, q, weight)));
                    boolean free =
                            automaton.transitionsFrom(p).stream().noneMatch(t -> t.letter() == letter && t.to() == q);
                    automaton.transitions().stream()
                            .filter(t -> free
                                    && (t.letter() == letter
                                            ? t.from() == p || t.to() == q || (t.from() == q && t.to() == p)
                                            : t.from() == p && t.to() == q))
                            .forEach(t -> add.accept(copy -> {
                                copy.removeTransition(t);
                                copy.addTransition(p, letter, q, t.weight());
                            }));
                }
            }
        }
        automaton.transitions().forEach(t -> add.accept(copy -> copy.removeTransition(t)));
        return found;
    }

    private static Optional<Integer> byTryingEverything(Goal goal, Automaton answer, List<Weight> weights) {
        Set<Automaton> seen = new HashSet<>(Set.of(answer));
        List<Automaton> level = List.of(answer);
        for (int changes = 1; changes <= Distance.MAX_CHANGES; changes++) {
            level = level.stream()
                    .flatMap(automaton -> neighbours(automaton, weights).stream())
                    .filter(seen::add)
                    .toList();
            if (level.stream().anyMatch(candidate -> AutomatonGrader.isCorrect(goal, candidate, Budget.batch()))) {
                return Optional.of(changes);
            }
        }
        return Optional.empty();
    }

    @Test
    void theDistanceIsThatOfTryingEveryChange() {
        Set<Optional<Integer>> outcomes = new HashSet<>();
        forSeeds(160, random -> {
            Semiring semiring = RandomAutomata.pick(random, List.of(B, B, B, F2, Semirings.named("Z/3")));
            List<Weight> weights = semiring instanceof Ring ring
                    ? IntStream.range(0, 3)
                            .mapToObj(ring::fromInteger)
                            .distinct()
                            .toList()
                    : List.of(B.zero(), B.one());
            Automaton reference =
                    RandomAutomata.reversibleWithOneInitial(random, semiring, weights.size() == 2 ? 3 : 2);
            Goal goal = new Goal(
                    reference, semiring, RandomAutomata.pick(random, REQUIREMENTS), OptionalInt.empty(), List.of());
            Automaton answer = reference;
            for (int slips = 2 + random.nextInt(8); slips > 0; slips--) {
                answer = RandomAutomata.pick(random, neighbours(answer, weights));
            }
            if (AutomatonGrader.isCorrect(goal, answer, Budget.batch())) {
                return;
            }
            Optional<Integer> found =
                    Distance.of(goal, answer, List.of(), Budget.batch()).map(Distance::changes);
            // Over a ring, one edit may also exchange two weights, or add one transition's weight to another's.
            boolean singleEdit = !semiring.isBoolean()
                    && new SingleEdits(goal, answer, List.of(), Budget.batch())
                            .find()
                            .isPresent();

            assertThat(found)
                    .as("%s for %s, %s", answer, reference, goal.requirements())
                    .isEqualTo(singleEdit ? Optional.of(1) : byTryingEverything(goal, answer, weights));
            outcomes.add(found);
        });
        assertThat(outcomes).hasSize(Distance.MAX_CHANGES + 1);
    }

    @Test
    void oneChangeOverBIsFoundAlikeByBothSearchesAlsoWithEpsilonTransitions() {
        forSeeds(400, random -> {
            Automaton reference = RandomAutomata.any(random, B, 5);
            Goal goal = new Goal(reference, B, Set.of(), OptionalInt.empty(), List.of());
            Automaton.Builder slipped = reference.toBuilder();
            slipped.addTransition(
                    random.nextInt(reference.size()), random.nextInt(3) - 1, random.nextInt(reference.size()), B.one());
            slipped.setFinal(random.nextInt(reference.size()), random.nextBoolean() ? B.one() : B.zero());
            Automaton answer = slipped.build();
            if (!AutomatonGrader.isCorrect(goal, answer, Budget.batch())) {
                boolean single = new SingleEdits(goal, answer, List.of(), Budget.batch())
                        .find()
                        .isPresent();

                assertThat(Distance.of(goal, answer, List.of(), Budget.batch())
                                .orElseThrow()
                                .changes())
                        .isBetween(1, single ? 1 : 2);
            }
        });
    }

    @Test
    void theNearestCorrectAutomatonNeedNotBeTheReference() {
        Goal goal = new Goal(
                Examples.language("(aa)*"), B, Set.of(Requirement.DETERMINISTIC), OptionalInt.empty(), List.of());
        Automaton longCycle =
                Examples.automaton("alphabet: a, b; initial: p; final: p; p -a-> q; q -a-> r; r -a-> s; s -a-> p");

        assertThat(Distance.of(goal, longCycle, List.of(), Budget.batch()).map(Distance::changes))
                .contains(1);
    }
}
