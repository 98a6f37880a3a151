package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.testing.Exercises.grade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.SameAnswer;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/** Textbook answers and common mistakes, written out by hand. */
class ConvertExerciseTest {
    private static final String GUESS = "initial: p; final: r; p -a, b-> p; p -a-> q; q -b-> r";
    private static final String SILENT = "initial: p; final: r; p -a-> p; p -ε-> q; q -b-> q; q -ε-> r";
    private static final String ODD_A = "initial: e; final: o; e -a-> o; o -a-> e; e -b-> e; o -b-> o";
    private static final String ENDS_B = "initial: n; final: y; n -a-> n; n -b-> y; y -a-> n; y -b-> y";
    private static final String SPARE =
            "initial: 1; final: 2, 3; 1 -a-> 2; 1 -b-> 3; 2 -a-> 3; 3 -a-> 2; 2 -b-> 4; 4 -a-> 4; 5 -a-> 2; 5 -b-> 2";
    private static final String AB = "initial: x; final: y; x -a-> x; x -b-> y";

    private static Exercise convert(String method, String given, String... keys) {
        Map<String, Object> file = new LinkedHashMap<>(Map.of(
                "format",
                "2",
                "title",
                "T",
                "statement",
                "S",
                "kind",
                "convert",
                "alphabet",
                "a, b",
                "method",
                method,
                "given",
                given.replace("; ", "\n")));
        for (int i = 0; i < keys.length; i += 2) {
            file.put(keys[i], keys[i + 1].replace("; ", "\n"));
        }
        Exercise exercise = ExerciseFile.read("test", ExerciseFile.write(file));
        assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
        return exercise;
    }

    private static void right(Exercise exercise, String... answers) {
        for (String answer : answers) {
            assertThat(grade(exercise, answer))
                    .as(answer)
                    .isEqualTo(Grade.right(List.of())
                            .withNotes(grade(exercise, answer).notes()));
        }
    }

    private static double wrong(Exercise exercise, String answer, String... said) {
        Grade grade = grade(exercise, answer);
        assertThat(grade.correct()).as(answer).isFalse();
        assertThat(said)
                .allSatisfy(part ->
                        assertThat(grade.cause().orElseThrow().message()).contains(part));
        return grade.score();
    }

    private static String subsets(String p, String pq, String pr) {
        return "initial: P; final: R; P -b-> P; P -a-> Q; Q -a-> Q; Q -b-> R; R -a-> Q; R -b-> P"
                .replace("P", p)
                .replace("Q", pq)
                .replace("R", pr);
    }

    @Test
    void subsetsAreNamedAsSetsInAnyUsualSpelling() {
        Exercise exercise = convert("subsets", GUESS);
        right(
                exercise,
                subsets("{p}", "{p,q}", "{p,r}"),
                subsets("{p}", "{q, p}", "{r, p}"),
                subsets("[p]", "[p,q]", "[p r]"),
                subsets("p", "pq", "r_p"),
                subsets("{p}", "{p,q}", "{p,r}") + "; {q} -b-> {r}; final: {r}; {q} -a-> ∅; ∅ -a, b-> ∅",
                "| | a | b |; |-|-|-|; | →{p} | {p,q} | {p} |; | {p,q} | {p,q} | {p,r} |; | *{p,r} | {p,q} | {p} |");
        assertThat(exercise.prompt()).contains("```automaton still");
        assertThat(wrong(exercise, subsets("x", "y", "z"), "“x”", "named as sets"))
                .isZero();
        assertThat(wrong(exercise, GUESS, "“p” on “a”")).isZero();
        wrong(exercise, subsets("{p}", "{p,q}", "{p,r}") + "; {q,p} -a-> {p,q}", "stand for the same");
        wrong(exercise, subsets("{p}", "{p,q}", "{p,r}") + "; {q} -b-> {p}", "“{q}” on “b” is wrong");
        assertThat(grade(exercise, "regex: (a|b)*ab").findings())
                .extracting(Finding::kind)
                .containsExactly("needs-automaton");
    }

    @Test
    void aSlipIsPointedAtWithoutItsRepairAndLaterStepsStillEarn() {
        Grade grade = grade(
                convert("subsets", GUESS),
                "initial: {p}; final: {r}; {p} -b-> {p}; {p} -a-> {p,q}; {p,q} -a-> {p,q}; {p,q} -b-> {r}");
        assertThat(grade.cause().orElseThrow().transitions()).containsExactly(new Finding.Arrow("{p,q}", "b", "{r}"));
        assertThat(grade.findings()).noneMatch(finding -> finding.message().contains("{p,r}"));
        assertThat(grade.explanation()).isEqualTo("2 of 6 steps of the construction are right.");
    }

