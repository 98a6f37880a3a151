package retrograde.grading.distance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import retrograde.algebra.Weight;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.RequirementCheck;

/**
 * Finds the fewest changes that make an answer correct, allowing one, then two, then three. At each step it takes one
 * fault of the automaton as it stands, and branches on the {@link CellsToChange} for that fault alone. A candidate gets an
 * exact check only once it handles every counterexample seen so far, and a failed check adds one more.
 */
final class ChangeSearch {
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
    private record Counterexample(int[] letters, Weight wanted, boolean isToLose) {}

    /** How likely a repair is to undo the student's own slip, and not to fit by chance. The likeliest comes first. */
    private enum Fit {
        PLAIN,
        /** It only adds an arrow beside one with the same label, which may be right as it stands. */
        ADDS_A_CHOICE,
        ABANDONS_A_STATE
    }

    private final Goal goal;
    private final Automaton answer;
    private final WeightTable weights;
    private final Budget budget;
    private final Cells cells;
    private final ChangedCells changed;
    private final boolean mayAddEpsilon;
    private final boolean hasShape;
    private final List<Counterexample> counterexamples = new ArrayList<>();

    /** Cells that are changed already, or whose change an earlier branch has covered. */
    private final boolean[] settled;

    private int limit;
    private Optional<Distance> found = Optional.empty();
    private Fit fitOfFound = Fit.ABANDONS_A_STATE;

    ChangeSearch(Goal goal, Automaton answer, WeightTable weights, List<Word> wrongWords, Budget budget) {
        this.goal = goal;
        this.answer = answer;
        this.weights = weights;
        this.budget = budget;
        this.cells = new Cells(answer, weights, budget);
        this.changed = new ChangedCells(cells);
        this.settled = new boolean[cells.count()];
        this.mayAddEpsilon = Distance.mayAddEpsilon(goal, answer);
        this.hasShape = !goal.requirements().isEmpty();
        wrongWords.forEach(this::remember);
    }

    Optional<Distance> find() {
        for (limit = 1; limit <= Distance.MAX_CHANGES && found.isEmpty() && hasRoom(); limit++) {
            completes();
        }
        return found;
    }

    /** False if the number of states already rules out every repair, since no change adds or removes a state. */
    private boolean hasRoom() {
        boolean sizeIsKnown = goal.needsDeterministic() && cells.isBoolean;
        return !sizeIsKnown
                || goal.minimal()
                        .map(minimal -> answer.size()
                                        >= minimal.size() - (minimal.sink().isPresent() ? 1 : 0)
                                && (!goal.requires(Requirement.MINIMAL) || answer.size() <= minimal.size()))
                        .orElse(true);
    }

    /** Whether the changes made so far are part of a repair within the limit. If so, that repair is left in place. */
    private boolean completes() {
        budget.spend(20L + (long) cells.states * cells.epsilon);
        Optional<CellsToChange> shape = hasShape ? CellsToChange.ofShape(goal, cells) : Optional.empty();
        if (shape.isPresent()) {
            return changesOneOf(shape.get());
        }
        Optional<Counterexample> wrong = mostTellingCounterexample();
        if (wrong.isPresent()) {
            return mayMend(wrong.get()) && changesOneOf(cellsToChangeFor(wrong.get()));
        }
        budget.storeObjects(6L * (answer.size() + answer.transitions().size()));
        Automaton candidate = cells.toAutomaton();
        Optional<Word> difference = goal.firstDifference(candidate, budget);
        if (difference.isPresent()) {
            remember(difference.get());
            return completes();
        }
        Optional<Ambiguity> twoRuns =
                goal.requires(Requirement.UNAMBIGUOUS) && answer.semiring().isBoolean()
                        ? Ambiguity.in(candidate, budget)
                        : Optional.empty();
        if (twoRuns.isPresent()) {
            return changesOneOf(CellsToChange.ofAllRuns(letters(twoRuns.get().word()), cells));
        }
        return RequirementCheck.faults(goal, candidate, budget).isEmpty()
                ? settlesFor(candidate)
                : changesOneOf(CellsToChange.ofEverything(cells));
    }

    /** Notes a repair. Among single changes, the search goes on for the likeliest slip. */
    private boolean settlesFor(Automaton repaired) {
        BitSet abandoned = Reachability.useful(answer);
        abandoned.andNot(Reachability.useful(repaired));
        Fit fit =
                !abandoned.isEmpty() ? Fit.ABANDONS_A_STATE : changed.onlyAddsAChoice() ? Fit.ADDS_A_CHOICE : Fit.PLAIN;
        if (found.isEmpty() || fit.compareTo(fitOfFound) < 0) {
            found = Optional.of(changed.toDistance(fit == Fit.ABANDONS_A_STATE));
            fitOfFound = fit;
        }
        return fit == Fit.PLAIN || limit > 1;
    }

