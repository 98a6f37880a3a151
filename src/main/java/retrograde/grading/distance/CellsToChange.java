package retrograde.grading.distance;

import java.util.Optional;
import retrograde.automata.work.IntList;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;

/**
 * Cells of which every repair must change at least one, because of one fault of the automaton as it stands.
 *
 * @param direct cells that could mend the fault with no further cell filled
 * @param indirect cells that could only help together with further filled cells
 */
record CellsToChange(IntList direct, IntList indirect) {
    private CellsToChange() {
        this(new IntList(), new IntList());
    }

    /** For the first requirement that the drawing misses. Whether it is minimal or unambiguous is not looked at. */
    static Optional<CellsToChange> ofShape(Goal goal, Cells cells) {
        if (goal.needsOneInitial() && Long.bitCount(cells.initial()) > 1) {
            return Optional.of(twoOf(cells.initial(), cells.initialCell(0)));
        }
        if (goal.needsOneFinal() && Long.bitCount(cells.accepting()) > 1) {
            return Optional.of(twoOf(cells.accepting(), cells.finalCell(0)));
        }
        for (int from = 0; cells.hasEpsilon && goal.requires(Requirement.EPSILON_FREE) && from < cells.states; from++) {
            if (cells.targets(cells.epsilon, from) != 0) {
                return Optional.of(twoOf(cells.targets(cells.epsilon, from), Cells.cell(cells.epsilon, from, 0)));
            }
        }
        int rowsToFill = goal.requires(Requirement.COMPLETE) ? cells.epsilon * cells.states : 0;
        for (int row = 0; row < rowsToFill; row++) {
            if (cells.targets(row / cells.states, row % cells.states) == 0) {
                CellsToChange toFill = new CellsToChange();
                addAll(cells.all(), Cells.cell(row / cells.states, row % cells.states, 0), toFill.direct);
                return Optional.of(toFill);
            }
        }
        boolean backwards = goal.needsReversible();
        if (!backwards && !goal.needsDeterministic()) {
            return Optional.empty();
        }
        for (int label = 0; label <= cells.epsilon; label++) {
            int allowed = label == cells.epsilon ? 0 : 1;
            for (int state = 0; state < cells.states; state++) {

                if (Long.bitCount(cells.targets(label, state)) > allowed) {
                    return Optional.of(twoOf(cells.targets(label, state), Cells.cell(label, state, 0)));
                }
                if (backwards && Long.bitCount(cells.sources(label, state)) > 1) {
                    long sources = cells.sources(label, state);
                    CellsToChange toChange = new CellsToChange();
                    toChange.direct.add(Cells.cell(label, Cells.lowest(sources), state));
                    toChange.direct.add(Cells.cell(label, Cells.lowest(sources & (sources - 1)), state));
                    return Optional.of(toChange);
                }
            }
        }
        return Optional.empty();
    }

    private static CellsToChange twoOf(long states, int firstCell) {
        CellsToChange toChange = new CellsToChange();
        long first = Long.lowestOneBit(states);
        addAll(first | Long.lowestOneBit(states & ~first), firstCell, toChange.direct);
        return toChange;
    }

    /** The cells of one accepting run of a word that must lose all its runs, over B. The run is followed from its end. */
    static CellsToChange ofOneRun(int[] word, Cells cells) {
        long[] reached = cells.reached(word);
        CellsToChange toChange = new CellsToChange();
        int state = Cells.lowest(reached[word.length] & cells.accepting());
        toChange.direct.add(cells.finalCell(state));
        for (int read = word.length; read > 0; read--) {
            state = toChange.addEpsilonPath(cells.after(reached[read - 1], word[read - 1]), state, cells);
            int from = Cells.lowest(cells.sources(word[read - 1], state) & reached[read - 1]);
            toChange.direct.add(Cells.cell(word[read - 1], from, state));
            state = from;
        }
        toChange.direct.add(cells.initialCell(toChange.addEpsilonPath(cells.initial(), state, cells)));
        return toChange;
    }

