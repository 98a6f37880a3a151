package retrograde.grading.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Grade;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

/** Holds each property, and its negation, against the definitions. */
class PropertiesTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 4);

    private static WantedExample wanted(Semiring weights, String... properties) {
        PropertyReader reader = new PropertyReader(RandomAutomata.AB, weights, Budget.batch());
        return new WantedExample(
                RandomAutomata.AB,
                weights,
                Stream.of(properties).map(reader::read).toList());
    }

    private static Map<String, Boolean> byDefinition(Automaton automaton, Random random) {
        Dfa minimal = Dfa.minimalOfSupport(automaton, Budget.batch());
        List<List<Integer>> monoid = BruteForce.monoid(minimal);
        Map<String, Boolean> truths = new LinkedHashMap<>();
        LanguageClass smallest = BruteForce.classOf(minimal);
        truths.put("in bideterministic", smallest.isInside(LanguageClass.BIDETERMINISTIC));
        truths.put("in one-reversible", smallest.isInside(LanguageClass.ONE_REVERSIBLE));
        truths.put("in pin", smallest.isInside(LanguageClass.PIN_REVERSIBLE));
        truths.put("in ecom", smallest.isInside(LanguageClass.ECOM));
        truths.put(
                "aperiodic",
                monoid.stream()
                        .allMatch(m -> BruteForce.then(BruteForce.omega(m), m).equals(BruteForce.omega(m))));
        truths.put("group", monoid.stream().allMatch(m -> BruteForce.omega(m).equals(monoid.get(0))));
        truths.put(
                "commutative",
                monoid.stream()
                        .allMatch(m -> monoid.stream()
                                .allMatch(n -> BruteForce.then(m, n).equals(BruteForce.then(n, m)))));
        truths.put(
                "j-trivial",
                monoid.size()
                        == monoid.stream()
                                .map(m -> monoid.stream()
                                        .map(x -> BruteForce.then(x, m))
                                        .distinct()
                                        .flatMap(left -> monoid.stream().map(y -> BruteForce.then(left, y)))
                                        .collect(Collectors.toSet()))
                                .distinct()
                                .count());
        truths.put("monoid-size <= 5", monoid.size() <= 5);
        truths.put("monoid-size = 2", monoid.size() == 2);
        truths.put(
                "minimal-states > 2",
                WORDS.stream()
                                .limit(15)
                                .map(prefix -> WORDS.stream()
                                        .limit(15)
                                        .map(suffix -> BruteForce.accepts(automaton, prefix.then(suffix)))
                                        .toList())
                                .distinct()
                                .count()
                        > 2);
        truths.put("states < 3", automaton.size() < 3);
        truths.put("reversible", BruteForce.isReversible(automaton));
        truths.put("one-initial", automaton.initialStates().size() <= 1);
        Word word = RandomAutomata.pick(random, WORDS.subList(0, 3));
        truths.put("rejects " + word, !BruteForce.accepts(automaton, word));

        // With at most four states in the minimal DFA, these words are long enough to settle the rest.
        List<Word> longer = BruteForce.words(RandomAutomata.AB, 7);
        Set<String> accepted = longer.stream()
                .filter(each -> BruteForce.accepts(automaton, each))
                .map(each -> String.join("", each.letters()))
                .collect(Collectors.toSet());
        Set<String> onlyAs = IntStream.rangeClosed(0, 7).mapToObj("a"::repeat).collect(Collectors.toSet());
        truths.put("finite", accepted.stream().allMatch(each -> each.length() < minimal.size()));
        truths.put("subset of a*", onlyAs.containsAll(accepted));
        truths.put("superset of a*", accepted.containsAll(onlyAs));
        truths.put("equals a*", accepted.equals(onlyAs));
        if (automaton.semiring() instanceof Ring ring) {
            truths.put(
                    "rank = 2",
                    2
                            == BruteForce.rank(
                                    ring,
                                    WORDS.stream()
                                            .limit(7)
                                            .map(prefix -> WORDS.stream()
                                                    .limit(7)
                                                    .map(suffix ->
                                                            BruteForce.coefficient(automaton, prefix.then(suffix)))
                                                    .toList())
                                            .toList()));
        }
        return truths;
    }

    @Test
    void anAnswerIsCorrectExactlyIfItHasTheProperty() {
        Map<String, Set<Boolean>> seen = new HashMap<>();
        Trials.forSeeds(500, random -> {
            Semiring weights = RandomAutomata.pick(random, List.of(Semirings.B, Semirings.F2, Semirings.named("F3")));
            Automaton automaton = random.nextBoolean()
                    ? RandomAutomata.any(random, weights, 3)
                    : RandomAutomata.reversible(random, weights, 3);
            if (Dfa.minimalOfSupport(automaton, Budget.batch()).size() > 4) {
                return;
            }
            byDefinition(automaton, random).forEach((property, holds) -> {
                Grade plain = wanted(weights, property).grade(automaton, Budget.batch());
                Grade negated = wanted(weights, "not " + property).grade(automaton, Budget.batch());

                assertThat(List.of(plain.correct(), negated.correct()))
                        .as("%s of %s", property, automaton)
                        .containsExactly(holds, !holds);
                assertThat((holds ? negated : plain).findings()).hasSize(1);
                if (!holds && property.matches("finite|su.*")) {
                    assertThat(BruteForce.accepts(
                                    automaton, plain.findings().get(0).words().get(0)))
                            .isEqualTo(!property.startsWith("superset"));
                }
                seen.computeIfAbsent(property, unused -> new HashSet<>()).add(holds);
            });
        });

        assertThat(seen)
                .allSatisfy((property, outcomes) ->
                        assertThat(outcomes).as(property).hasSize(2));
    }

    @Test
    void theSearchNeverRulesOutWhatSomeAutomatonHas() {
        Trials.forSeeds(25, random -> {
            Automaton automaton = RandomAutomata.any(random, Semirings.B, 2);
            List<String> properties = new ArrayList<>(List.of("states = " + automaton.size()));
            byDefinition(automaton, random).forEach((property, holds) -> {
                if (!property.matches("reversible|one-initial")) {
                    properties.add((holds ? "" : "not ") + property);
                }
            });
            WantedExample wanted = wanted(Semirings.B, properties.toArray(String[]::new));

            assertThat(ExampleSearch.of(wanted).found())
                    .hasValueSatisfying(found -> assertThat(
                                    wanted.grade(found, Budget.batch()).correct())
                            .isTrue());
        });
    }

    @ParameterizedTest
    @CsvSource({"ANY, 2, 4113", "ONE_TARGET, 2, 1313", "DETERMINISTIC, 2, 665", "COMPLETE_DFA, 2, 67"})
    void theSmallAutomataAreAllDifferent(SmallAutomata.Sort sort, int states, int count) {
        SmallAutomata all = new SmallAutomata(Semirings.B, RandomAutomata.AB, states, sort);

        assertThat(all.stream().distinct().count()).isEqualTo(count);
        assertThat(all.count()).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            B ! states = 3; minimal-states = 8 ! found
            B ! in ecom; not in pin ! found
            B ! in pin; not in one-reversible; infinite ! found
            B ! group; not commutative ! found
            B ! equals Σ*abbΣ*; deterministic; complete ! found
            F2 ! reversible; not in pin; states <= 2 ! found
            Z ! rank = 3; reversible; rejects ε ! found
            B ! states = 2; minimal-states > 4 ! ruled out
            B ! minimal-states <= 2; not in ecom; commutative ! ruled out
            B ! reversible; states <= 2; not in pin ! ruled out
            B ! states = 1; not epsilon-free ! unknown
            """)
    void theSearchSaysOnlyWhatItKnows(String weights, String properties, String outcome) {
        ExampleSearch search = ExampleSearch.of(wanted(Semirings.named(weights), properties.split("; ", -1)));

        assertThat(search.found().isPresent() ? "found" : search.isRuledOut() ? "ruled out" : "unknown")
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            initial: p; final: p; p -a, b-> p; states: q, r ! 0
            initial: p; final: p, q, r; p -a, b-> q; q -a, b-> r; r -a, b-> p ! 0
            initial: p; final: q; p -a-> q; states: r ! 0
            initial: p; final: r; p -a, b-> p; p -a-> q; q -a, b-> r ! 0.15
            """)
    void creditStartsBeyondTheTrivialAutomata(String drawn, double score) {
        Automaton answer = Examples.automaton("alphabet: a, b; " + drawn);

        assertThat(wanted(Semirings.B, "states = 3", "minimal-states = 8")
                        .grade(answer, Budget.batch())
                        .score())
                .isEqualTo(score);
    }
}
