package retrograde.grading.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Rational;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

class SolvedChangesTest {
    @Test
    void aRepairThatIsFoundIsNoLongerThanTheDamageAndNearlyAlwaysFound() {
        List<Boolean> found = new ArrayList<>();
        Trials.forSeeds(150, random -> {
            Automaton reference = RandomAutomata.any(random, NumberRing.Z, 3);
            Goal goal = new Goal(reference, NumberRing.Z, Set.of(), OptionalInt.empty(), List.of());
            Automaton.Builder damaged = reference.toBuilder();
            damaged.setFinal(random.nextInt(reference.size()), Rational.of(101));
            damaged.addTransition(
                    random.nextInt(reference.size()), 0, random.nextInt(reference.size()), Rational.of(57));
            Automaton answer = damaged.build();

            if (goal.firstDifference(answer, Budget.batch()).isPresent()) {
                Optional<Distance> distance = new SolvedChanges(goal, answer, NumberRing.Z, Budget.batch()).find();
                found.add(distance.filter(repair -> repair.changes() <= 2).isPresent());
            }
        });

        assertThat(Collections.frequency(found, true)).isGreaterThan(found.size() * 8 / 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            initial: p; final: q; p -a, b-> p; p -a:17-> q; q -a:2, b:2-> q ! 1
            initial: p; final: q; p -a, b-> p; p -a:17-> q; q -a:2, b-> q ! 2
            initial: p; final: q; p -a, b-> p; p -a-> q; q -a, b-> q ! 3
            """)
    void weightsThatAreNowhereInSightAreSolvedFor(String drawn, int changes) {
        Automaton reference =
                Examples.automaton("weights: Z; initial: p; final: q; p -a, b-> p; p -a:1009-> q; q -a:2, b:2-> q");
        Goal goal = new Goal(reference, NumberRing.Z, Set.of(), OptionalInt.empty(), List.of());

        assertThat(new SolvedChanges(goal, Examples.automaton("weights: Z; " + drawn), NumberRing.Z, Budget.batch())
                        .find()
                        .map(Distance::changes))
                .contains(changes);
    }
}