    @Test
    void epsilonMayBeFollowedAfterALetterOrBeforeIt() {
        Exercise exercise = convert("subsets", SILENT);
        String after =
                "initial: {p,q,r}; final: {p,q,r}, {q,r}; {p,q,r} -a-> {p,q,r}; {p,q,r} -b-> {q,r}; {q,r} -b-> {q,r}";
        right(exercise, after, "initial: {p}; final: {p}, {q}; {p} -a-> {p}; {p} -b-> {q}; {q} -b-> {q}");
        wrong(exercise, "initial: {p,q}; final: {p,q}; {p,q} -a-> {p,q}", "start is wrong");
        Exercise complete = convert("subsets", SILENT, "require", "complete");
        wrong(complete, after, "“{q,r}” on “a” is missing");
        right(complete, after + "; {q,r} -a-> {}; {} -a, b-> {}", after + "; {q,r} -a-> trap; trap -a, b-> trap");
    }

    @Test
    void removingEpsilonKeepsTheStates() {
        Exercise exercise = convert("remove-epsilon", SILENT);
        right(
                exercise,
                "initial: p; final: p, q, r; p -a-> p; p -b-> q; q -b-> q",
                "initial: p; final: p, q; p -a-> p; p -b-> q; q -b-> q",
                "initial: p; final: p, r; p -a-> p, q, r; p -b-> q, r; q -b-> q, r",
                "initial: p, q, r; final: r; p -a-> p, q, r; q -b-> q, r");
        assertThat(wrong(exercise, SILENT)).isZero();
        assertThat(wrong(exercise, "initial: p; final: r; p -a-> p; q -b-> q")).isZero();
        assertThat(wrong(exercise, "initial: p; final: q, r; p -a-> p; p -b-> q; q -b-> q", "“p” is final"))
                .isBetween(0.5, 0.9);
    }

    @Test
    void aProductNeedNotBeReversibleAndKnowsItsOperation() {
        String pairs =
                "initial: (e,n); (e,n) -a-> (o,n); (e,n) -b-> (e,y); (o,n) -a-> (e,n); (o,n) -b-> (o,y); (e,y) -a-> (o,n); (e,y) -b-> (e,y); (o,y) -a-> (e,n); (o,y) -b-> (o,y); final: (o,y)";
        right(convert("product", ODD_A, "other", ENDS_B), pairs, pairs.replaceAll("\\((.),(.)\\)", "$1$2"));
        Exercise union = convert("product", ODD_A, "other", ENDS_B, "operation", "union");
        right(union, pairs + ", (o,n), (e,y)");
        assertThat(wrong(union, pairs, "“(o,n)” is final")).isEqualTo(0.83);
    }

    @Test
    void minimisingAsksForTheClasses() {
        Exercise exercise = convert("minimise", SPARE);
        String classes = "initial: {1}; final: {2,3}; {1} -a, b-> {2,3}; {2,3} -a-> {2,3}";
        right(exercise, classes, classes + "; {2,3} -b-> {4}; {4} -a, b-> {4}", classes.replace("{1}", "{1,5}"));
        assertThat(wrong(
                        exercise,
                        "initial: {1}; final: {2}; {1} -a, b-> {2}; {2} -a-> {2}",
                        "“{2}”",
                        "not a whole class"))
                .isZero();
        wrong(exercise, classes.replace("{1}", "{1,4}"), "“a” is accepted from just one of “1” and “4”");
        wrong(exercise, classes + "; {5} -a-> {2,3}", "No word leads there");
    }

    @Test
    void unionConcatenationAndStarTakeAnyNames() {
        String copies = "1 -a-> 1; 1 -b-> 2; 3 -a-> 3; 3 -b-> 4; ";
        Exercise union = convert("union", AB, "other", AB);
        right(
                union,
                copies + "initial: s; s -ε-> 1, 3; final: 2, 4",
                copies + "initial: s; s -ε-> 1, 3; final: f; 2 -ε-> f; 4 -ε-> f");
        assertThat(wrong(union, union.form().automaton().orElseThrow().starter(), "a state is missing"))
                .isZero();
        Exercise concatenation = convert("concatenation", AB, "other", AB);
        right(concatenation, copies + "initial: 1; 2 -ε-> 3; final: 4");
        assertThat(wrong(concatenation, copies + "initial: 1; 2 -ε-> 3; final: 2, 4", "whether “2” is final"))
                .isEqualTo(0.5);
        Exercise star = convert("star", AB);
        String copy = "initial: s; s -ε-> x; x -a-> x; x -b-> y; ";
        right(
                star,
                copy + "y -ε-> x; final: s, y",
                copy + "y -ε-> s; final: s",
                copy + "y -ε-> x, f; s -ε-> f; final: f");
        assertThat(wrong(
                        star,
                        "initial: x; final: x, y; x -a-> x; x -b-> y; y -ε-> x",
                        "the star",
                        "a state is missing"))
                .isBetween(0.1, 0.3);
        assertThat(wrong(star, AB)).isZero();
    }

