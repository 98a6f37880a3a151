package retrograde.reversibility.classes;

import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.reversibility.classes.Obstacle.NoReturn;
import retrograde.reversibility.classes.Obstacle.NonCommuting;
import retrograde.reversibility.classes.Obstacle.Overlap;
import retrograde.reversibility.classes.Obstacle.Pumping;

/**
 * Where a language stands among the four classes.
 *
 * @param obstacle what keeps it out of the largest class that it is not in; empty if it is in all four
 */
public record Classification(Optional<Obstacle> obstacle) {

    /** Classifies the language of a minimal DFA. Takes O(letters · states²) and never lists the monoid. */
    public static Classification of(Dfa minimal, Budget budget) {
        IdempotentOrder order = new IdempotentOrder(minimal, budget);
        return new Classification(Optional.<Obstacle>empty()
                .or(() -> Witnesses.nonCommuting(order, budget))
                .or(() -> pumping(order, budget))
                .or(() -> noReturn(order, budget))
                .or(() -> overlap(minimal, budget)));
    }

    /** Why no reversible automaton over its ring has the series of this minimal machine, or empty if one does. */
    public static Optional<NonCommuting> ofSeries(Dfa minimal, Budget budget) {
        return Witnesses.nonCommuting(new IdempotentOrder(minimal, budget), budget);
    }

    public LanguageClass smallestClass() {
        return obstacle.map(found -> switch (found.rulesOut()) {
                    case BIDETERMINISTIC -> LanguageClass.ONE_REVERSIBLE;
                    case ONE_REVERSIBLE -> LanguageClass.PIN_REVERSIBLE;
                    case PIN_REVERSIBLE -> LanguageClass.ECOM;
                    case ECOM, REGULAR -> LanguageClass.REGULAR;
                })
                .orElse(LanguageClass.BIDETERMINISTIC);
    }

    public boolean isIn(LanguageClass languageClass) {
        return smallestClass().isInside(languageClass);
    }

    /** Looks for t ≤ s and a word accepted from t alone. The searches share the pairs they have cleared. */
    public static Optional<Pumping> pumping(IdempotentOrder order, Budget budget) {
        Dfa dfa = order.dfa();
        int sink = dfa.sink().orElse(-1);
        PairSet cleared = new PairSet(dfa.size(), budget);
        PairSet.PairTest open = (s, t) -> s != t && t != sink;
        PairSet.PairTest onlyLower = (s, t) -> dfa.accepts(t) && !dfa.accepts(s);
        IntList pending = new IntList();
        return order.findStrict((upper, lower) -> {
                    if (open.test(upper, lower) && cleared.add(upper, lower)) {
                        pending.add(upper);
                        pending.add(lower);
                    }
                    while (!pending.isEmpty()) {
                        int t = pending.removeLast();
                        int s = pending.removeLast();
                        if (onlyLower.test(s, t)) {
                            return true;
                        }
                        for (int letter = 0; letter < dfa.alphabet().size(); letter++) {
                            int nextS = dfa.next(s, letter);
                            int nextT = dfa.next(t, letter);
                            if (open.test(nextS, nextT) && cleared.add(nextS, nextT)) {
                                budget.store(1);
                                pending.add(nextS);
                                pending.add(nextT);
                            }
                        }
                    }
                    return false;
                })
                .map(pair -> new Pumping(
                        PairWalk.path(dfa, 0, pair.first()),
                        order.wordSending(pair.first(), pair.second()),
                        PairWalk.shortest(dfa, pair.first(), pair.second(), open, onlyLower, budget)
                                .orElseThrow()));
    }

    public static Optional<NoReturn> noReturn(IdempotentOrder order, Budget budget) {
        Dfa dfa = order.dfa();
        int sink = dfa.sink().orElse(-1);
        return order.findStrict((s, t) -> t != sink)
                .map(pair -> new NoReturn(
                        PairWalk.path(dfa, 0, pair.first()),
                        order.wordSending(pair.first(), pair.second()),
                        PairWalk.separating(dfa, pair.first(), pair.second(), budget),
                        dfa.shortestWord(pair.second(), dfa::accepts).orElseThrow()));
    }

    /** Two final states, or two states that one letter sends to the same state short of the sink. */
    private static Optional<Overlap> overlap(Dfa dfa, Budget budget) {
        int[] finals = dfa.states().filter(dfa::accepts).limit(2).toArray();
        if (finals.length == 2) {
            return Optional.of(overlap(dfa, finals[0], finals[1], Word.EMPTY, budget));
        }
        int sink = dfa.sink().orElse(-1);
        for (int letter = 0; letter < dfa.alphabet().size(); letter++) {
            int[] sourcePlusOne = new int[dfa.size()];
            for (int state = 0; state < dfa.size(); state++) {
                int target = dfa.next(state, letter);
                if (target != sink && sourcePlusOne[target] > 0) {
                    Word shared = Word.of(dfa.alphabet().letter(letter))
                            .then(dfa.shortestWord(target, dfa::accepts).orElseThrow());
                    return Optional.of(overlap(dfa, sourcePlusOne[target] - 1, state, shared, budget));
                }
                sourcePlusOne[target] = state + 1;
            }
        }
        return Optional.empty();
    }

    private static Overlap overlap(Dfa dfa, int first, int second, Word shared, Budget budget) {
        return new Overlap(
                PairWalk.path(dfa, 0, first),
                PairWalk.path(dfa, 0, second),
                shared,
                PairWalk.separating(dfa, first, second, budget));
    }
}
