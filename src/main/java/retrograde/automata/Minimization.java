package retrograde.automata;

import java.util.HashMap;
import java.util.Map;
import retrograde.algebra.Weight;
import retrograde.automata.work.Buckets;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/**
 * Hopcroft's partition refinement: the coarsest partition of a machine's states that respects outputs and transitions.
 * Each block is a range of {@code members}, with its marked states at the front.
 */
final class Minimization {
    private final int[] members;
    private final int[] positions;
    private final int[] blockOf;
    private final int[] starts;
    private final int[] ends;
    private final int[] marked;
    private final IntList touched = new IntList();
    private int blockCount;

    Minimization(Dfa dfa, Budget budget) {
        int size = dfa.size();
        int letters = dfa.alphabet().size();
        budget.store(size * (6L + 3L * letters));
        members = new int[size];
        positions = new int[size];
        blockOf = new int[size];
        starts = new int[size];
        ends = new int[size];
        marked = new int[size];
        for (int state = 0; state < size; state++) {
            members[state] = state;
            positions[state] = state;
        }
        ends[blockCount++] = size;
        splitByOutput(dfa);

        Buckets[] sources = new Buckets[letters];
        for (int letter = 0; letter < letters; letter++) {
            int fixed = letter;
            sources[letter] = Buckets.of(size, size, state -> dfa.next(state, fixed));
        }
        // A split leaves the larger half where it was and appends the smaller, so the blocks after the first are
        // exactly the splitters that Hopcroft's rule asks for.
        IntList splitter = new IntList();
        for (int block = 1; block < blockCount && blockCount < size; block++) {
            splitter.clear();
            for (int i = starts[block]; i < ends[block]; i++) {
                splitter.add(members[i]);
            }
            for (Buckets byTarget : sources) {
                splitBySourcesOf(splitter, byTarget, budget);
            }
        }
    }

    int blockOf(int state) {
        return blockOf[state];
    }

    int memberOf(int block) {
        return members[starts[block]];
    }

    private void splitByOutput(Dfa dfa) {
        Map<Weight, IntList> byOutput = new HashMap<>();
        dfa.states()
                .forEach(state -> byOutput.computeIfAbsent(dfa.output(state), unused -> new IntList())
                        .add(state));
        for (int state = 0; state < dfa.size(); state++) {
            IntList alike = byOutput.remove(dfa.output(state));
            for (int i = 0; alike != null && i < alike.size(); i++) {
                mark(alike.get(i));
            }
            splitMarked();
        }
    }

    private void splitBySourcesOf(IntList splitter, Buckets sources, Budget budget) {
        for (int i = 0; i < splitter.size(); i++) {
            int target = splitter.get(i);
            budget.spend(3 + 4L * (sources.end(target) - sources.start(target)));
            for (int j = sources.start(target); j < sources.end(target); j++) {
                mark(sources.item(j));
            }
        }
        splitMarked();
    }

    private void mark(int state) {
        int block = blockOf[state];
        if (marked[block] == 0) {
            touched.add(block);
        }
        int front = starts[block] + marked[block]++;
        int displaced = members[front];
        members[positions[state]] = displaced;
        positions[displaced] = positions[state];
        members[front] = state;
        positions[state] = front;
    }

    private void splitMarked() {
        while (!touched.isEmpty()) {
            int block = touched.removeLast();
            int boundary = starts[block] + marked[block];
            marked[block] = 0;
            if (boundary == ends[block]) {
                continue;
            }
            int smaller = blockCount++;
            if (boundary - starts[block] <= ends[block] - boundary) {
                starts[smaller] = starts[block];
                ends[smaller] = boundary;
                starts[block] = boundary;
            } else {
                starts[smaller] = boundary;
                ends[smaller] = ends[block];
                ends[block] = boundary;
            }
            for (int i = starts[smaller]; i < ends[smaller]; i++) {
                blockOf[members[i]] = smaller;
            }
        }
    }
}
