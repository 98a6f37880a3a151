package retrograde.grading.graders;

import static retrograde.grading.Prose.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.grading.Explanations;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;

/**
 * Grades words offered as proof that a language or series lies outside a class. Any valid words are accepted. A wrong
 * witness is told which of its conditions fails, with a word that shows it.
 */
public final class WitnessGrader {
    private static final String WRONG_WITNESS = "wrong-witness";
    private static final int MAX_LETTERS_SHOWN = 60;

    private WitnessGrader() {}

    /** The claim that u^ω and v^ω do not commute. */
    public static Grade nonCommuting(Dfa minimal, Word u, Word v, Budget budget) {
        return Witnesses.nonCommuting(minimal, u, v, budget)
                .map(pair -> holds(Explanations.of(pair, !minimal.semiring().isBoolean())))
                .orElseGet(() -> Grade.wrong(Finding.of(
                        WRONG_WITNESS,
                        "The idempotents %s and %s commute: no context tells one order from the other.%s"
                                .formatted(omega(u), omega(v), whyTheyCommute(minimal, u, v, budget)))));
    }

    private static String whyTheyCommute(Dfa minimal, Word u, Word v, Budget budget) {
        int[] e = Witnesses.idempotentPower(minimal, u, budget);
        int[] f = Witnesses.idempotentPower(minimal, v, budget);
        int sink = minimal.sink().orElse(-1);
        for (Word word : List.of(u, v)) {
            int[] power = word.equals(u) ? e : f;
            if (minimal.states().allMatch(state -> power[state] == state)) {
                return " " + omega(word)
                        + " acts like the empty word, which commutes with everything. Look for words that forget something.";
            }
            if (minimal.states().allMatch(state -> power[state] == sink)) {
                return " No accepted word contains " + omega(word)
                        + ", so both orders are rejected. Look for words that can be repeated.";
            }
        }
        if (Arrays.equals(e, f)) {
            return " They are the same idempotent.";
        }
        return minimal.states().allMatch(state -> f[e[state]] == sink)
                ? " No accepted word has one straight after the other, in either order."
                : "";
    }

    /** The claim that all of x u⁺ y is in the language and x y is not. */
    public static Grade pumping(Dfa minimal, Word x, Word u, Word y, Budget budget) {
        if (!minimal.coefficient(x.then(y)).isZero()) {
            return fails(
                    "The word " + quoted("x y = " + x.then(y)) + " is in the language, and it must be outside.",
                    x.then(y));
        }
        OptionalInt rejected = Witnesses.rejectedPower(minimal, x, u, y, budget);
        if (rejected.isEmpty()) {
            return holds(Explanations.of(new Obstacle.Pumping(x, u, y), false));
        }
        int times = rejected.getAsInt();
        String pattern = times == 1 ? "x u y" : "x u^" + times + " y";
        String message = "The word %s is not in the language, and all of “x u⁺ y” must be.";
        if ((long) times * u.length() > MAX_LETTERS_SHOWN) {
            return Grade.wrong(Finding.of(WRONG_WITNESS, message.formatted(quoted(pattern))));
        }
        Word word = x.then(u.power(times)).then(y);
        return fails(message.formatted(quoted(pattern + " = " + word)), word);
    }

    /** The claim that x u^ω can still be completed, and that y tells it from x. */
    public static Grade noReturn(Dfa minimal, Word x, Word u, Word y, Budget budget) {
        int before = minimal.next(0, x);
        int after = Witnesses.afterIdempotentPower(minimal, before, u, budget);
        String repeated = quoted((x.isEmpty() ? "" : x + " ") + Explanations.power(u, "^ω"));
        if (minimal.sink().equals(OptionalInt.of(after))) {
            return fails("No accepted word starts with " + repeated + ", so the run may simply stop.", x.then(u));
        }
        boolean accepted = minimal.accepts(minimal.next(before, y));
        if (accepted == minimal.accepts(minimal.next(after, y))) {
            return fails(
                    "Followed by %s, both %s and %s are %s the language, and they must differ."
                            .formatted(quoted(y), quoted(x), repeated, accepted ? "in" : "outside"),
                    x.then(y));
        }
        return holds(
                "With one initial state, repeating “u” must lead back to the state after “x”. But “y” tells the two apart.");
    }

    /** Adds the way that the word of a wrong witness takes through an automaton that the student can see. */
    public static Grade playedOn(Automaton shown, String name, Grade grade) {
        Stream<Finding> played = grade.findings().stream()
                .filter(finding -> finding.kind().equals(WRONG_WITNESS))
                .flatMap(finding -> Stream.ofNullable(finding.word()))
                .filter(letters -> letters.size() <= MAX_LETTERS_SHOWN)
                .map(Word::new)
                .map(word -> Finding.of(
                        "run", "In %s, %s runs %s.".formatted(name, quoted(word), quoted(WordPaths.of(shown, word)))));
        return grade.correct()
                ? grade
                : Grade.wrong(Stream.concat(grade.findings().stream(), played).toArray(Finding[]::new));
    }

    public static Grade fails(String reason, Word word) {
        return Grade.wrong(Finding.builder(WRONG_WITNESS, reason).word(word).build());
    }

    private static String omega(Word word) {
        return quoted(Explanations.power(word, "^ω"));
    }

    private static Grade holds(String reason) {
        return Grade.right(List.of(Finding.of("explanation", reason)));
    }
}
