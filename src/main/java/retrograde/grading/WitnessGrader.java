package retrograde.grading;

import java.util.List;
import java.util.OptionalInt;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;

/** Grades words offered as proof that a language or series lies outside a class. Any valid words are accepted. */
public final class WitnessGrader {
    private WitnessGrader() {}

    /** The claim that u^ω and v^ω do not commute. */
    public static Grade nonCommuting(Dfa minimal, Word u, Word v, Budget budget) {
        return Witnesses.nonCommuting(minimal, u, v, budget)
                .map(pair -> holds(Explanations.of(pair, !minimal.semiring().isBoolean())))
                .orElseGet(() -> fails("The idempotents %s and %s commute: no context tells one order from the other."
                        .formatted(Explanations.power(u, "^ω"), Explanations.power(v, "^ω"))));
    }

    /** The claim that all of x u⁺ y is in the language and x y is not. */
    public static Grade pumping(Dfa minimal, Word x, Word u, Word y, Budget budget) {
        if (!minimal.coefficient(x.then(y)).isZero()) {
            return fails("x y = " + x.then(y) + " is in the language, and it must be outside.");
        }
        OptionalInt rejected = Witnesses.rejectedPower(minimal, x, u, y, budget);
        if (rejected.isPresent()) {
            String repeated =
                    rejected.getAsInt() == 1 ? "x u y = " + x.then(u).then(y) : "x u^" + rejected.getAsInt() + " y";
            return fails(repeated + " is not in the language, and all of x u⁺ y must be.");
        }
        return holds(Explanations.of(new Obstacle.Pumping(x, u, y), false));
    }

    /** The claim that x u^ω can still be completed, and that y tells it from x. */
    public static Grade noReturn(Dfa minimal, Word x, Word u, Word y, Budget budget) {
        int before = minimal.next(0, x);
        int after = Witnesses.afterIdempotentPower(minimal, before, u, budget);
        if (minimal.sink().equals(OptionalInt.of(after))) {
            return fails("After x and enough repetitions of u no word is accepted, so the run may simply stop.");
        }
        if (minimal.accepts(minimal.next(before, y)) == minimal.accepts(minimal.next(after, y))) {
            return fails("x y and x u^ω y are both in the language or both outside it, and they must differ.");
        }
        return holds(
                "With one initial state, repeating u must lead back to the state after x. But y tells the two apart.");
    }

    private static Grade holds(String reason) {
        return Grade.right(List.of(Finding.of("explanation", reason)));
    }

    private static Grade fails(String reason) {
        return Grade.wrong(Finding.of("wrong-witness", reason));
    }
}
