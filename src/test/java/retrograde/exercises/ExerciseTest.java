package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

class ExerciseTest {
    private static final String HEAD = "title: T\nstatement: S\n";

    private static Exercise exercise(String keys) {
        return ExerciseFile.read("test", HEAD + keys.replace("; ", "\n"));
    }

    private static Grade grade(Exercise exercise, String answer) {
        return exercise.grade(answer.replace("; ", "\n").getBytes(UTF_8), Budget.interactive());
    }

    private static Grade grade(String bundled, String answer) {
        return grade(Catalogue.bundled().exercise(bundled).orElseThrow(), answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            language: a*; maxstates: 2                       ! Line 4. In “maxstates”: This key is not known
            language: a*; language: b*                       ! given twice
            language: (a                                     ! In “language”
            language: a*; require: [reversable]              ! “reversable” is not one of
            language: a*; weights: Z                         ! undecidable
            language: a*; maxStates: two                     ! whole number
            language: a*; alphabet: [b]                      ! In “language”
            language: a*; accepts: [ε]; rejects: [aa]        ! The reference accepts aa
            kind: essay                                      ! not one of construct
            alphabet: [a]                                    ! Give either
            language: *a                                     ! not valid YAML
            kind: repair; given: a*                          ! this is an expression
            kind: choice; options: []                        ! Expected 2 to 10
            language: a*; allowImpossible: true              ! requires a reversible automaton
            """)
    void aFaultyFileIsRefusedWithItsCause(String keys, String cause) {
        assertThatThrownBy(() -> exercise(keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void noBreakSpacesFromAWebPageSeparateKeysAndIndent() {
        String keys = "language: a*; hints:;   - Loop.; solution: |;   One.".replace("; ", "\n");
        assertThat(ExerciseFile.tree(keys.replace(' ', '\u00a0')))
                .isEqualTo(Map.of("language", "a*", "hints", List.of("Loop."), "solution", "One."));
    }

    @Test
    void lettersThatYamlWouldTakeForNumbersOrFlagsStayLetters() {
        Exercise exercise = exercise("alphabet: [010, 00, no]; language: 010 no");
        assertThat(exercise.form().automaton().orElseThrow().alphabet().letters())
                .containsExactly("010", "00", "no");
        assertThat(ExerciseFile.read("again", ExerciseFile.write(ExerciseFile.tree(exercise.source())))
                        .conditions())
                .isEqualTo(exercise.conditions());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            language: aa*; require: [reversible]                        ! Use the weights F2
            language: a*b*; require: [reversible]; weights: Z/6         ! do not commute
            language: a*|b*; require: [reversible, one-initial]         ! Allow several initial states
            language: a|aa; require: [bideterministic]                  ! in place of “bideterministic”
            language: (aaa)*; require: [reversible]; maxStates: 2       ! has 3 states
            language: a|ba; require: [reversible, minimal]              ! minimal deterministic automaton is not reversible
            language: a*; model: "initial: p"                           ! The model answer should be correct
            language: a*; answers: [{answer: "regex: a*", correct: no}] ! Test answer 1 should be wrong
            kind: witness; witness: ecom; given: (ab)*                  ! the idempotents commute
            """)
    void anExerciseThatCannotBeSolvedAsStatedFailsItsCheck(String keys, String advice) {
        assertThat(ExerciseCheck.of(exercise(keys)).problems())
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void whereImpossibleIsAllowedEveryLanguageHasAnAnswer() {
        forSeeds(300, random -> {
            Map<String, Object> file = Map.of(
                    "title",
                    "T",
                    "statement",
                    "S",
                    "weights",
                    RandomAutomata.pick(random, List.of("B", "F2")),
                    "reference",
                    "weights: B\n" + TextWriter.write(RandomAutomata.deterministic(random, 4)),
                    "require",
                    random.nextBoolean() ? List.of("reversible") : List.of("reversible", "one-initial"),
                    "allowImpossible",
                    true);
            assertThat(ExerciseCheck.of(ExerciseFile.read("test", ExerciseFile.write(file)))
                            .problems())
                    .isEmpty();
        });
    }

    @Test
    void noWitnessIsAcceptedAgainstALanguageThatHasAnAutomaton() {
        List<Word> words = BruteForce.words(RandomAutomata.AB, 3);
        forSeeds(200, random -> {
            boolean oneInitial = random.nextBoolean();
            Automaton solution = oneInitial
                    ? RandomAutomata.reversibleWithOneInitial(random, B, 4)
                    : RandomAutomata.reversible(random, B, 4);
            Exercise exercise = ExerciseFile.read(
                    "test",
                    ExerciseFile.write(Map.of(
                            "title",
                            "T",
                            "statement",
                            "S",
                            "reference",
                            TextWriter.write(solution),
                            "allowImpossible",
                            true,
                            "require",
                            oneInitial ? List.of("reversible", "one-initial") : List.of("reversible"))));
            for (int tries = 0; tries < 10; tries++) {
                String v = random.nextBoolean()
                        ? ""
                        : RandomAutomata.pick(random, words).toString();
                String claim = exercise.form()
                        .encode(
                                RandomAutomata.pick(random, words).toString(),
                                v,
                                RandomAutomata.pick(random, words).toString(),
                                RandomAutomata.pick(random, words).toString());
                assertThat(grade(exercise, claim).score()).isZero();
            }
        });
    }

    @Test
    void aDerivedExpressionHasTheAutomatonsLanguage() {
        forSeeds(300, random -> {
            Automaton automaton = RandomAutomata.any(random, B, 4);
            assertThat(Examples.minimal(ExpressionWriter.write(automaton, Budget.batch())))
                    .isEqualTo(Dfa.minimal(automaton, Budget.batch()));
        });
    }

    @Test
    void aLanguageAsksForTheSupportAndAWeightedReferenceForTheSeries() {
        String doubled = "initial: p; final: p:2; p -a-> p";
        assertThat(grade(exercise("weights: Z/3; language: a*"), doubled).correct())
                .isTrue();
        assertThat(grade(exercise("weights: Z/3; reference: |;   initial: p;   final: p;   p -a-> p"), doubled)
                        .correct())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            last-letter-wins            ! u: ab; v: bba         ! 1
            last-letter-wins            ! U = a; V = ba         ! 0
            at-least-two-letters        ! u: aa                 ! 1
            contains-an-a-over-b        ! Impossible.; u: ab    ! 1
            contains-an-a-over-b        ! impossible; u: a; v: ε; x: ε; y: ε ! 1
            one-start-only              ! impossible; u: a; v: eps; y: bb ! 1
            zero-divisors               ! 1: -3; 2: 7; 3: 2; 4: 5 ! 0.75
            idempotents-of-sorted-words ! {eps, aaa, b, bab}    ! 1
            idempotents-of-sorted-words ! a, b, ab              ! 0.4
            count-up-to-three           ! 4                     ! 1
            spot-the-clash              ! c a                   ! 1
            spot-the-clash              ! a                     ! 0
            no-two-bs                   ! (b|ε)(a|ab)*          ! 1
            no-two-bs                   ! regex: ~(Σ*bbΣ*)      ! 1
            classify-finite             ! onereversible         ! 1
            a-plus-over-z3              ! initial: p, q; final: p, q; p -a-> p ! 0.75
            ab-star                     ! regex: (ab)*          ! 0
            a-plus-over-f2              ! weights: Z/3; initial: p, q; final: p, q:2; p -a-> p ! 0
            """)
    void anyValidAnswerIsAcceptedInAnyFairSpelling(String id, String answer, double score) {
        assertThat(grade(id, answer).score()).isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            last-letter-wins     ! u: a              ! “v” is empty
            last-letter-wins     ! u: c; v: a        ! In the field “u”
            contains-an-a-over-b ! impossible        ! needs a witness
            ab-star              ! impossible        ! not among its answers
            zero-divisors        ! 3, 1, 2, 0        ! Expected each line
            idempotents-of-sorted-words ! a b ba     ! one word or several
            idempotents-of-sorted-words ! ε, a, b ba ! one word or several
            count-up-to-three    ! four              ! whole number
            spot-the-clash       ! z                 ! not an option
            no-two-bs            ! initial: p; final: p; p -a-> p ! asks for a regular expression
            """)
    void anAnswerThatCannotBeReadGetsTheCauseAndNoGrade(String id, String answer, String cause) {
        assertThatThrownBy(() -> grade(id, answer))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void allOrNothingTakesAwayPartialCreditAndKeepsTheFindings() {
        String slip = "initial: p; final: q; p -a-> q; q -b-> p";
        assertThat(grade(exercise("language: (ab)*"), slip).score()).isEqualTo(0.55);
        assertThat(grade(exercise("language: (ab)*; scoring: all-or-nothing"), slip))
                .matches(grade -> grade.score() == 0 && !grade.findings().isEmpty());
    }

    @Test
    void answersWithOneBehaviourShareAKey() {
        Exercise exercise = exercise("language: (ab)*");
        Function<String, String> key =
                answer -> exercise.mark(answer.replace("; ", "\n").getBytes(UTF_8), Budget.interactive())
                        .behaviourKey()
                        .orElseThrow();
        assertThat(key.apply("initial: p; final: p; p -a-> p"))
                .isEqualTo(key.apply("regex: (aa)*|a(aa)*"))
                .isNotEqualTo(key.apply("regex: (aa)*"));
    }

    @Test
    void aDamagedFileGivesOnlyTheReadersOwnErrors() {
        List<Exercise> all = Catalogue.bundled().exercises();
        forSeeds(1500, random -> {
            StringBuilder text =
                    new StringBuilder(RandomAutomata.pick(random, all).source());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(12)),
                        RandomAutomata.pick(
                                random,
                                List.of(
                                        "", ":", "\n", "[", "- ", "&a ", "*a", "!!x ", "0", "ε", "{", "? ",
                                        "\n---\n")));
            }
            Throwable thrown = catchThrowable(() -> ExerciseCheck.of(ExerciseFile.read("test", text.toString())));
            assertThat(thrown)
                    .matches(
                            failure -> failure == null
                                    || failure instanceof InputException
                                    || failure instanceof LimitExceededException,
                            String.valueOf(thrown));
        });
    }

    @Test
    void aBlankCoefficientIsCalledByItsWord() {
        Exercise exercise = ExerciseFile.read(
                "t", "title: T\nkind: coefficients\nstatement: S\ngiven: a*\nweights: B\nwords: [a, aa]\n");

        assertThatThrownBy(() -> grade(exercise, "2: 1")).hasMessage("The coefficient of “a” is empty.");
    }
}
