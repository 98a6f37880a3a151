package retrograde.grading.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.testing.Examples;
import retrograde.testing.Exercises;
import retrograde.testing.RandomAutomata;

/** The search for answers with too many states, or too many weights, for the other one. */
class SingleEditsTest {
    @Test
    void itFindsAChangeWheneverTryingEveryChangeDoes() {
        Set<Optional<Distance.Part>> outcomes = new HashSet<>();
        forSeeds(1200, random -> {
            Semiring semiring = RandomAutomata.pick(random, List.of(B, B, Semirings.named("Z/7")));
            boolean reversible = random.nextInt(3) == 0;
            Automaton reference = reversible
                    ? RandomAutomata.reversible(random, semiring, 4)
                    : RandomAutomata.any(random, semiring, 4);
            Set<Requirement> required = reversible ? Set.of(Requirement.REVERSIBLE) : Set.of();
            Goal goal = new Goal(reference, semiring, required, OptionalInt.empty(), List.of());
            Automaton answer = reference;
            for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
                answer = RandomAutomata.pick(random, Changes.to(reference).neighbours(answer));
            }
            if (goal.isMetBy(answer, Budget.batch())) {
                return;
            }
            Optional<Distance.Part> found = new SingleEdits(goal, answer, List.of(), Budget.batch())
                    .find()
                    .map(places -> places.get(0).part());

            // Over a ring, one edit may also exchange two weights, or add one transition's weight to another's.
            if (semiring.isBoolean() || found.isEmpty()) {
                assertThat(found.isPresent())
                        .as("%s for %s", answer, reference)
                        .isEqualTo(Changes.to(answer).fewest(goal, answer, 1).isPresent());
            }
            outcomes.add(found);
        });
        assertThat(outcomes).hasSize(Distance.Part.values().length + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            initial: p; final: q:2; p -a-> q; q -b-> q ! FINAL
            initial: q; final: q; p -a-> q; q -b-> q ! INITIAL
            initial: p; final: q; p -a-> q; q -b:50-> q ! TRANSITION
            """)
    void aLargeRingHasItsSingleChanges(String drawn, Distance.Part part) {
        String weights = "weights: Z/101; alphabet: a, b; ";
        Automaton reference = Examples.automaton(weights + "initial: p; final: q; p -a-> q; q -b-> q");
        Goal goal = new Goal(reference, reference.semiring(), Set.of(), OptionalInt.empty(), List.of());

        assertThat(Distance.of(goal, Examples.automaton(weights + drawn), List.of(), Budget.batch()))
                .hasValueSatisfying(distance -> {
                    assertThat(distance.changes()).isOne();
                    assertThat(distance.parts()).containsExactly(part);
                });
    }

    @ParameterizedTest
    @CsvSource({"50, 1", "20, 30"})
    void theMissingWeightMayBeOneOfTheReferenceOrAProductOfThem(int initial, int last) {
        String loop = "weights: Z/1009; alphabet: a; p -a-> p; initial: p:%d; final: p:%d";
        Automaton reference = Examples.automaton(loop.formatted(initial, last));
        Goal goal = new Goal(reference, reference.semiring(), Set.of(), OptionalInt.empty(), List.of());

        assertThat(Distance.of(goal, Examples.automaton(loop.formatted(1, 1)), List.of(), Budget.batch())
                        .map(Distance::changes))
                .contains(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 64, 65})
    void aForgottenEpsilonTransitionIsOneChangeAtAnySize(int states) {
        String spare = IntStream.range(5, states).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
        String once = "initial: p; final: t; p -ε-> q; q -a-> r; r -b-> t; q -b-> s; s -a-> t; states: " + spare;

        assertThat(Exercises.grade(Exercises.construct("(ab|ba)^+", "level: 1"), once)
                        .distance())
                .isOne();
    }
}
