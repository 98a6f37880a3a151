package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Exercises.construct;
import static retrograde.testing.Exercises.grade;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.par.LimitedNfa;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** The requirements of ordinary homework, and limits on the states of an NFA. */
class RequirementsTest {
    private static final List<Requirement> ORDINARY = List.of(
            Requirement.ONE_INITIAL,
            Requirement.COMPLETE,
            Requirement.EPSILON_FREE,
            Requirement.UNAMBIGUOUS,
            Requirement.ONE_FINAL);

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            complete     ! initial: p; final: p; p -a-> p                     ! not-complete     ! “p” has no transition on “b”
            epsilon-free ! initial: p; final: q; p -a-> p; p -ε-> q           ! not-epsilon-free ! from “p” to “q”
            unambiguous  ! initial: p; final: p, q; p -a-> p, q               ! ambiguous        ! “a” has two accepting runs, which part at “p”
            unambiguous  ! initial: p, q; final: p, q; p -a-> p               ! ambiguous        ! start in “p” and “q”
            unambiguous  ! initial: p; final: p; p -a-> p; p -ε-> p           ! ambiguous        ! “ε” has two
            one-final    ! initial: p; final: p, q; p -a-> q; q -a-> q        ! several-final    ! “p” and “q”
            """)
    void aMissedRequirementIsNamedWithItsPlace(String required, String answer, String kind, String message) {
        assertThat(grade(construct("a*", ""), answer).correct()).isTrue();
        Grade grade = grade(construct("a*", "require: [" + required + "]"), answer);
        assertThat(grade.correct()).isFalse();
        assertThat(grade.findings()).anySatisfy(finding -> {
            assertThat(finding.kind()).isEqualTo(kind);
            assertThat(finding.message()).contains(message);
            assertThat(finding.states()).contains("p");
        });
    }

    @Test
    void anAutomatonWithoutStatesIsNotComplete() {
        assertThat(grade(construct("∅", "require: [complete]"), "initial:; final:")
                        .correct())
                .isFalse();
    }

    @Test
    void aModelAnswerIsFoundForEveryMixOfRequirementsThatAllLanguagesCanMeet() {
        forSeeds(200, random -> {
            Automaton reference = RandomAutomata.any(random, B, 3);
            List<String> required = ORDINARY.stream()
                    .filter(each -> random.nextBoolean())
                    .map(Requirement::id)
                    .toList();
            Exercise exercise = ExerciseFile.read(
                    "",
                    ExerciseFile.write(Map.of(
                            "title",
                            "T",
                            "statement",
                            "S",
                            "reference",
                            TextWriter.write(reference),
                            "require",
                            required)));
            // One state is then both initial and final, so the language is its own star.
            boolean mayBeImpossible = required.containsAll(List.of("one-initial", "one-final", "epsilon-free"))
                    && BruteForce.accepts(reference, Word.EMPTY);
            if (!mayBeImpossible) {
                assertThat(ExerciseCheck.of(exercise).problems())
                        .as("%s, %s", reference, required)
                        .isEmpty();
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Σ*abbaΣ*                    ! maxStates: 5
            Σ*aΣ^19                     ! maxStates: 21
            (a*ba*b)*a*|b*ab*ab*        ! maxStates: 6; require: [one-initial]
            (aa)*|(aaa)*|b*             ! maxStates: 6
            Σ*aΣ|Σ*bb                   ! maxStates: 4; require: [unambiguous, one-final]
            a*b*a^+                     ! maxStates: 3; require: [one-initial]
            (a|bb)*                     ! require: [one-initial, one-final, epsilon-free]
            (aa|b)*                     ! require: [minimal, complete]
            b*(ab*ab*)*                 ! require: [reversible, complete, one-final]
            a^+                         ! weights: F2; require: [complete, one-final]
            """)
    void theseNeedNoModel(String language, String keys) {
        assertThat(ExerciseCheck.of(construct(language, keys)).problems()).isEmpty();
    }

    @Test
    void theSearchAgreesWithTryingEveryAutomatonOfTwoStates() {
        Map<Dfa, List<Automaton>> byLanguage = IntStream.range(0, 1 << 12)
                .mapToObj(RequirementsTest::twoStates)
                .collect(Collectors.groupingBy(nfa -> Dfa.minimal(nfa, Budget.batch())));
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(300, random -> {
            Automaton reference = RandomAutomata.any(random, B, 3);
            Set<Requirement> required = ORDINARY.stream()
                    .filter(each -> each == Requirement.EPSILON_FREE || random.nextInt(3) == 0)
                    .collect(Collectors.toSet());
            Goal goal = new Goal(reference, B, required, OptionalInt.of(2), List.of());
            boolean exists = byLanguage.getOrDefault(Dfa.minimal(reference, Budget.batch()), List.of()).stream()
                    .anyMatch(nfa -> goal.isMetBy(nfa, Budget.batch()));
            LimitedNfa searched = LimitedNfa.search(goal);
            assertThat(searched.isRuledOut()).as("%s, %s", reference, required).isEqualTo(!exists);
            assertThat(searched.found()
                            .filter(nfa -> goal.isMetBy(nfa, Budget.batch()))
                            .isPresent())
                    .isEqualTo(exists);
            outcomes.add(exists);
        });
        assertThat(outcomes).hasSize(2);
    }

    private static Automaton twoStates(int bits) {
        IntFunction<Weight> bit = place -> ((bits >> place) & 1) == 1 ? B.one() : B.zero();
        Automaton.Builder nfa = Automaton.builder(B, RandomAutomata.AB);
        nfa.addState("p", bit.apply(8), bit.apply(9));
        nfa.addState("q", bit.apply(10), bit.apply(11));
        IntStream.range(0, 8).forEach(i -> nfa.addTransition(i & 1, (i >> 1) & 1, i >> 2, bit.apply(i)));
        return nfa.build();
    }

    @Test
    void aLimitThatNoNfaMeetsIsRefused() {
        assertThat(ExerciseCheck.of(construct("Σ*aΣΣ", "maxStates: 3")).problems())
                .singleElement()
                .asString()
                .contains("No automaton with at most 3 states");
    }

    @Test
    void aHalfDrawnTrapEarnsMoreThanNoneAndIsInAnotherGroup() {
        Exercise exercise = construct("abab", "require: [deterministic, complete]");
        String chain = "initial: 0\nfinal: 4\n0 -a-> 1 -b-> 2 -a-> 3 -b-> 4\n";
        Exercise.Marked none = exercise.mark(chain.getBytes(UTF_8), Budget.interactive());
        Exercise.Marked half = exercise.mark(
                (chain + "0 -b-> t\n1 -a-> t\n2 -b-> t\n3 -a-> t\n4 -a, b-> t\nt -a-> t").getBytes(UTF_8),
                Budget.interactive());
        assertThat(half.grade().score()).isGreaterThan(none.grade().score());
        assertThat(half.behaviourKey()).isNotEqualTo(none.behaviourKey());
    }
}
