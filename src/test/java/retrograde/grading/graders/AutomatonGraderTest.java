package retrograde.grading.graders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Exercise;
import retrograde.grading.Finding;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;
import retrograde.grading.credit.Shares;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.Exercises;
import retrograde.testing.RandomAutomata;

class AutomatonGraderTest {
    private static Goal reversible(Automaton reference, Semiring weights, Automaton... shown) {
        return new Goal(reference, weights, Set.of(Requirement.REVERSIBLE), OptionalInt.empty(), List.of(shown));
    }

    private static Grade grade(Goal goal, Automaton answer) {
        return new AutomatonGrader(goal, Shares.USUAL).grade(answer, Budget.interactive());
    }

    private static Grade grade(String language, String answer) {
        Automaton automaton = Examples.automaton("alphabet: a, b; " + answer);
        return grade(reversible(Examples.language(language), automaton.semiring()), automaton);
    }

    private static List<String> kinds(Grade grade) {
        return grade.findings().stream().map(Finding::kind).toList();
    }

    private static Semiring weights(Random random) {
        return RandomAutomata.pick(
                random, List.of(B, F2, Semirings.named("Z/3"), Semirings.named("Z/4"), Semirings.named("GF(4)")));
    }

    private static boolean acceptsAllOrNothing(Automaton automaton) {
        return Dfa.minimal(automaton, Budget.batch()).size() == 1;
    }

    @Test
    void anAnswerIsCorrectExactlyWhenItIsReversibleAndBehavesAlike() {
        forSeeds(600, random -> {
            Semiring weights = weights(random);
            Automaton reference = RandomAutomata.reversible(random, weights, 3);
            Automaton answer = switch (random.nextInt(3)) {
                case 0 -> Examples.renamed(reference, random);
                case 1 -> Dfa.minimal(reference, Budget.batch()).toAutomaton(Budget.batch());
                default -> RandomAutomata.any(random, weights, 3);
            };
            Grade grade = grade(reversible(reference, weights), answer);
            boolean alike = Dfa.minimal(reference, Budget.batch()).equals(Dfa.minimal(answer, Budget.batch()));
            assertThat(grade.correct()).isEqualTo(alike && BruteForce.isReversible(answer));
            assertThat(grade.score() == 1).isEqualTo(grade.correct());
            assertThat(grade.score()).isBetween(0.0, alike && !grade.correct() ? 0.7 : 1);
            assertThat(grade.findings())
                    .filteredOn(finding -> finding.kind().equals("wrong-word"))
                    .hasSizeBetween(alike ? 0 : 1, alike ? 0 : 2)
                    .extracting(finding -> new Word(finding.word()))
                    .allMatch(word ->
                            !BruteForce.coefficient(reference, word).equals(BruteForce.coefficient(answer, word)));
        });
    }

    @Test
    void renamingStatesNeverChangesAScore() {
        forSeeds(500, random -> {
            Semiring weights = weights(random);
            Automaton shown = RandomAutomata.any(random, weights, 4);
            Goal goal = reversible(
                    RandomAutomata.reversible(random, random.nextBoolean() ? B : weights, 3), weights, shown);
            Automaton answer = random.nextInt(5) == 0 ? shown : RandomAutomata.any(random, weights, 4);
            Grade first = grade(goal, answer);
            Grade second = grade(goal, Examples.renamed(answer, random));
            assertThat(second.score()).isEqualTo(first.score());
            assertThat(second.distance()).isEqualTo(first.distance());
            assertThat(second.explanation()).isEqualTo(first.explanation());
        });
    }

    @Test
    void oneSlipInAReversibleAnswerIsOneChangeAndEarnsAQuarterAtLeast() {
        forSeeds(800, random -> {
            Semiring weights = weights(random);
            Automaton reference = RandomAutomata.reversible(random, weights, 5);
            Automaton.Builder slipped = reference.toBuilder();
            int state = random.nextInt(reference.size());
            int edit = reference.transitions().isEmpty() ? random.nextInt(3) : random.nextInt(6);
            switch (edit) {
                case 0 -> slipped.setFinal(state, reference.isFinal(state) ? weights.zero() : weights.one());
                case 1 -> slipped.setInitial(state, reference.isInitial(state) ? weights.zero() : weights.one());
                case 2 ->
                    slipped.addTransition(state, random.nextInt(2), random.nextInt(reference.size()), weights.one());
                default -> {
                    Transition t = RandomAutomata.pick(random, reference.transitions());
                    slipped.removeTransition(t);
                    if (edit > 3) {
                        slipped.addTransition(
                                t.from(),
                                edit == 4 ? t.letter() : 1 - t.letter(),
                                edit == 4 ? state : t.to(),
                                t.weight());
                    }
                }
            }
            Automaton answer = slipped.build();
            boolean merged = edit > 3
                    && answer.transitions().size() < reference.transitions().size();
            boolean isLoneArrow = answer.transitions().stream()
                            .map(t -> List.of(t.from(), t.to()))
                            .distinct()
                            .count()
                    == 1;
            if (!acceptsAllOrNothing(answer) && !merged && !isLoneArrow) {
                Grade grade = grade(reversible(reference, weights), answer);
                assertThat(grade.distance()).as("%s for %s", answer, reference).isBetween(0, 1);
                assertThat(grade.score()).as("%s for %s", answer, reference).isGreaterThanOrEqualTo(0.25);
            }
        });
    }

