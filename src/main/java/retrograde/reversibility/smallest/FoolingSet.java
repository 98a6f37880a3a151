package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;

/**
 * A lower bound for all automata over B. If xy and x′y′ are accepted and xy′ or x′y is not, then accepting runs on the
 * two words are in different states after x and after x′.
 */
final class FoolingSet {
    private static final int MAX_SUFFIXES = 256;

    /** A prefix is known by the state that it leads to, and a suffix by the states that accept it. */
    private record Cut(int state, BitSet accepting) {}

    private FoolingSet() {}

    /** Chooses greedily, starting with the cuts whose parts combine with the fewest others. */
    static int size(Dfa minimal, Budget budget) {
        List<Cut> cuts = new ArrayList<>();
        long[] suffixesOf = new long[minimal.size()];
        for (BitSet accepting : suffixes(minimal, budget)) {
            budget.storeObjects(2L * accepting.cardinality());
            accepting.stream().forEach(state -> {
                cuts.add(new Cut(state, accepting));
                suffixesOf[state]++;
            });
        }
        cuts.sort(Comparator.comparingLong(
                cut -> suffixesOf[cut.state()] * cut.accepting().cardinality()));
        List<Cut> chosen = new ArrayList<>();
        for (Cut cut : cuts) {
            budget.spend(10L + 2L * chosen.size());
            if (chosen.stream()
                    .noneMatch(other -> other.accepting().get(cut.state())
                            && cut.accepting().get(other.state()))) {
                chosen.add(cut);
            }
        }
        return chosen.size();
    }

    private static List<BitSet> suffixes(Dfa minimal, Budget budget) {
        BitSet finals = new BitSet();
        minimal.states().filter(minimal::accepts).forEach(finals::set);
        List<BitSet> suffixes = new ArrayList<>(List.of(finals));
        Set<BitSet> seen = new HashSet<>(suffixes);
        for (int i = 0; i < suffixes.size() && suffixes.size() < MAX_SUFFIXES; i++) {
            for (int letter = 0; letter < minimal.alphabet().size(); letter++) {
                budget.spend(2L * minimal.size());
                BitSet longer = new BitSet();
                for (int state = 0; state < minimal.size(); state++) {
                    longer.set(state, suffixes.get(i).get(minimal.next(state, letter)));
                }
                if (seen.add(longer)) {
                    suffixes.add(longer);
                }
            }
        }
        return suffixes;
    }
}