    /** Adds a shortest path of ε-transitions from one of the entries to the end, and returns that entry. */
    private int addEpsilonPath(long entries, int end, Cells cells) {
        int state = end;
        while ((entries & (1L << state)) == 0) {
            long near = entries;
            while ((near & cells.sources(cells.epsilon, state)) == 0) {
                near |= cells.after(near, cells.epsilon);
            }
            int from = Cells.lowest(near & cells.sources(cells.epsilon, state));
            direct.add(Cells.cell(cells.epsilon, from, state));
            state = from;
        }
        return state;
    }

    /** The cells on the accepting runs of a word that must lose one of them, over B. */
    static CellsToChange ofAllRuns(int[] word, Cells cells) {
        long[] reached = cells.reached(word);
        long[] finishing = cells.finishing(word);
        CellsToChange toChange = new CellsToChange();
        addAll(cells.accepting() & reached[word.length], cells.finalCell(0), toChange.direct);
        addAll(cells.initial() & finishing[0], cells.initialCell(0), toChange.direct);
        for (int i = 0; i <= word.length; i++) {
            if (cells.hasEpsilon) {
                toChange.addDrawn(cells, cells.epsilon, reached[i], finishing[i]);
            }
            if (i < word.length) {
                toChange.addDrawn(cells, word[i], reached[i], finishing[i + 1]);
            }
        }
        return toChange;
    }

    private void addDrawn(Cells cells, int label, long sources, long targets) {
        for (long rest = sources; rest != 0; rest &= rest - 1) {
            int from = Cells.lowest(rest);
            addAll(cells.targets(label, from) & targets, Cells.cell(label, from, 0), direct);
        }
    }

    /**
     * For any word with a wrong coefficient. A repair changes a cell on some run of the word, and the first such cell
     * starts where the word has already led.
     *
     * @param onlyEmpty true over B, where only filling a cell can gain a word
     *
     * @param withIndirect whether to list the indirect cells, which are most of them
     */
    static CellsToChange ofWord(WordGaps gaps, Cells cells, boolean onlyEmpty, boolean withIndirect) {
        long[] sources = gaps.sources;
        long[] targets = gaps.targets;
        long taken = onlyEmpty ? -1L : 0;
        long further = withIndirect ? -1L : 0;
        CellsToChange toChange = new CellsToChange();
        toChange.add(gaps.ends & ~(cells.accepting() & taken), cells.all(), cells.finalCell(0));
        toChange.add(
                cells.all() & ~(cells.initial() & taken) & (gaps.starts | further), gaps.starts, cells.initialCell(0));
        for (int label = 0; label <= cells.epsilon; label++) {
            for (long rest = sources[label]; rest != 0; rest &= rest - 1) {
                int from = Cells.lowest(rest);
                toChange.add(
                        cells.all() & ~(cells.targets(label, from) & taken) & (targets[label] | further),
                        targets[label],
                        Cells.cell(label, from, 0));
            }
        }
        return toChange;
    }

    /** Every mark and every transition on a letter, for a fault that has no place. */
    static CellsToChange ofEverything(Cells cells) {
        CellsToChange toChange = new CellsToChange();
        addAll(cells.all(), cells.finalCell(0), toChange.direct);
        addAll(cells.all(), cells.initialCell(0), toChange.direct);
        for (int row = 0; row < cells.epsilon * cells.states; row++) {
            int letter = row / cells.states;
            int from = row % cells.states;
            addAll(cells.all(), Cells.cell(letter, from, 0), toChange.direct);
        }
        return toChange;
    }

    private void add(long states, long finishing, int firstCell) {
        addAll(states & finishing, firstCell, direct);
        addAll(states & ~finishing, firstCell, indirect);
    }

    /** The cells that lead to these states, in the row that starts with this cell. */
    private static void addAll(long states, int firstCell, IntList list) {
        for (long rest = states; rest != 0; rest &= rest - 1) {
            list.add(firstCell + Cells.lowest(rest));
        }
    }
}