    @Test
    void aUsualMisunderstandingIsNamedBesideTheFirstWrongStep() {
        String copies = "1 -a-> 1; 1 -b-> 2; 3 -a-> 3; 3 -b-> 4; ";
        Map.of(
                        "keep its final states",
                        grade(convert("concatenation", AB, "other", AB), copies + "initial: 1; 2 -ε-> 3; final: 2, 4"),
                        "old initial state final",
                        grade(convert("star", AB), "initial: x; final: x, y; x -a-> x; x -b-> y; y -ε-> x"),
                        "leave out the ε-transitions",
                        grade(
                                convert("subsets", "initial: p; final: q; p -a-> q; q -ε-> p"),
                                "initial: {p}; final: {q}; {p} -a-> {q}"))
                .forEach((said, grade) -> {
                    assertThat(grade.findings())
                            .anyMatch(finding -> finding.message().contains(said));
                    assertThat(grade.cause().orElseThrow().kind()).isEqualTo("wrong-step");
                });
    }

    @Test
    void anExpressionIsBuiltAsOneOfTheBooksDoes() {
        Exercise exercise = convert("expression-to-nfa", "(ab|a)*");
        String sipser =
                "initial: s; final: s, 4, 6; s -ε-> u; u -ε-> 1, 5; 1 -a-> 2; 2 -ε-> 3; 3 -b-> 4; 5 -a-> 6; 4 -ε-> u; 6 -ε-> u";
        String hopcroft =
                "initial: s; final: f; s -ε-> u, f; u -ε-> 1, 5; 1 -a-> 2; 2 -ε-> 3; 3 -b-> 4; 5 -a-> 6; 4 -ε-> v; 6 -ε-> v; v -ε-> u, f";
        right(exercise, sipser, hopcroft, hopcroft.replace("2 -ε-> 3; 3", "2"));
        assertThat(wrong(exercise, sipser.replace("; 6 -ε-> u", ""), "“(ab | a)*”", "leaves “6” is missing"))
                .isBetween(0.8, 0.95);
        wrong(exercise, hopcroft.replace("3 -b-> 4", "3 -a-> 4"), "the part “b”", "from “3” to “4” on “a”");
        assertThat(wrong(exercise, "initial: p; final: p; p -a-> p, q; q -b-> p"))
                .isLessThan(0.25);
        assertThat(grade(exercise, "(ab|a)*").score()).isZero();
        assertThat(exercise.prompt()).doesNotContain("automaton");
        right(convert("expression-to-nfa", "∅*"), "initial: s; final: s; s -ε-> t");
    }

    @Test
    void eachLabelOfAnEliminationIsJudgedByItsLanguage() {
        Exercise exercise = convert("state-elimination", ODD_A, "order", "o, e");
        assertThat(exercise.form().fields())
                .extracting(AnswerForm.Field::label)
                .containsExactly(
                        "The label from `e` to `e`, once `o` is removed",
                        "The label from `e` to `end`, once `o` is removed",
                        "The label from `start` to `end`, once `e` is removed");
        right(exercise, "1: b|ab*a; 2: ab*; 3: (b|ab*a)*ab*", "1: ab*a + b; 2: a(b*)*; 3: b*a(b|ab*a)*");
        assertThat(wrong(exercise, "1: ab*a; 2: ab*; 3: (ab*a)*ab*", "from “e” to “e”", "does not match “b”"))
                .isEqualTo(0.66);
        assertThat(wrong(exercise, "1: ∅; 2: ∅; 3: ∅")).isZero();
        assertThat(wrong(exercise, "3: (b|ab*a)*ab*", "is missing")).isEqualTo(0.33);
        assertThatThrownBy(() -> grade(exercise, "1: ~a"))
                .hasMessageContainingAll("label from “e” to “e”", "only union");
    }

