package retrograde.reversibility.smallest;

import static retrograde.algebra.Semirings.B;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;

/**
 * Looks for an NFA without ε-transitions that has a language and at most so many states. The formula rules out every
 * word outside the language at once, and gains a run for each word of the language that a solution lacks.
 */
public final class NfaSearch {
    /** What the automaton must be besides. */
    public record Shape(boolean oneInitial, boolean oneFinal, boolean complete, boolean unambiguous) {}

    private final Dfa minimal;
    private final int states;
    private final Budget budget;
    private final Clauses clauses;
    private final int[] initial;
    private final int[] accepting;
    /** By letter, source and target. */
    private final int[][][] arrows;

    private NfaSearch(Dfa minimal, int states, Budget budget) {
        this.minimal = minimal;
        this.states = states;
        this.budget = budget;
        this.clauses = new Clauses(budget);
        this.initial = variables();
        this.accepting = variables();
        this.arrows = new int[minimal.alphabet().size()][][];
        Arrays.setAll(arrows, letter -> variables(states));
    }

    /** Empty is a proof that there is none. The machine is the language's minimal DFA. */
    public static Optional<Automaton> find(Dfa minimal, int states, Shape shape, Budget budget) {
        if (FoolingSet.greedy(minimal, budget).size() > states) {
            return Optional.empty();
        }
        NfaSearch search = new NfaSearch(minimal, states, budget);
        search.forbidOtherWords();
        search.require(shape);
        return search.solve();
    }

    private Optional<Automaton> solve() {
        Automaton language = minimal.toAutomaton(budget);
        while (clauses.solve()) {
            Automaton found = solution();
            Optional<Word> lacking = Equality.onlyInLeftSupport(language, found, budget);
            if (lacking.isEmpty()) {
                return Optional.of(found);
            }
            requireRun(lacking.get());
        }
        return Optional.empty();
    }

    /** A variable holds for each pair of a DFA's state and an NFA's state that some word reaches together. */
    private void forbidOtherWords() {
        int[][] together = variables(minimal.size());
        for (int p = 0; p < states; p++) {
            clauses.add(-initial[p], together[0][p]);
            for (int known = 0; known < minimal.size(); known++) {
                if (!minimal.accepts(known)) {
                    clauses.add(-together[known][p], -accepting[p]);
                }
                for (int letter = 0; letter < arrows.length; letter++) {
                    for (int q = 0; q < states; q++) {
                        clauses.add(
                                -together[known][p], -arrows[letter][p][q], together[minimal.next(known, letter)][q]);
                    }
                }
            }
        }
    }

    private void requireRun(Word word) {
        int[][] run = variables(word.length() + 1);
        clauses.add(run[0]);
        for (int p = 0; p < states; p++) {
            clauses.add(-run[0][p], initial[p]);
            clauses.add(-run[word.length()][p], accepting[p]);
        }
        for (int i = 0; i < word.length(); i++) {
            int[][] matrix = arrows[minimal.alphabet().indexOf(word.letters().get(i))];
            clauses.add(run[i + 1]);
            for (int p = 0; p < states; p++) {
                for (int q = 0; q < states; q++) {
                    clauses.add(-run[i][p], -run[i + 1][q], matrix[p][q]);
                }
            }
        }
    }

    private void require(Shape shape) {
        clauses.add(initial[0]);
        if (shape.oneInitial()) {
            clauses.atMostOne(initial);
        }
        if (shape.oneFinal()) {
            clauses.atMostOne(accepting);
        }
        if (shape.complete()) {
            Arrays.stream(arrows).flatMap(Arrays::stream).forEach(clauses::add);
        }
        if (shape.unambiguous()) {
            forbidTwoRuns();
        }
    }

    /** Two different runs on one word may end in a pair of states only if the two are not both final. */
    private void forbidTwoRuns() {
        int[] reached = variables();
        int[][] apart = variables(states);
        for (int p = 0; p < states; p++) {
            clauses.add(-initial[p], reached[p]);
            for (int q = 0; q < states; q++) {
                clauses.add(-apart[p][q], -accepting[p], -accepting[q]);
                if (p != q) {
                    clauses.add(-initial[p], -initial[q], apart[p][q]);
                }
                for (int[][] matrix : arrows) {
                    clauses.add(-reached[p], -matrix[p][q], reached[q]);
                    for (int pair = 0; pair < states * states; pair++) {
                        int x = pair / states;
                        int y = pair % states;
                        clauses.add(-apart[p][q], -matrix[p][x], -matrix[q][y], apart[x][y]);
                        if (p == q && x != y) {
                            clauses.add(-reached[p], -matrix[p][x], -matrix[p][y], apart[x][y]);
                        }
                    }
                }
            }
        }
    }

    private Automaton solution() {
        budget.storeObjects((long) states * (states + 1));
        Automaton.Builder result = Automaton.builder(B, minimal.alphabet());
        IntStream.range(0, states)
                .forEach(state -> result.addState("q" + state, weight(initial[state]), weight(accepting[state])));
        for (int letter = 0; letter < arrows.length; letter++) {
            for (int p = 0; p < states; p++) {
                for (int q = 0; q < states; q++) {
                    result.addTransition(p, letter, q, weight(arrows[letter][p][q]));
                }
            }
        }
        return result.build();
    }

    private Weight weight(int variable) {
        return clauses.holds(variable) ? B.one() : B.zero();
    }

    /** One for each state. */
    private int[] variables() {
        return IntStream.range(0, states).map(state -> clauses.newVariable()).toArray();
    }

    private int[][] variables(int rows) {
        return IntStream.range(0, rows).mapToObj(row -> variables()).toArray(int[][]::new);
    }
}
