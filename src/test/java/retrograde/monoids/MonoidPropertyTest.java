package retrograde.monoids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

class MonoidPropertyTest {
    @Test
    void relationsAndPropertiesAreThoseOfTheDefinitions() {
        Set<String> outcomes = new HashSet<>();
        Trials.forSeeds(150, random -> {
            Budget budget = Budget.batch();
            Dfa dfa = Dfa.minimal(RandomAutomata.deterministic(random, 3), budget);
            Monoid monoid = Monoid.of(dfa, 100, budget).orElseThrow();
            List<List<Integer>> maps = BruteForce.monoid(dfa);
            Function<List<Integer>, Set<List<Integer>>> right =
                    m -> maps.stream().map(n -> BruteForce.then(m, n)).collect(Collectors.toSet());
            Function<List<Integer>, Set<List<Integer>>> left =
                    m -> maps.stream().map(n -> BruteForce.then(n, m)).collect(Collectors.toSet());
            Map<GreenRelation, List<?>> ideals = Map.of(
                    GreenRelation.R, maps.stream().map(right).toList(),
                    GreenRelation.L, maps.stream().map(left).toList(),
                    GreenRelation.H,
                            maps.stream()
                                    .map(m -> List.of(right.apply(m), left.apply(m)))
                                    .toList(),
                    GreenRelation.J,
                            maps.stream()
                                    .map(m -> left.apply(m).stream()
                                            .map(right)
                                            .flatMap(Set::stream)
                                            .collect(Collectors.toSet()))
                                    .toList());
            ideals.forEach((relation, ideal) -> {
                Components classes = relation.classes(monoid, budget);
                assertThat(monoid.elements()
                                .allMatch(m -> monoid.elements()
                                        .allMatch(n -> classes.together(m, n)
                                                == ideal.get(m).equals(ideal.get(n)))))
                        .as(relation.name())
                        .isTrue();
            });
            List<?> twoSided = Objects.requireNonNull(ideals.get(GreenRelation.J));
            for (MonoidProperty property : MonoidProperty.values()) {
                BiPredicate<List<Integer>, List<Integer>> refutes = (m, n) -> switch (property) {
                    case APERIODIC -> !BruteForce.then(BruteForce.omega(m), m).equals(BruteForce.omega(m));
                    case J_TRIVIAL ->
                        !m.equals(n) && twoSided.get(maps.indexOf(m)).equals(twoSided.get(maps.indexOf(n)));
                    case COMMUTATIVE -> !BruteForce.then(m, n).equals(BruteForce.then(n, m));
                    case GROUP -> !right.apply(m).contains(maps.get(0));
                };
                Optional<List<Word>> found = property.counterexample(monoid, budget);
                assertThat(found.isPresent())
                        .isEqualTo(maps.stream().anyMatch(m -> maps.stream().anyMatch(n -> refutes.test(m, n))));
                found.ifPresent(words -> assertThat(refutes.test(
                                BruteForce.map(dfa, words.get(0)), BruteForce.map(dfa, words.get(words.size() - 1))))
                        .isTrue());
                outcomes.add(property + " " + found.isPresent());
            }
        });
        assertThat(outcomes).hasSize(8);
    }
}
