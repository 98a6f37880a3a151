package retrograde.reversibility.smallest;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;

/** A linear representation of a series over a field, of the least dimension. That dimension is the series' rank. */
final class MinimalRepresentation {
    private final RelatedField field;
    private final Dfa machine;
    private final int[] initial;
    private final int[][][] matrices;
    private final int[] last;

    private MinimalRepresentation(RelatedField field, Dfa machine, int[] initial, int[][][] matrices, int[] last) {
        this.field = field;
        this.machine = machine;
        this.initial = initial;
        this.matrices = matrices;
        this.last = last;
    }

    /**
     * Spans the columns that give each state's coefficient for one suffix. The residuals of the pivot states are then a
     * basis of all residuals. Takes O(letters · rank² · states).
     */
    static MinimalRepresentation of(Dfa machine, RelatedField field, Budget budget) {
        int[] outputs = machine.states()
                .map(state -> field.elements().numberOf(machine.output(state)))
                .toArray();
        int letters = machine.alphabet().size();
        Echelon span = new Echelon(field, budget);
        Queue<int[]> pending = new ArrayDeque<>();
        if (span.add(outputs)) {
            pending.add(outputs);
        }
        while (!pending.isEmpty()) {
            int[] column = pending.remove();
            for (int letter = 0; letter < letters; letter++) {
                int[] longer = new int[column.length];
                for (int state = 0; state < longer.length; state++) {
                    longer[state] = column[machine.next(state, letter)];
                }
                if (span.add(longer)) {
                    pending.add(longer);
                }
            }
        }
        budget.store((long) letters * span.rank() * span.rank());
        int[][][] matrices = new int[letters][span.rank()][];
        int[] last = new int[span.rank()];
        for (int row = 0; row < span.rank(); row++) {
            last[row] = outputs[span.pivot(row)];
            for (int letter = 0; letter < letters; letter++) {
                matrices[letter][row] = span.column(machine.next(span.pivot(row), letter));
            }
        }
        return new MinimalRepresentation(field, machine, span.column(0), matrices, last);
    }

    /** The representation of the series that reads each word backwards. */
    MinimalRepresentation transpose() {
        int[][][] turned = new int[letters()][rank()][rank()];
        for (int letter = 0; letter < letters(); letter++) {
            for (int i = 0; i < rank(); i++) {
                for (int j = 0; j < rank(); j++) {
                    turned[letter][j][i] = matrices[letter][i][j];
                }
            }
        }
        return new MinimalRepresentation(field, machine, last, turned, initial);
    }

    RelatedField field() {
        return field;
    }

    int rank() {
        return last.length;
    }

    int letters() {
        return matrices.length;
    }

    int[] step(int[] vector, int letter) {
        int[] image = new int[rank()];
        for (int i = 0; i < rank(); i++) {
            field.addTo(image, vector[i], matrices[letter][i]);
        }
        return image;
    }

    /** The smallest deterministic automaton with weights: its states are the residuals up to a scalar. */
    Automaton deterministic(Budget budget) {
        int[] start = initial.clone();
        int scalar = field.normalize(start);
        return automatonOn(List.of(start), new int[] {scalar}, budget);
    }

    /** The automaton whose states are these normalised vectors, which must span the space. */
    Automaton on(List<int[]> states, Budget budget) {
        // Each row carries a tag that says which combination of the states it is.
        Echelon tagged = new Echelon(field, budget);
        Echelon span = new Echelon(field, budget);
        int width = rank() + states.size();
        for (int state = 0; state < states.size(); state++) {
            if (span.add(states.get(state))) {
                int[] row = Arrays.copyOf(states.get(state), width);
                row[rank() + state] = field.minusOne();
                tagged.add(row);
            }
        }
        return automatonOn(
                states, Arrays.copyOfRange(tagged.remainder(Arrays.copyOf(initial, width)), rank(), width), budget);
    }

    /** Has a state for each of the vectors and for whatever they reach. */
    private Automaton automatonOn(List<int[]> seeds, int[] initialWeights, Budget budget) {
        Numbering elements = field.elements();
        VectorTable states = new VectorTable(budget);
        Automaton.Builder result = Automaton.builder(machine.semiring(), machine.alphabet());
        for (int[] seed : seeds) {
            result.setInitial(result.addState(), elements.weightOf(initialWeights[states.intern(seed)]));
        }
        for (int state = 0; state < states.size(); state++) {
            budget.spend((long) letters() * rank() * rank());
            budget.storeObjects(1L + letters());
            int[] vector = states.get(state);
            int output = 0;
            for (int i = 0; i < rank(); i++) {
                output = elements.plus(output, elements.times(vector[i], last[i]));
            }
            result.setFinal(state, elements.weightOf(output));
            for (int letter = 0; letter < letters(); letter++) {
                int[] image = step(vector, letter);
                int scalar = field.normalize(image);
                if (scalar != 0) {
                    int target = states.intern(image);
                    if (target == result.size()) {
                        result.addState();
                    }
                    result.addTransition(state, letter, target, elements.weightOf(scalar));
                }
            }
        }
        return result.build();
    }
}
