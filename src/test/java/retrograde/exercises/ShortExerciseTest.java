package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Exercises.grade;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.FieldOrder;
import retrograde.formats.core.InputException;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

class ShortExerciseTest {
    private static final String DFA =
            "initial: q1; final: q2; q1 -a-> q2; q1 -b-> q1; q2 -a, b-> q3; q3 -a-> q2; q3 -b-> q1";
    private static final String NFA = "initial: p; final: s; p -ε-> q; q -ε-> r; p -a-> p; r -b-> s; s -ε-> q";
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 4);

    /** Each question is the inside of a YAML map. */
    private static Exercise asking(String given, String... questions) {
        return ExerciseFile.read(
                "test",
                "format: 2\ntitle: T\nstatement: S\nkind: short\nalphabet: [a, b]\n"
                        + (given.isEmpty()
                                ? ""
                                : "given: |\n" + given.replace("; ", "\n").indent(2))
                        + Stream.of(questions)
                                .map(question -> "  - {" + question + "}\n")
                                .collect(Collectors.joining("", "questions:\n", "")));
    }

    private static void right(Exercise exercise, String... answers) {
        assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
        assertThat(answers)
                .allSatisfy(answer -> assertThat(grade(exercise, answer).findings())
                        .as(answer)
                        .isEmpty());
    }

    private static double wrong(Exercise exercise, String answer, String said) {
        Grade grade = grade(exercise, answer);
        assertThat(grade.correct()).as(answer).isFalse();
        assertThat(grade.findings().get(0).message()).contains(said);
        return grade.score();
    }

    private static void refused(Exercise exercise, String answer, String said) {
        assertThatThrownBy(() -> grade(exercise, answer))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(said);
    }

    @Test
    void statesAreReadInTheUsualSpellingsAndAWrongMethodIsNamed() {
        Exercise closure = asking(NFA, "ask: reached, word: ε");
        right(closure, "{p,q,r}", "r q p", "pqr", "\\{p, q, r\\}");
        wrong(closure, "{q, r}", "leave out the state that you start in");
        wrong(closure, "{p, q}", "only one ε-transition");
        wrong(closure, "∅", "missing");
        refused(closure, "{p, x}", "They are called p");
        right(asking(NFA, "ask: reached, word: ba"), "{}", "∅", "none");
        Exercise one = asking(DFA, "ask: reached, word: ab, from: q2");
        right(one, "q1", "q_1", "q₁");
        wrong(one, "q3", "start from the initial state");
        refused(one, "{q1}", "not a set");
        right(
                asking("initial: {x,y}; final: {x,y}, {x}; {x,y} -a-> {x}; {x} -b-> ∅", "ask: final"),
                "{{x,y}, {x}}",
                "{x}, {x, y}");
        right(
                asking("", "ask: states, text: T, among: '(p,0), (p,1), (q,0)', answer: '(p,1), (q,0)'"),
                "{(q, 0), (p, 1)}");
        right(asking("initial: 1; final: 1, 2; 1 -a-> 2 -a-> 12", "ask: final"), "1 2", "{2,1}");
    }

    @Test
    void eachQuestionCountsAlikeAndATableSharesItsPart() {
        Exercise exercise = asking(DFA, "ask: initial", "ask: transitions", "ask: accepts, word: aab", "ask: alphabet");
        String all = exercise.modelAnswer(Budget.interactive());
        right(exercise, all);
        assertThat(wrong(exercise, all.replace("2.3.2: q1", "2.3.2: q3"), "Question 2, row “q3”, column “b”"))
                .isEqualTo(0.95);
        assertThat(wrong(exercise, "1: q1", "not answered")).isEqualTo(0.25);
        refused(exercise, "3: perhaps", "yes or no");
        refused(exercise, "1:", "empty");
        assertThat(exercise.prompt()).contains("automaton still");
        Exercise stated = asking("", "ask: table, text: T, rows: [x, y], columns: [u, v], answer: '1 | 1/2; 0 | -3'");
        right(stated, "1.1.1: 1; 1.1.2: 0.5; 1.2.1: 0; 1.2.2: −3");
    }

    @Test
    void anAnswerFollowsItsQuestionWhenTheAuthorReordersThem() {
        Exercise before =
                asking(DFA, "ask: initial", "ask: transitions", "ask: accepts, word: a", "ask: accepts, word: b");
        Exercise after =
                asking(DFA, "ask: accepts, word: b", "ask: accepts, word: a", "ask: initial", "ask: transitions");
        byte[] answer = before.modelAnswer(Budget.interactive()).getBytes(UTF_8);
        assertThat(FieldOrder.carry(answer, before.form(), after.form()).orElseThrow())
                .asString(UTF_8)
                .isEqualTo(after.modelAnswer(Budget.interactive()));
        assertThat(FieldOrder.carry(
                        answer, before.form(), asking(DFA, "ask: final").form()))
                .isEmpty();
    }

    @Test
    void wordsRunsAndCounterexamplesAreMarkedByTheirDefinitions() {
        forSeeds(40, random -> {
            Automaton given = RandomAutomata.any(random, B, 3);
            String text = TextWriter.write(given);
            Predicate<Word> accepts = word -> BruteForce.accepts(given, word);
            Predicate<Word> due = word -> word.toString().contains("ab");
            Map<String, Predicate<Word>> definitions = Map.of(
                    "ask: words-in",
                    accepts,
                    "ask: words-out",
                    accepts.negate(),
                    "ask: counterexample, language: Σ*abΣ*",
                    word -> accepts.test(word) != due.test(word),
                    "ask: wrongly-accepted, language: Σ*abΣ*",
                    accepts.and(due.negate()),
                    "ask: wrongly-rejected, language: Σ*abΣ*",
                    due.and(accepts.negate()),
                    "ask: suffix, words: [a, bb]",
                    word -> accepts.test(Word.of("a").then(word))
                            != accepts.test(Word.of("b", "b").then(word)));
            definitions.forEach((question, wanted) -> {
                Exercise exercise = asking(text, question);
                WORDS.forEach(
                        word -> assertThat(grade(exercise, word.toString()).correct())
                                .as("%s, %s", question, word)
                                .isEqualTo(wanted.test(word)));
                if (!question.startsWith("ask: words")) {
                    right(exercise);
                    assertThat(grade(exercise, "none").correct()
                                    && WORDS.stream().anyMatch(wanted))
                            .isFalse();
                }
            });
            Word word = RandomAutomata.pick(random, WORDS);
            Exercise run = asking(text, "ask: run, word: " + word);
            if (run.form().fields().get(0).label().startsWith("An accepting")) {
                assertThat(ExerciseCheck.of(run).passed()).isEqualTo(accepts.test(word));
            }
        });
    }

    @Test
    void aRunIsCheckedStepByStep() {
        Exercise exercise = asking(DFA, "ask: run, word: aab");
        right(exercise, "q1, q2, q3, q1", "q1 -> q2 → q3 q1");
        wrong(exercise, "q2, q3, q1", "starts in an initial state");
        wrong(exercise, "q1, q2, q2, q3", "Step 2");
        wrong(exercise, "q1, q2, q3", "stops before");
        wrong(exercise, "q1, q2, q3, q1, q1", "goes on");
        right(asking(NFA, "ask: run, word: ab"), "p p q r s");
        wrong(asking(NFA, "ask: run, word: ab"), "p p q r s q", "not final");
    }

    @Test
    void severalWordsEarnTheirShares() {
        Exercise exercise = asking("", "ask: words-in, count: 2, language: a*b");
        right(exercise, "b, a^5 b", "{ab, aab}");
        assertThat(wrong(exercise, "ab, ba", "“ba” is not")).isEqualTo(0.5);
        assertThat(wrong(exercise, "aab, a^2b", "different")).isEqualTo(0.5);
        refused(exercise, "b, ab, aab", "two words");
        refused(exercise, "b, a^99999999999", "at most 1000");
        assertThat(ExerciseCheck.of(asking("", "ask: words-in, count: 2, language: ab"))
                        .problems())
                .singleElement()
                .asString()
                .contains("Too few");
    }

    @Test
    void aPatternHoldsJustTheWordsThatItDescribes() {
        Function<String, Integer> as = word -> word.replace("b", "").length();
        Map<String, Predicate<String>> patterns = Map.of(
                "a^n b^(2n)", word -> word.matches("a*b*") && word.length() == 3 * as.apply(word),
                "a^i b^j', where: 'i != j", word -> word.matches("a*b*") && word.length() != 2 * as.apply(word),
                "a^(n^2)", word -> word.matches("|a|aaaa"),
                "(ab)^(m+n) a^n", word -> word.matches("(ab)*|(ab)+a|ab(ab)+aa"),
                "ww", word -> word.matches("(.*)\\1"),
                "w^R b w",
                        word -> word.length() % 2 == 1
                                && word.charAt(word.length() / 2) == 'b'
                                && word.contentEquals(new StringBuilder(word).reverse()));
        patterns.forEach((pattern, inside) -> {
            Exercise exercise = asking("", "ask: words-in, pattern: '" + pattern + "'");
            BruteForce.words(RandomAutomata.AB, 7)
                    .forEach(word -> assertThat(grade(exercise, word.toString()).correct())
                            .as("%s, %s", pattern, word)
                            .isEqualTo(inside.test(String.join("", word.letters()))));
        });
        Exercise suffix = asking("", "ask: suffix, pattern: a^n b^n, words: [a^2, a^5]");
        right(suffix, "bb", "b^5", "a b^3");
        wrong(suffix, "b", "Neither “aab” nor “aaaaab”");
    }

    @Test
    void aFormulaMayBeWrittenInAnyWayThatHasTheSameValues() {
        Exercise update =
                asking("", "ask: formula, text: T, variables: 'x 0..6, x1 0..6', answer: '(x, (x + x1) mod 7)'");
        right(update, "(x mod 7, x1 + x mod 7)", "x, (x1 + 8x) % 7");
        wrong(update, "(x, x + x1)", "“x = 1, x1 = 6”, where it is (1, 7)");
        refused(update, "x", "a tuple of 2");
        refused(update, "(x, y)", "variables x, x1");
        refused(update, "(x, x mod 7 + 1)", "brackets");
        right(asking("", "ask: formula, text: T, variables: x 0..20, answer: x(1+x)/(1-x)^3"), "-(x² + x)/(x - 1)^{3}");
        right(
                asking("", "ask: formula, text: T, variables: n 0..20, answer: n mod 7 = 4"),
                "n = 11 (mod 7)",
                "n = 4 or n = 11 or not (n < 18 or 18 < n <= 20)");
        right(
                asking("", "ask: formula, text: T, variables: n 0..9, answer: -2^n"),
                "0 - 2 * 2^(n-1)",
                "min(0, -abs(2^n))");
        Exercise number = asking("", "ask: number, text: T, answer: 2^10");
        right(number, "1024", "2048/2");
        refused(number, "2^10", "Work this out");
        assertThatThrownBy(() -> grade(update, "(x, 9^9^9^9)")).isInstanceOf(LimitExceededException.class);
        Exercise numbers =
                asking("", "ask: numbers, text: T, variables: 'i 0..99, j 0..99', where: i > j and square(i + j)");
        right(numbers, "j = 1, i = 3", "(9, 0)");
        wrong(numbers, "1, 3", "i = 1, j = 3");
    }

    @Test
    void theEngineCountsAndWeighs() {
        String weighted = "weights: Z/7; initial: p; final: q:3; p -a:2-> p; p -a-> q; q -a-> q";
        Exercise exercise = asking(
                weighted, "ask: coefficient, word: aa", "ask: runs, word: aa", "ask: weight, text: T, answer: -1");
        right(exercise, "1: 2; 2: 2; 3: 6");
        wrong(exercise, "1: 3; 2: 2; 3: 6", "leave out the final weights");
        assertThat(exercise.possibleAnswers()).hasValue(7 * 100 * 7);
        wrong(asking("regex: ab", "ask: minimal-size"), "3", "leave out the trap");
    }

    @Test
    void theAuthorIsWarnedIfAWrongMethodWouldScoreWell() {
        String weighted = "weights: Z/9; initial: p; final: p; p -a:2-> p; p -b:3-> p";
        Function<List<String>, List<String>> warnings = words -> ExerciseCheck.of(asking(
                        weighted,
                        words.stream()
                                .map(word -> "ask: coefficient, word: " + word)
                                .toArray(String[]::new)))
                .warnings();
        assertThat(warnings.apply(List.of("a", "b", "aa", "ab")))
                .singleElement()
                .asString()
                .contains("add the weights along a run");
        assertThat(warnings.apply(List.of("a", "ab", "bb", "aaa"))).isEmpty();
    }

    @Test
    void aQuestionThatMakesNoSenseIsRefusedWithItsLine() {
        Map.of(
                        "ask: run",
                        "needs the key “word”",
                        "ask: number, answer: 3",
                        "needs a “text”",
                        "ask: final, word: a",
                        "not known here",
                        "ask: final, on: other",
                        "“other”",
                        "ask: state, text: T, answer: z",
                        "cannot be read as states",
                        "ask: words-in, pattern: a^(n-1)",
                        "An exponent",
                        "ask: words-in, pattern: a^n b^2n",
                        "could belong to an exponent",
                        "ask: words-in, pattern: a^2n",
                        "could belong to an exponent",
                        "ask: counterexample",
                        "to compare with")
                .forEach((question, said) ->
                        assertThatThrownBy(() -> asking(DFA, question)).hasMessageContainingAll("Line 15", said));
        assertThatThrownBy(() -> asking(DFA, "ask: final", "ask: final")).hasMessageContaining("same wording");
        assertThatThrownBy(() -> asking("regex: a", "ask: final")).hasMessageContaining("not an expression");
    }

    @Test
    void checkWarnsIfTheWordsNeverMeetAnEpsilonTransition() {
        String file = """
            format: 2
            kind: short
            title: T
            statement: S
            given: |
              initial: p
              final: r
              p -a-> p
              p -b-> q
              q -ε-> r
            questions: [{ask: reached, word: a}, {ask: reached, word: aa}]
            """;

        assertThat(ExerciseCheck.of(ExerciseFile.read("", file)).warnings())
                .singleElement()
                .asString()
                .contains("leave out the ε-transitions");
        assertThat(ExerciseCheck.of(ExerciseFile.read("", file.replace("aa", "ab")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aQuestionWithALanguageOfItsOwnNamesNoAutomaton() {
        Exercise exercise = ExerciseFile.read("", """
                {format: 2, kind: short, title: T, statement: S, given: a*, other: b*,
                 questions: [{ask: words-in, language: ab}, {ask: words-in}]}
                """);
        assertThat(exercise.form().fields())
                .extracting(AnswerForm.Field::label)
                .containsExactly("A word in the language", "A word in the language (first automaton)");
    }

    @Test
    void aHugePowerIsTooLargeWhateverTheSignOfItsBase() {
        Exercise exercise = asking("", "ask: formula, text: T, variables: n 0..3, answer: (-2)^n");
        right(exercise, "(-1)^n * 2^n");
        for (String answer : List.of("2^999999999", "(-2)^999999999", "(-1/2)^-999999999")) {
            assertThatThrownBy(() -> grade(exercise, answer)).isInstanceOf(LimitExceededException.class);
        }
    }

    @Test
    void aWrongNoneIsToldHowFarAndWhereToLook() {
        Exercise claim =
                asking("initial: p; final: q; p -a-> q; q -b-> q", "ask: wrongly-rejected, language: ab*|abba");
        wrong(claim, "none", "at most 6 letters. Write down words that should be accepted");
    }
}
