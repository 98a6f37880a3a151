package retrograde.reversibility.classes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Obstacle.NonCommuting;

/** Tests words that someone offers as an {@link Obstacle}, on a minimal machine. */
public final class Witnesses {
    private static final int SHORT_WORDS = 40;
    private static final long STEPS_FOR_SHORTENING = 2_000_000;

    private Witnesses() {}

    /** The context that tells u^ω v^ω from v^ω u^ω, or empty if they commute. */
    public static Optional<NonCommuting> nonCommuting(Dfa minimal, Word u, Word v, Budget budget) {
        int[] e = IdempotentPower.of(minimal, u, budget);
        int[] f = IdempotentPower.of(minimal, v, budget);
        int state = firstDisagreement(e, f);
        if (state < 0) {
            return Optional.empty();
        }
        Word y = PairWalk.separating(minimal, f[e[state]], e[f[state]], budget);
        return Optional.of(new NonCommuting(
                u,
                v,
                PairWalk.path(minimal, 0, state),
                y,
                minimal.output(minimal.next(f[e[state]], y)),
                minimal.output(minimal.next(e[f[state]], y))));
    }

    /** The least k ≥ 1 for which x u^k y is rejected, or empty if all of x u⁺ y is accepted. */
    public static OptionalInt rejectedPower(Dfa minimal, Word x, Word u, Word y, Budget budget) {
        BitSet seen = new BitSet();
        int state = minimal.next(minimal.next(0, x), u);
        for (int k = 1; !seen.get(state); k++) {
            budget.spend(10L * (1 + u.length() + y.length()));
            if (!minimal.accepts(minimal.next(state, y))) {
                return OptionalInt.of(k);
            }
            seen.set(state);
            state = minimal.next(state, u);
        }
        return OptionalInt.empty();
    }

    /** The state that u^ω leads to from the given one. */
    public static int afterIdempotentPower(Dfa minimal, int state, Word u, Budget budget) {
        return idempotentPower(minimal, u, budget)[state];
    }

    /** For each state, the state that u^ω leads to. */
    public static int[] idempotentPower(Dfa minimal, Word u, Budget budget) {
        return IdempotentPower.of(minimal, u, budget);
    }

    /** The order's own pair is always valid but may be long, and people read it, so short words are tried first. */
    public static Optional<NonCommuting> nonCommuting(IdempotentOrder order, Budget budget) {
        Dfa dfa = order.dfa();
        return order.nonCommutingWords()
                .map(found -> budget.attempt(STEPS_FOR_SHORTENING, part -> amongShortWords(dfa, part))
                        .flatMap(shorter -> shorter)
                        .or(() -> nonCommuting(dfa, found.u(), found.v(), budget))
                        .orElseThrow());
    }

    private static Optional<NonCommuting> amongShortWords(Dfa dfa, Budget budget) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        List<int[]> powers = new ArrayList<>(List.of(dfa.states().toArray()));
        for (int stem = 0; words.size() < SHORT_WORDS; stem++) {
            for (String letter : dfa.alphabet().letters()) {
                Word v = words.get(stem).then(Word.of(letter));
                int[] power = IdempotentPower.of(dfa, v, budget);
                for (int earlier = 1; earlier < words.size(); earlier++) {
                    budget.spend(dfa.size());
                    if (firstDisagreement(powers.get(earlier), power) >= 0) {
                        return nonCommuting(dfa, words.get(earlier), v, budget);
                    }
                }
                words.add(v);
                powers.add(power);
            }
        }
        return Optional.empty();
    }

    private static int firstDisagreement(int[] e, int[] f) {
        for (int state = 0; state < e.length; state++) {
            if (f[e[state]] != e[f[state]]) {
                return state;
            }
        }
        return -1;
    }
}
