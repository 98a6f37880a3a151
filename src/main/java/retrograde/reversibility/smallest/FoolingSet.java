package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Cliques;

/**
 * A lower bound for all automata over B. If xy and x′y′ are accepted and xy′ or x′y is not, then accepting runs on the
 * two words are in different states after x and after x′.
 */
public final class FoolingSet {
    private static final int MAX_SUFFIXES = 256;

    /** A prefix is known by the state that it leads to, and a suffix by the states that accept it. */
    private record Cut(int state, Word suffix, BitSet accepting) {
        boolean excludes(Cut other) {
            return !other.accepting.get(state) || !accepting.get(other.state);
        }
    }

    private final Dfa minimal;
    private final List<Cut> cuts;

    private FoolingSet(Dfa minimal, List<Cut> cuts) {
        this.minimal = minimal;
        this.cuts = cuts.stream().sorted(Comparator.comparingInt(Cut::state)).toList();
    }

    /** Chooses greedily, starting with the cuts whose parts combine with the fewest others. */
    public static FoolingSet greedy(Dfa minimal, Budget budget) {
        List<Cut> chosen = new ArrayList<>();
        for (Cut cut : cuts(minimal, budget)) {
            budget.spend(10L + 2L * chosen.size());
            if (chosen.stream().allMatch(cut::excludes)) {
                chosen.add(cut);
            }
        }
        return new FoolingSet(minimal, chosen);
    }

    /** One with enough pairs, or else the largest among the first few hundred suffixes. Exponential at worst. */
    public static FoolingSet search(Dfa minimal, int enough, Budget budget) {
        List<Cut> cuts = cuts(minimal, budget);
        return new FoolingSet(
                minimal,
                Cliques.largest(cuts.size(), (i, j) -> cuts.get(i).excludes(cuts.get(j)), enough, budget).stream()
                        .map(cuts::get)
                        .toList());
    }

    public int size() {
        return cuts.size();
    }

    public List<Word> prefixes() {
        return cuts.stream()
                .map(cut ->
                        minimal.shortestWord(0, state -> state == cut.state()).orElseThrow())
                .toList();
    }

    /** In the order of their prefixes. */
    public List<Word> suffixes() {
        return cuts.stream().map(Cut::suffix).toList();
    }

    private static List<Cut> cuts(Dfa minimal, Budget budget) {
        List<Cut> cuts = new ArrayList<>();
        long[] suffixesOf = new long[minimal.size()];
        suffixesByAccepting(minimal, budget).forEach((accepting, suffix) -> {
            budget.storeObjects(2L * accepting.cardinality());
            accepting.stream().forEach(state -> {
                cuts.add(new Cut(state, suffix, accepting));
                suffixesOf[state]++;
            });
        });
        cuts.sort(Comparator.comparingLong(
                cut -> suffixesOf[cut.state()] * cut.accepting().cardinality()));
        return cuts;
    }

    private static Map<BitSet, Word> suffixesByAccepting(Dfa minimal, Budget budget) {
        BitSet finals = new BitSet();
        minimal.states().filter(minimal::accepts).forEach(finals::set);
        List<BitSet> queue = new ArrayList<>(List.of(finals));
        Map<BitSet, Word> suffixes = new LinkedHashMap<>(Map.of(finals, Word.EMPTY));
        for (int i = 0; i < queue.size() && queue.size() < MAX_SUFFIXES; i++) {
            Word suffix = suffixes.getOrDefault(queue.get(i), Word.EMPTY);
            for (int letter = 0; letter < minimal.alphabet().size(); letter++) {
                budget.spend(2L * minimal.size());
                BitSet longer = new BitSet();
                for (int state = 0; state < minimal.size(); state++) {
                    longer.set(state, queue.get(i).get(minimal.next(state, letter)));
                }
                if (!suffixes.containsKey(longer)) {
                    suffixes.put(
                            longer, Word.of(minimal.alphabet().letter(letter)).then(suffix));
                    queue.add(longer);
                }
            }
        }
        return suffixes;
    }
}
