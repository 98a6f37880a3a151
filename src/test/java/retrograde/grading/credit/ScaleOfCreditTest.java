package retrograde.grading.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import retrograde.exercises.ExerciseFile;
import retrograde.grading.Grade;
import retrograde.testing.Exercises;

/** Each row of the manual's table, to the per cent. A share of 0 for {@code near} lays the other rows bare. */
class ScaleOfCreditTest {
    private static final String COUNTER =
            "initial: p; p -a-> q; q -a-> r; r -a-> s; p -b-> p; q -b-> q; r -b-> r; s -b-> s";
    private static final String STARTS_WITH_AB = "p -a-> q; q -b-> r; r -a, b-> r";
    private static final String FOUR_CYCLE = "initial: p; final: p, r; p -a-> q; q -a-> r; r -a-> s; s -a-> p";
    private static final String DFA = "require: [deterministic]";
    private static final String AT_MOST_TWO_AS = "b*(a|ε)b*(a|ε)b*";
    private static final String OVER_Z8 = "weights: Z/8; require: [reversible]";
    private static final String FAR = "shares: [near 0]";
    private static final String OVER_Z3 = "weights: Z/3; " + FAR;

    static Stream<Arguments> constructions() {
        return Stream.of(
                arguments("one change", "b*ab*ab*ab*", DFA, COUNTER, 90 - 18 / 2),
                arguments(
                        "one change, with a trap state",
                        "b*ab*ab*ab*",
                        DFA,
                        COUNTER + "; s -a-> t; t -a, b-> t",
                        90 - 18 / 2),
                arguments(
                        "one change, padded", "b*ab*ab*ab*", DFA, COUNTER + "; x -a, b-> y; y -a, b-> z", 90 - 18 / 2),
                arguments("a change costs at most 55", "a*", DFA, "initial: p; final: p; p -b-> p", 90 - 55),
                arguments(
                        "a lone loop, padded",
                        "a*",
                        DFA,
                        "initial: p; final: p; p -b-> p; x -a-> y; y -b-> x",
                        90 - 55),
                arguments(
                        "the reference is smaller than the DFA",
                        "Σ*aΣΣ",
                        "level: 1",
                        "initial: p; p -a, b-> p; p -a-> q; q -a, b-> r; r -a, b-> s",
                        90 - 13 / 2),
                arguments(
                        "a lone loop over a ring", AT_MOST_TWO_AS, OVER_Z8, "initial: p; final: p; p -b-> p", 90 - 55),
                arguments(
                        "a lone loop over a ring, padded",
                        AT_MOST_TWO_AS,
                        OVER_Z8,
                        "initial: p; final: p; p -b-> p; x -a-> y",
                        90 - 55),
                arguments("few words", "abΣ*", FAR, "regex: abΣ*|b", 50),
                arguments("the empty word", "abΣ*", FAR, "initial: p; final: p, r; " + STARTS_WITH_AB, 75),
                arguments("scratch work", "abΣ*", DFA, "initial: p; final: r; x -a-> x, r; " + STARTS_WITH_AB, 90),
                arguments(
                        "a trap",
                        "a*",
                        "require: [reversible]; " + FAR,
                        "initial: p; final: p; p -a-> p; p -b-> t; t -a, b-> t",
                        60),
                arguments(
                        "−1 at both ends",
                        "Σ*aΣ*",
                        OVER_Z3,
                        "initial: p, q:-1; final: p, q:-1; p -a, b-> p; q -b-> q",
                        65),
                arguments(
                        "right over B",
                        "Σ*aΣ*",
                        "weights: F2; shares: [near 0, agreement 0]",
                        "initial: p; final: q; p -a, b-> p; p -a-> q; q -a, b-> q",
                        25),
                arguments(
                        "one branch",
                        "(aab)*|(bba)*",
                        "level: 1",
                        "initial: p, x; final: p, x, y; p -a-> q -a-> r -b-> p; x -a, b-> y; y -a, b-> x",
                        30),
                arguments(
                        "a change costs at most 35 with two states",
                        "(ab)*",
                        "require: [reversible]",
                        "initial: p; final: q; p -a-> q; q -b-> p",
                        90 - 35),
                arguments(
                        "the empty word and a clash",
                        "(ab)*",
                        "require: [reversible]; " + FAR,
                        "initial: p; final: r; p -a-> q; q -b-> r; r -a-> q",
                        75 * 60 / 100),
                arguments(
                        "only loops are missing",
                        "b*ab*ab*",
                        "require: [reversible]; " + FAR,
                        "initial: p; final: r; p -a-> q; q -a-> r",
                        50),
                arguments(
                        "right as far as it goes",
                        "Σ*aaΣ*",
                        FAR,
                        "initial: p; final: s; p -a-> q; q -a-> r; r -b-> s; s -b-> p",
                        24),
                arguments(
                        "another condition",
                        "Σ*abΣ*",
                        FAR,
                        "initial: p; final: p; p -a, b-> q; q -a, b-> r; r -a, b-> p",
                        21),
                arguments(
                        "one right part of two",
                        "(b|ab*a)*&Σ*bΣ*",
                        "weights: F2; " + FAR,
                        "initial: e, x; final: e, x; e -a-> o; o -a-> e; e -b-> e; o -b-> o; x -a-> x",
                        80 * 2 / 4),
                arguments(
                        "one state of a reversible answer",
                        "(b|ab*ab*a)*",
                        "require: [reversible]; " + FAR,
                        "initial: p; final: p; p -a-> q; q -a-> r; p -b-> p; q -b-> q; r -a-> r; r -b-> p",
                        55 * 60 / 100),
                arguments(
                        "misread, where it may be impossible",
                        "a(a|b)*",
                        "require: [reversible]; allowImpossible: true",
                        "initial: p; final: q; p -a-> q; q -b-> q",
                        30),
                arguments("a lone arrow", "aΣ*", DFA, "initial: p; final: q; p -a-> q", 10),
                arguments(
                        "where it may be impossible",
                        "aa*",
                        "require: [reversible]; allowImpossible: true",
                        "initial: p; final: q; p -a-> q; q -a-> q",
                        20),
                arguments(
                        "the empty word and a requirement",
                        "abΣ*",
                        DFA + "; " + FAR,
                        "initial: p, e; final: e, r; " + STARTS_WITH_AB,
                        75 - 10),
                arguments("the mirror image", "Σ*ba", FAR, "initial: p; final: r; " + STARTS_WITH_AB, 50),
                arguments(
                        "the complement, however near",
                        "(b|ab*a)*",
                        DFA,
                        "initial: p; final: q; p -a-> q; q -a-> p; p -b-> p; q -b-> q",
                        50),
                arguments("starts with, for equals", "abb", FAR, "regex: abbΣ*", 50),
                arguments("contains, for equals", "abb", FAR, "regex: Σ*abbΣ*", 50),
                arguments("repeated, for once", "abb", FAR, "regex: (abb)^+", 50),
                arguments("the wrong final states", "b*ab*ab*ab*", FAR, COUNTER + "; final: p, r", 55),
                arguments(
                        "no final state, among only two",
                        "(b|ab*a)*",
                        FAR,
                        "initial: p; p -a-> q; q -a-> p; p -b-> p; q -b-> q",
                        0),
                arguments(
                        "few words, of a language with few",
                        "ab|ba|aab",
                        "shares: [near 0, misread 0]",
                        "regex: ab|bb",
                        30 * (25 - 4) / 100),
                arguments(
                        "the limit on states is below the DFA",
                        "a*|b*",
                        "require: [reversible]; maxStates: 2",
                        "initial: p, q; final: p; p -a-> p; q -b-> q",
                        90 - 33),
                arguments(
                        "agreement, less the words wrongly accepted",
                        "aΣ*",
                        "shares: [near 0, misread 0]",
                        "regex: aΣ*|baΣ*",
                        30 * (100 - 39) / 100),
                arguments("no sign would help", "a^+", OVER_Z3, "initial: p, q; final: p, r; q -b-> r; r -b-> q", 0),
                arguments("only the final states", "b*ab*ab*ab*", FAR, COUNTER, 55),
                arguments(
                        "the right words", "Σ*a", DFA + "; " + FAR, "initial: p; final: q; p -a, b-> p; p -a-> q", 40),
                arguments("too many states", "(aa)*", "maxStates: 2", FOUR_CYCLE, 40 + 35 * 2 / 4),
                arguments(
                        "too many states, below 95",
                        "(aa)*",
                        "maxStates: 2; shares: [behaviour 85]",
                        FOUR_CYCLE,
                        85 + 10 * 2 / 4),
                arguments(
                        "too many states, with no share",
                        "(aa)*",
                        "maxStates: 2; shares: [behaviour 0]",
                        FOUR_CYCLE,
                        0),
                arguments(
                        "too many states, and another fault",
                        "(aa)*",
                        "maxStates: 2; " + DFA,
                        FOUR_CYCLE + "; p -a-> s",
                        40),
                arguments("agreement", "aΣ*|baΣ*", "shares: [near 0, misread 0]", "regex: aΣ*", 30 * 71 / 100),
                arguments("everything", "abΣ*", DFA, "initial: p; final: p; p -a, b-> p", 0),
                arguments("everything, one change from right", "a*", DFA, "initial: p; final: p; p -a, b-> p", 0),
                arguments("a lone loop that is far", "abΣ*", DFA, "initial: p; final: p; p -a-> p", 0),
                arguments("an expression for a drawing", "abΣ*", DFA, "regex: abΣ*", 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("constructions")
    void anAnswerEarnsItsRow(String row, String language, String keys, String answer, int percent) {
        Grade grade = Exercises.grade(Exercises.construct(language, keys), answer);
        assertThat(grade.correct()).isFalse();
        assertThat(grade.score()).as(grade.explanation()).isEqualTo(percent / 100.0);
    }

    static Stream<Arguments> repairs() {
        String twoClashes = "initial: p; final: f; p -a-> q; p -b-> r; q -a, b-> f; r -a, b-> f";
        String oneClash = "initial: p; final: f, g; p -a-> q; p -b-> r; q -a, b-> f; r -a-> f; r -b-> g";
        String loop = "initial: p; p -a-> q; q -a-> q";
        return Stream.of(
                arguments("handed back", twoClashes, FAR, twoClashes, 0),
                arguments(
                        "beside a state that accepts everything",
                        twoClashes,
                        "level: 1",
                        twoClashes + "; initial: z; final: z; z -a, b-> z",
                        0),
                arguments(
                        "the clashing arrows deleted",
                        twoClashes,
                        FAR,
                        "initial: p; final: f; p -a-> q; q -a, b-> f",
                        0),
                arguments(
                        "a cycle half copied",
                        "initial: p; final: r; p -a-> q; p -b-> r; q -b-> r; r -c-> s; s -c-> r",
                        FAR,
                        "initial: p; final: r, t; p -a-> q; p -b-> r; q -b-> t; r -c-> s; t -c-> s; s -c-> r",
                        40),
                arguments(
                        "mended, with another fault",
                        twoClashes,
                        "require: [reversible, one-initial]; " + FAR,
                        "initial: p, s; final: f, g; p -a-> q; s -b-> r; q -a, b-> f; r -a, b-> g",
                        56),
                arguments(
                        "a state copied without its cycle",
                        "initial: p; final: r; p -a-> q; p -b-> r; q -b-> r; r -c-> s; s -c-> r",
                        FAR,
                        "initial: p; final: r, t; p -a-> q; p -b-> r; q -b-> t; r -c-> s; s -c-> r",
                        40),
                arguments("one of two faults mended", twoClashes, FAR, oneClash, 40 / 2),
                arguments("two of three changes made", twoClashes, "shares: [requirement 0]", oneClash, 90 * 2 / 3),
                arguments(
                        "the clash on a cycle is left",
                        loop + "; final: q, r; p -b-> r; q -b-> r",
                        "weights: F2; " + FAR,
                        loop + "; final: q, r, s; p -b-> r; q -b-> s",
                        10),
                arguments(
                        "mended, with too many states",
                        loop + "; final: q",
                        "weights: F2; maxStates: 2",
                        "initial: p, q; final: p, q, r; q -a-> r; r -a-> q",
                        40 + 35 * 2 / 3));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("repairs")
    void aRepairEarnsItsRow(String row, String given, String keys, String answer, int percent) {
        String source =
                "title: T\nkind: repair\nstatement: S\ngiven: '%s'\n%s\n".formatted(given, keys.replace("; ", "\n"));
        Grade grade = Exercises.grade(ExerciseFile.read("t", source), answer);
        assertThat(grade.score()).as(grade.explanation()).isEqualTo(percent / 100.0);
    }
}