    @Test
    void acceptingEverythingOrNothingOrHandingBackTheStatementEarnsNothing() {
        forSeeds(300, random -> {
            Semiring weights = weights(random);
            Automaton reference = RandomAutomata.reversible(random, B, 4);
            Automaton shown = Dfa.minimal(reference, Budget.batch())
                    .characteristic(weights)
                    .toCompleteAutomaton(Budget.batch());
            Goal goal = reversible(reference, weights, shown);
            Stream.of(weights.zero(), weights.one())
                    .map(value -> Constructions.constant(weights, RandomAutomata.AB, value))
                    .forEach(blanket ->
                            assertThat(grade(goal, blanket)).matches(grade -> grade.correct() || grade.score() == 0));
            assertThat(grade(goal, Examples.renamed(shown, random)))
                    .matches(grade -> grade.correct() || grade.score() == 0);
        });
    }

    @Test
    void aClashNamesItsLetterAndStatesAndARightLanguageIsSaidToBeRight() {
        Grade grade = grade("aa|ba|ab", "initial: p; final: q3; p -a-> q1; p -b-> q2; q1 -a, b-> q3; q2 -a-> q3");
        assertThat(kinds(grade)).containsExactly("right-behaviour", "not-reversible", "clash-off-cycle");
        Finding clash = grade.findings().get(1);
        assertThat(clash.message()).startsWith("“q1” and “q2” both go to “q3” on “a”");
        assertThat(clash.letter()).isEqualTo("a");
        assertThat(clash.states()).containsExactly("q1", "q2", "q3");
    }

    @Test
    void bothAWronglyAcceptedAndAWronglyRejectedWordAreGiven() {
        assertThat(grade("(aa)*", "initial: p; final: p; p -a-> q; q -a-> r; r -a-> p")
                        .findings())
                .filteredOn(finding -> finding.kind().equals("wrong-word"))
                .extracting(Finding::message)
                .containsExactly(
                        "Your answer rejects the word “aa”, which is in the language.",
                        "Your answer accepts the word “aaa”, which is not in the language.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            trap-state              ! a*b          ! initial: p; final: q; p -a-> p; p -b-> q; q -a, b-> t; t -a, b-> t
            only-epsilon            ! aa*          ! weights: F2; initial: p; final: p; p -a-> p
            complement              ! (b|ab*a)*    ! initial: p; final: q; p -a-> q; q -a-> p; p -b-> p; q -b-> q
            mirror-image            ! a*b          ! initial: p; final: q; p -b-> q; q -a-> q
            runs-cancel             ! a*b|ab*      ! weights: F2; initial: p, r; final: q, s; p -a-> p; p -b-> q; r -a-> s; s -b-> s
            one-slip                ! (ab)*        ! initial: p; final: p; p -a-> q; q -a-> p
            no-reversible-automaton ! (aab)*       ! initial: p; final: p, q; p -a-> p; p -b-> q; q -b-> q
            not-reversible          ! a            ! initial: p; final: r; p -ε-> q; q -a-> r
            """)
    void theUsualMistakesAreRecognised(String kind, String language, String answer) {
        assertThat(kinds(grade(language, answer))).contains(kind);
    }

    @Test
    void aWrongCoefficientComesWithItsRunsAndTheirSum() {
        Automaton wanted = Examples.automaton("weights: Z/5; initial: p; final: p; p -a-> p");
        Grade grade = grade(
                reversible(wanted, wanted.semiring()),
                Examples.automaton("weights: Z/5; initial: p, q; final: p, q:2; p -a-> p; q -a-> q"));
        assertThat(grade.findings().get(0).message()).contains("coefficient 3, but it should be 1", "1 + 2 = 3");
        assertThat(grade.findings().get(0).runs())
                .extracting(Finding.NamedRun::weight)
                .containsExactly("1", "2");
        assertThat(kinds(grade)).contains("right-support");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            MINIMAL         ! true  ! initial: p; final: q; p -a-> q; q -a-> q
            MINIMAL         ! true  ! initial: p; final: q; p -a-> q; q -a-> q; p -b-> t; q -b-> t; t -a, b-> t
            MINIMAL         ! false ! initial: p; final: q, r; p -a-> q; q -a-> r; r -a-> r
            MINIMAL         ! false ! initial: p; final: q; p -a-> q; q -a-> q; p -b-> t; q -b-> u
            MINIMAL         ! false ! initial: p; final: q; p -a-> q; q -a-> q; states: lost
            DETERMINISTIC   ! false ! initial: p; final: q; p -a-> p; p -a-> q
            DETERMINISTIC   ! false ! initial: p, r; final: q; p -a-> q; q -a-> q
            ONE_INITIAL     ! true  ! initial: p; final: q; p -a-> p; p -a-> q
            BIDETERMINISTIC ! false ! initial: p; final: q; p -a-> q; q -a-> q
            """)
    void eachRequirementIsHeldAgainstTheDrawing(Requirement requirement, boolean correct, String answer) {
        Goal goal = new Goal(Examples.language("aa*"), B, Set.of(requirement), OptionalInt.empty(), List.of());
        assertThat(grade(goal, Examples.automaton("alphabet: a, b; " + answer)).correct())
                .isEqualTo(correct);
    }

    @Test
    void anAnswerThatOutrunsTheBudgetGetsNoGrade() {
        Goal goal = reversible(Examples.language("(ab)*"), B);
        assertThatThrownBy(
                        () -> new AutomatonGrader(goal, Shares.USUAL).grade(Examples.language("(ab)*"), Budget.of(10)))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void bideterminismAllowsOneFinalStateAndNoMore() {
        Exercise exercise = Exercises.construct("(ab)*", "require: [bideterministic]");
        String cycle = "initial: p; final: p; p -a-> q; q -b-> p";
        assertThat(Exercises.grade(exercise, cycle).correct()).isTrue();
        assertThat(Exercises.grade(exercise, cycle + "; final: x").correct()).isFalse();
    }
}