    @Test
    void withoutAnOrderTheStudentChoosesOne() {
        Exercise exercise = convert("state-elimination", ODD_A);
        BiFunction<String, String, Grade> oddFirst = (first, second) ->
                exercise.grade(exercise.form().encode("o", first, "e", second).getBytes(UTF_8), Budget.interactive());
        String labels = "e -> e: b|ab*a\ne → end: ab*";
        String last = "start -> end: (b|ab*a)*ab*";
        assertThat(oddFirst.apply(labels, last).correct()).isTrue();
        assertThat(oddFirst.apply(labels + "\nstart -> e: ε", last).correct()).isTrue();
        assertThat(oddFirst.apply(labels, "").score()).isEqualTo(0.66);
        assertThat(oddFirst.apply(labels + "\nstart -> e: a", last).findings())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).contains("nothing changes"));
        assertThat(oddFirst.apply(labels + "\ne -> o: a", last).score()).isEqualTo(0.75);
        assertThat(exercise.modelAnswer(Budget.interactive())).startsWith("remove-1: e");
        assertThatThrownBy(() -> grade(exercise, "remove-1: o; remove-2: o")).hasMessageContaining("still there");
        assertThatThrownBy(() -> oddFirst.apply("e e ab", last)).hasMessageContainingAll("step 1", "p -> q: ab*");
    }

    @Test
    void aTableIsShownWithNoDiagramAndIsNotTakenBack() {
        Exercise exercise = convert("table-to-diagram", SPARE);
        assertThat(exercise.prompt()).contains("| → `1` | `2` | `3` |").doesNotContain("```");
        right(exercise, SPARE);
        wrong(exercise, SPARE.replace("; 5 -a-> 2; 5 -b-> 2", ""), "A state is missing");
        assertThatThrownBy(() -> grade(exercise, "| | a |; |-|-|; | →1 | 1 |"))
                .hasMessageContaining("A table is not taken");
    }

    @Test
    void answersShareAGroupOnlyIfTheyMakeTheSameSteps() {
        Exercise exercise = convert("subsets", GUESS);
        Function<String, Optional<String>> group =
                answer -> exercise.mark(answer.replace("; ", "\n").getBytes(UTF_8), Budget.interactive())
                        .behaviourKey();
        assertThat(Stream.of(
                                subsets("x", "y", "z"),
                                subsets("{p}", "{p,q}", "{r}"),
                                subsets("{p}", "{q}", "{p,r}"),
                                GUESS)
                        .map(group))
                .doesNotHaveDuplicates();
        assertThat(group.apply(subsets("{p}", "{p,q}", "{r}"))).isEqualTo(group.apply(subsets("[p]", "[q,p]", "[r]")));
        assertThat(SameAnswer.is(
                        exercise.form(),
                        subsets("x", "y", "z").getBytes(UTF_8),
                        subsets("p", "pq", "pr").getBytes(UTF_8)))
                .isFalse();
    }

    @Test
    void anExerciseThatMakesNoSenseIsRefusedWithTheCause() {
        assertThatThrownBy(() -> convert("subsets", ODD_A)).hasMessageContaining("nothing to do");
        assertThatThrownBy(() -> convert("subsets", "a*")).hasMessageContaining("not an expression");
        assertThatThrownBy(() -> convert("subsets", GUESS, "other", AB)).hasMessageContaining("does not use it");
        assertThatThrownBy(() -> convert("minimise", GUESS)).hasMessageContaining("deterministic");
        assertThatThrownBy(() -> convert("product", AB, "other", AB, "operation", "union"))
                .hasMessageContaining("complete");
        assertThatThrownBy(() -> convert("expression-to-nfa", "~a")).hasMessageContaining("only union");
        assertThatThrownBy(() -> convert("expression-to-nfa", "where ends(a)")).hasMessageContaining("only union");
        assertThatThrownBy(() -> grade(convert("state-elimination", AB, "order", "x, y"), "1: where ends(b)"))
                .hasMessageContaining("only union");
        assertThatThrownBy(() -> convert("state-elimination", AB, "order", "x, x"))
                .hasMessageContaining("each state once");
        assertThatThrownBy(() -> convert("expression-to-nfa", "a^150")).isInstanceOf(LimitExceededException.class);
        String chain = IntStream.range(1, 12)
                .mapToObj(i -> "; %d -a, b-> %d".formatted(i, i + 1))
                .collect(joining());
        assertThatThrownBy(() -> convert("subsets", "initial: 0; final: 12; 0 -a, b-> 0; 0 -a-> 1" + chain))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("200 states");
    }
}