    /** Over B, only a filled cell gains a word, and only an emptied one loses a word. */
    private boolean mayMend(Counterexample wrong) {
        if (cells.isBoolean) {
            return wrong.isToLose() ? changed.changes() < limit || changed.unpairedFills() > 0 : fillsLeft() > 0;
        }
        return changed.changes() < limit || !changed.areAllMoves();
    }

    /** Each costs a change, unless it completes the move of something that was removed. */
    private int fillsLeft() {
        return limit - changed.changes() + changed.unpairedRemovals();
    }

    /** The one with the fewest cells to change: over B a word to lose, and otherwise the shortest. */
    private Optional<Counterexample> mostTellingCounterexample() {
        Counterexample shortest = null;
        for (int i = 0; i < counterexamples.size(); i++) {
            Counterexample next = counterexamples.get(i);
            boolean toLose = next.isToLose();
            if (shortest != null && !toLose) {
                continue;
            }
            budget.spend((next.letters().length + 2L) * (cells.isBoolean ? 2 : 4 + cells.states));
            if (!goal.isMetBy(weights.element(cells.coefficient(next.letters())), next.wanted())) {
                if (toLose) {
                    return Optional.of(next);
                }
                shortest = next;
            }
        }
        return Optional.ofNullable(shortest);
    }

    private CellsToChange cellsToChangeFor(Counterexample counterexample) {
        budget.spend(40L + 8L * counterexample.letters().length + cells.epsilon);
        if (counterexample.isToLose()) {
            return CellsToChange.ofOneRun(counterexample.letters(), cells);
        }
        WordGaps gaps = new WordGaps(counterexample.letters(), cells, mayAddEpsilon);
        // Over B, the last cell to be filled must gain all the words that are still missing.
        for (int i = 0; cells.isBoolean && fillsLeft() == 1 && i < counterexamples.size() && gaps.canBeBridged(); i++) {
            Counterexample other = counterexamples.get(i);
            if (!other.isToLose() && other.letters() != counterexample.letters()) {
                budget.spend(10L + 6L * other.letters().length);
                if (cells.coefficient(other.letters()) == 0) {
                    gaps.keepThoseOf(new WordGaps(other.letters(), cells, mayAddEpsilon));
                }
            }
        }
        return CellsToChange.ofWord(gaps, cells, cells.isBoolean, fillsLeft() > 1);
    }

    private boolean changesOneOf(CellsToChange toChange) {
        IntList covered = new IntList();

        if (changesOneOf(toChange.direct(), true, covered)
                || (fillsLeft() > 1 && changesOneOf(toChange.indirect(), false, covered))) {
            return true;
        }
        while (!covered.isEmpty()) {
            settled[covered.removeLast()] = false;
        }
        return false;
    }

    private boolean changesOneOf(IntList toChange, boolean direct, IntList covered) {
        for (int i = 0; i < toChange.size(); i++) {
            int cell = toChange.get(i);
            if (settled[cell]) {
                continue;
            }
            settled[cell] = true;
            boolean triedAll = true;
            for (int value = 0; value < weights.size(); value++) {
                int written = cells.get(cell);
                if (value == written) {
                    continue;
                }
                budget.spend(8);
                changed.push(cell, value);

                if (changed.changes() <= limit && (direct || fillsLeft() > 0)) {
                    cells.set(cell, value);
                    if (completes()) {
                        return true;
                    }
                    cells.set(cell, written);
                } else {
                    // An indirect cell can still be part of a repair in which another cell mends this fault.
                    triedAll &= changed.changes() > limit;
                }
                changed.pop();
            }
            settled[cell] = triedAll;
            if (triedAll) {
                covered.add(cell);
            }
        }
        return false;
    }

    private int[] letters(Word word) {
        return word.letters().stream().mapToInt(answer.alphabet()::indexOf).toArray();
    }

    private void remember(Word word) {
        int[] letters = letters(word);
        Weight wanted = Runs.coefficient(goal.reference(), word, budget);
        counterexamples.add(new Counterexample(letters, wanted, cells.isBoolean && wanted.isZero()));
        counterexamples.sort(Comparator.comparingInt(counterexample -> counterexample.letters().length));
    }
}
