package retrograde.automata;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/**
 * The strongly connected components of a graph in which every node has the same number of arrows, by Tarjan's
 * algorithm in linear time. They are numbered so that no arrow leads to a component with a higher number.
 */
public final class Components {
    private static final int UNASSIGNED = -1;

    private final int[] componentOf;
    private int count;

    public Components(int nodes, int degree, IntBinaryOperator next, Budget budget) {
        budget.store(nodes * (4L + degree));
        componentOf = new int[nodes];
        Arrays.fill(componentOf, UNASSIGNED);
        int[] lowest = new int[nodes];
        IntList open = new IntList();
        // An explicit stack of (node, next arrow, depth in `open`): chains are far longer than Java's stack is deep.
        IntList calls = new IntList();
        for (int root = 0; root < nodes; root++) {
            if (lowest[root] == 0) {
                enter(root, lowest, open, calls);
            }
            while (!calls.isEmpty()) {
                int top = calls.size() - 3;
                int node = calls.get(top);
                int arrow = calls.get(top + 1);
                if (arrow == degree) {
                    leave(node, lowest, open, calls);
                    continue;
                }
                int target = next.applyAsInt(node, arrow);
                if (lowest[target] == 0) {
                    enter(target, lowest, open, calls);
                    continue;
                }
                if (componentOf[target] == UNASSIGNED) {
                    lowest[node] = Math.min(lowest[node], lowest[target]);
                }
                calls.set(top + 1, arrow + 1);
            }
        }
    }

    public static Components of(Dfa dfa, Budget budget) {
        return new Components(dfa.size(), dfa.alphabet().size(), dfa::next, budget);
    }

    private static void enter(int node, int[] lowest, IntList open, IntList calls) {
        open.add(node);
        lowest[node] = open.size();
        calls.add(node);
        calls.add(0);
        calls.add(open.size());
    }

    private void leave(int node, int[] lowest, IntList open, IntList calls) {
        int depth = calls.removeLast();
        calls.removeLast();
        calls.removeLast();
        if (lowest[node] == depth) {
            while (open.size() >= depth) {
                componentOf[open.removeLast()] = count;
            }
            count++;
        }
    }

    public int count() {
        return count;
    }

    public int componentOf(int node) {
        return componentOf[node];
    }

    public boolean together(int first, int second) {
        return componentOf[first] == componentOf[second];
    }
}
