package retrograde.grading.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Numbers;
import retrograde.algebra.Rational;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.RequirementCheck;

/**
 * Looks for a few changes of weight that make a series over N, Z or Q right. There are too many weights to try, so it
 * takes a shortest wrong word, and gives one cell the weight that mends that word, or else 0 or 1. What it finds is
 * checked exactly, but it may miss a repair in which no single change mends the word.
 */
final class SolvedChanges {
    static final int MAX_STATES = 8;

    /** An initial weight, a final weight, or the weight of a transition, which is 0 if there is none. */
    private record Cell(Distance.Part part, int from, int letter, int to) {}

    private final Goal goal;
    private final Automaton answer;
    private final Numbers numbers;
    private final Budget budget;
    private final List<Cell> cells = new ArrayList<>();

    SolvedChanges(Goal goal, Automaton answer, Numbers numbers, Budget budget) {
        this.goal = goal;
        this.answer = answer;
        this.numbers = numbers;
        this.budget = budget;
        answer.states().forEach(state -> cells.add(new Cell(Distance.Part.FINAL, state, 0, state)));
        answer.states().forEach(state -> cells.add(new Cell(Distance.Part.INITIAL, state, 0, state)));
        for (int from = 0; from < answer.size(); from++) {
            for (int letter = 0; letter < answer.alphabet().size(); letter++) {
                for (int to = 0; to < answer.size(); to++) {
                    cells.add(new Cell(Distance.Part.TRANSITION, from, letter, to));
                }
            }
        }
    }

    Optional<Distance> find() {
        Rational[] values = cells.stream().map(this::written).toArray(Rational[]::new);
        for (int limit = 1; limit <= Distance.MAX_CHANGES; limit++) {
            List<Integer> changed = new ArrayList<>();
            if (completes(values, changed, new ArrayList<>(), limit)) {
                return Optional.of(new Distance(
                        changed.size(),
                        changed.stream()
                                .map(cells::get)
                                .map(this::place)
                                .distinct()
                                .toList(),
                        false));
            }
        }
        return Optional.empty();
    }

    private Rational written(Cell cell) {
        return (Rational)
                switch (cell.part()) {
                    case FINAL -> answer.finalWeight(cell.from());
                    case INITIAL -> answer.initialWeight(cell.from());
                    case TRANSITION ->
                        answer.transitionsFrom(cell.from()).stream()
                                .filter(t -> t.letter() == cell.letter() && t.to() == cell.to())
                                .map(Transition::weight)
                                .findFirst()
                                .orElse(Rational.ZERO);
                };
    }

    private Distance.Place place(Cell cell) {
        return new Distance.Place(
                cell.part(),
                answer.name(cell.from()),
                cell.part() == Distance.Part.TRANSITION ? answer.alphabet().letter(cell.letter()) : "");
    }

    /** A word that some candidate got wrong, which rules out most others without an exact comparison. */
    private record Test(List<Integer> letters, Rational wanted) {}

    /** Whether the changes made so far are part of a repair within the limit. If so, that repair is left in place. */
    private boolean completes(Rational[] values, List<Integer> changed, List<Test> tests, int limit) {
        Optional<Test> failed = tests.stream()
                .filter(test -> !coefficient(values, test).equals(test.wanted()))
                .min(Comparator.comparingInt(test -> test.letters().size()));
        if (failed.isEmpty()) {
            Automaton candidate = toAutomaton(values);
            Optional<Word> wrong = goal.firstDifference(candidate, budget);
            if (wrong.isEmpty()) {
                return RequirementCheck.faults(goal, candidate, budget).isEmpty();
            }
            failed = Optional.of(new Test(
                    wrong.get().letters().stream()
                            .map(answer.alphabet()::indexOf)
                            .toList(),
                    (Rational) Runs.coefficient(goal.reference(), wrong.get(), budget)));
            tests.add(failed.get());
        }
        // Transitions come first, because an end weight can often make up for a wrong one without being the mistake.
        for (int cell = values.length - 1; cell >= 0 && changed.size() < limit; cell--) {
            if (changed.contains(cell)) {
                continue;
            }
            Rational written = values[cell];
            changed.add(cell);
            for (Rational value : valuesToTry(values, cell, failed.get())) {
                values[cell] = value;
                if (completes(values, changed, tests, limit)) {
                    return true;
                }
            }
            values[cell] = written;
            changed.remove(changed.size() - 1);
        }
        return false;
    }

    /** Solves as if each run used the cell at most once, which is usual on a shortest wrong word. */
    private List<Rational> valuesToTry(Rational[] values, int cell, Test test) {
        Rational[] trial = values.clone();
        trial[cell] = Rational.ZERO;
        Rational without = coefficient(trial, test);
        trial[cell] = Rational.ONE;
        Rational slope = coefficient(trial, test).minus(without);
        if (slope.isZero()) {
            return List.of();
        }
        return Stream.of(test.wanted().minus(without).dividedBy(slope), Rational.ZERO, Rational.ONE)
                .distinct()
                .filter(value -> numbers.contains(value) && !value.equals(values[cell]))
                .toList();
    }

    private Rational coefficient(Rational[] values, Test test) {
        int states = answer.size();
        Rational[] vector = Arrays.copyOfRange(values, states, 2 * states);
        for (int letter : test.letters()) {
            budget.spend((long) states * states);
            Rational[] next = new Rational[states];
            Arrays.fill(next, Rational.ZERO);
            for (int from = 0; from < states; from++) {
                int row = (2 + from * answer.alphabet().size() + letter) * states;
                for (int to = 0; to < states && !vector[from].isZero(); to++) {
                    if (!values[row + to].isZero()) {
                        next[to] = next[to].plus(vector[from].times(values[row + to]));
                        budget.spend(2 * next[to].cost());
                    }
                }
            }
            vector = next;
        }
        Rational sum = Rational.ZERO;
        for (int state = 0; state < states; state++) {
            sum = sum.plus(vector[state].times(values[state]));
        }
        budget.spend(values.length + 2L * states * sum.cost());
        return sum;
    }

    private Automaton toAutomaton(Rational[] values) {
        budget.storeObjects(values.length);
        Automaton.Builder built = Automaton.builder(numbers, answer.alphabet());
        answer.states()
                .forEach(state -> built.addState(answer.name(state), values[answer.size() + state], values[state]));
        for (int i = 2 * answer.size(); i < values.length; i++) {
            built.addTransition(
                    cells.get(i).from(), cells.get(i).letter(), cells.get(i).to(), values[i]);
        }
        return built.build();
    }
}
