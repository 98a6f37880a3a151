package retrograde.grading.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class DistanceTest {
    private static final List<Set<Requirement>> REQUIREMENTS = List.of(
            Set.of(),
            Set.of(Requirement.DETERMINISTIC),
            Set.of(Requirement.REVERSIBLE),
            Set.of(Requirement.BIDETERMINISTIC),
            Set.of(Requirement.MINIMAL));

    @Test
    void theDistanceIsThatOfTryingEveryChange() {
        Set<Optional<Integer>> outcomes = new HashSet<>();
        forSeeds(160, random -> {
            Semiring semiring = RandomAutomata.pick(random, List.of(B, B, B, F2, Semirings.named("Z/3")));
            Automaton reference = RandomAutomata.reversibleWithOneInitial(
                    random, semiring, semiring.isBoolean() || semiring.equals(F2) ? 3 : 2);
            Changes changes = Changes.to(reference);
            Goal goal = new Goal(
                    reference, semiring, RandomAutomata.pick(random, REQUIREMENTS), OptionalInt.empty(), List.of());
            Automaton answer = reference;
            for (int slips = 2 + random.nextInt(8); slips > 0; slips--) {
                answer = RandomAutomata.pick(random, changes.neighbours(answer));
            }
            if (goal.isMetBy(answer, Budget.batch())) {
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
                    .isEqualTo(singleEdit ? Optional.of(1) : changes.fewest(goal, answer, Distance.MAX_CHANGES));
            outcomes.add(found);
        });
        assertThat(outcomes).hasSize(Distance.MAX_CHANGES + 1);
    }

    @Test
    void theDistanceIsThatOfTryingEveryChangeUnderTheRequirementsOfOrdinaryHomework() {
        Set<Optional<Integer>> outcomes = new HashSet<>();
        forSeeds(200, random -> {
            Automaton reference = RandomAutomata.any(random, B, 3);
            Requirement required = RandomAutomata.pick(
                    random,
                    List.of(
                            Requirement.COMPLETE,
                            Requirement.EPSILON_FREE,
                            Requirement.UNAMBIGUOUS,
                            Requirement.ONE_FINAL));
            Goal goal = new Goal(reference, B, Set.of(required), OptionalInt.empty(), List.of());
            Automaton answer = RandomAutomata.pick(random, Changes.to(reference).neighbours(reference));
            if (!goal.isMetBy(answer, Budget.batch())) {
                Optional<Integer> found = Distance.of(goal, answer, List.of(), Budget.batch())
                        .map(Distance::changes)
                        .filter(changes -> changes <= 2);
                assertThat(found)
                        .as("%s for %s, %s", answer, reference, required)
                        .isEqualTo(Changes.to(answer).fewest(goal, answer, 2));
                outcomes.add(found);
            }
        });
        assertThat(outcomes).hasSize(3);
    }

    @Test
    void upToTwoChangesAreCountedRightlyInLargerAnswersWithEpsilonTransitions() {
        Set<Optional<Integer>> outcomes = new HashSet<>();
        forSeeds(300, random -> {
            Automaton.Builder drawn = RandomAutomata.any(random, B, 4).toBuilder();
            for (int added = 0; added < 3; added++) {
                drawn.addTransition(
                        random.nextInt(drawn.size()), Transition.EPSILON, random.nextInt(drawn.size()), B.one());
            }
            Automaton reference = drawn.build();
            Goal goal = new Goal(reference, B, Set.of(), OptionalInt.empty(), List.of());
            Automaton.Builder slipped = reference.toBuilder();
            for (int slips = 0; slips < 2; slips++) {
                slipped.removeTransition(RandomAutomata.pick(random, reference.transitions()));
            }
            Automaton answer = RandomAutomata.pick(random, Changes.to(reference).neighbours(slipped.build()));
            if (!goal.isMetBy(answer, Budget.batch())) {
                Optional<Integer> found = Distance.of(goal, answer, List.of(), Budget.batch())
                        .map(Distance::changes)
                        .filter(changes -> changes <= 2);

                assertThat(found)
                        .as("%s for %s", answer, reference)
                        .isEqualTo(Changes.to(answer).fewest(goal, answer, 2));
                outcomes.add(found);
            }
        });
        assertThat(outcomes).hasSize(3);
    }

    @Test
    void puttingBackWhatWasLeftOutIsAlwaysFound() {
        Set<Integer> outcomes = new HashSet<>();
        forSeeds(400, random -> {
            Automaton reference =
                    RandomAutomata.reversibleWithOneInitial(random, RandomAutomata.pick(random, List.of(B, B, F2)), 5);
            Semiring semiring = reference.semiring();
            Goal goal = new Goal(
                    reference, semiring, RandomAutomata.pick(random, REQUIREMENTS), OptionalInt.empty(), List.of());
            if (reference.transitions().isEmpty() || !goal.isMetBy(reference, Budget.batch())) {
                return;
            }
            // Gaps on one path only help when they are filled together.
            Set<Transition> leftOut = new HashSet<>();
            for (int slips = 0; slips < Distance.MAX_CHANGES; slips++) {
                leftOut.add(RandomAutomata.pick(random, reference.transitions()));
            }
            Automaton.Builder drawn = reference.toBuilder();
            leftOut.forEach(drawn::removeTransition);
            Automaton answer = drawn.build();
            if (!goal.isMetBy(answer, Budget.batch())) {
                Optional<Integer> found =
                        Distance.of(goal, answer, List.of(), Budget.batch()).map(Distance::changes);

                assertThat(found)
                        .as("%s for %s, %s", answer, reference, goal.requirements())
                        .hasValueSatisfying(changes -> assertThat(changes).isBetween(1, leftOut.size()));
                outcomes.add(found.orElseThrow());
            }
        });
        assertThat(outcomes).hasSize(Distance.MAX_CHANGES);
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
