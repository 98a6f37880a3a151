package retrograde.reversibility.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.PairSet.Pair;
import retrograde.reversibility.classes.PairSet.PairTest;

/**
 * How the idempotents of a machine's monoid move its states: t ≤ s when one of them sends s to t, or equally when some
 * word u has s·u = t = t·u. A transition is <em>inner</em> when it stays in its strongly connected component.
 *
 * <p>Takes O(letters · states²) and never lists the monoid. The search stops at the first t &lt; s within one component,
 * because that alone shows two idempotents that do not commute. So the relation is whole if {@link #nonCommutingWords}
 * is empty, and may be partial otherwise.
 */
public final class IdempotentOrder {
    record TwoWords(Word u, Word v) {}

    private final Dfa dfa;
    private final int letters;
    private final Budget budget;
    private final Components components;
    /** Pairs (s, t), the upper state first. */
    private final PairSet related;

    private final Optional<Pair> withinOneComponent;

    public IdempotentOrder(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.letters = dfa.alphabet().size();
        this.budget = budget;
        this.components = Components.of(dfa, budget);
        this.related = new PairSet(dfa.size(), budget);
        this.withinOneComponent = new OrderSearch(dfa, components, related, budget).untilWithinOneComponent();
    }

    public Dfa dfa() {
        return dfa;
    }

    public Components components() {
        return components;
    }

    public boolean isInner(int state, int letter) {
        return components.together(state, dfa.next(state, letter));
    }

    /** The first pair (s, t) with t &lt; s that passes the test. */
    Optional<Pair> findStrict(PairTest wanted) {
        return related.find((s, t) -> s != t && wanted.test(s, t));
    }

    /** For each state s, the states t ≤ s. */
    public List<List<Integer>> statesBelow() {
        List<List<Integer>> below =
                dfa.states().<List<Integer>>mapToObj(state -> new ArrayList<>()).toList();
        var unused = related.find((s, t) -> {
            budget.store(6);
            below.get(s).add(t);
            return false;
        });
        return below;
    }

    /** For t ≤ s, a word u with s·u = t = t·u. */
    Word wordSending(int s, int t) {
        Word merging = PairWalk.shortest(
                        dfa,
                        s,
                        t,
                        (upper, lower) -> components.together(lower, t) && related.contains(upper, lower),
                        (upper, lower) -> upper == lower,
                        budget)
                .orElseThrow();
        return merging.then(PairWalk.path(dfa, dfa.next(t, merging), t));
    }

    /** Two words whose idempotent powers do not commute, by conditions A, B and C of docs/algorithms.md. */
    Optional<TwoWords> nonCommutingWords() {
        if (withinOneComponent.isPresent()) {
            int s = withinOneComponent.get().first();
            int t = withinOneComponent.get().second();
            Word u = wordSending(s, t);
            return Optional.of(new TwoWords(u, u.then(PairWalk.path(dfa, t, s))));
        }
        return findStrict((s, t) -> offendingLetter(s, t) >= 0).map(pair -> {
            int letter = offendingLetter(pair.first(), pair.second());
            int looping = isInner(pair.second(), letter) ? pair.second() : pair.first();
            Word back = PairWalk.path(dfa, dfa.next(looping, letter), looping);
            return new TwoWords(
                    wordSending(pair.first(), pair.second()),
                    Word.of(dfa.alphabet().letter(letter)).then(back));
        });
    }

    private int offendingLetter(int s, int t) {
        budget.spend(2L * letters);
        for (int letter = 0; letter < letters; letter++) {
            if (isInner(t, letter) ? !related.contains(dfa.next(s, letter), dfa.next(t, letter)) : isInner(s, letter)) {
                return letter;
            }
        }
        return -1;
    }
}
