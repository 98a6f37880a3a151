package retrograde.automata.work;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;

/** Finds many vertices of a graph of which every two are neighbours. */
public final class Cliques {
    private final List<BitSet> neighbours;
    private final int enough;
    private final Budget budget;
    private final BitSet chosen = new BitSet();
    private BitSet best = new BitSet();

    private Cliques(List<BitSet> neighbours, int enough, Budget budget) {
        this.neighbours = neighbours;
        this.enough = enough;
        this.budget = budget;
    }

    /** A largest clique, or the first that has enough vertices. Earlier vertices are preferred. Exponential at worst. */
    public static List<Integer> largest(int vertices, BiPredicate<Integer, Integer> joined, int enough, Budget budget) {
        budget.spend(4L * vertices * vertices);
        List<BitSet> neighbours = new ArrayList<>();
        for (int one = 0; one < vertices; one++) {
            neighbours.add(new BitSet());
            for (int other = 0; other < vertices; other++) {
                neighbours.get(one).set(other, one != other && joined.test(one, other));
            }
        }
        BitSet all = new BitSet();
        all.set(0, vertices);
        Cliques search = new Cliques(neighbours, enough, budget);
        search.extend(all);
        return search.best.stream().boxed().toList();
    }

    private void extend(BitSet candidates) {
        if (chosen.cardinality() > best.cardinality()) {
            best = (BitSet) chosen.clone();
        }
        while (best.cardinality() < enough && chosen.cardinality() + colours(candidates) > best.cardinality()) {
            int vertex = candidates.nextSetBit(0);
            candidates.clear(vertex);
            BitSet further = (BitSet) candidates.clone();
            further.and(neighbours.get(vertex));
            chosen.set(vertex);
            extend(further);
            chosen.clear(vertex);
        }
    }

    /** Colours greedily so that neighbours differ. A clique has at most one vertex of each colour. */
    private int colours(BitSet vertices) {
        budget.spend(20 + vertices.cardinality() * (8L + vertices.length() / 64));
        BitSet left = (BitSet) vertices.clone();
        int colours = 0;
        for (; !left.isEmpty(); colours++) {
            BitSet free = (BitSet) left.clone();
            for (int vertex = free.nextSetBit(0); vertex >= 0; vertex = free.nextSetBit(vertex + 1)) {
                left.clear(vertex);
                free.andNot(neighbours.get(vertex));
            }
        }
        return colours;
    }
}
