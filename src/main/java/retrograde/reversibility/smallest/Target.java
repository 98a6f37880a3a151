package retrograde.reversibility.smallest;

import java.util.ArrayList;
import java.util.List;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Orbit;
import retrograde.automata.SearchTree;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;

/**
 * What a reversible automaton is wanted for.
 *
 * @param minimal the minimal machine of the series, over the weights that the automaton is to have
 * @param supportOnly any nonzero coefficient will do where the machine gives one. The machine must then give 0 and 1 only.
 */
public record Target(Dfa minimal, boolean oneInitial, boolean supportOnly) {
    public Target {
        // Where 1 is the only nonzero weight, the support is the series.
        supportOnly = supportOnly
                && !minimal.semiring().isBoolean()
                && !minimal.semiring().equals(Semirings.F2);
    }

    public static Target series(Dfa minimal, boolean oneInitial) {
        return new Target(minimal, oneInitial, false);
    }

    boolean allows(int machineState, Weight coefficient) {
        return supportOnly
                ? coefficient.isZero() != minimal.accepts(machineState)
                : coefficient.equals(minimal.output(machineState));
    }

    /** The first words, at most so many, on which the automaton is wrong. Empty if it is right on all. */
    List<Word> counterexamples(Automaton automaton, int most, Budget budget) {
        Orbit orbit = Orbit.of(automaton, budget);
        VectorTable pairs = new VectorTable(budget);
        SearchTree tree = new SearchTree(minimal.alphabet());
        pairs.intern(0, 0);
        List<Word> wrong = new ArrayList<>();
        for (int pair = 0; pair < pairs.size() && wrong.size() < most; pair++) {
            int state = pairs.entry(pair, 0);
            int vector = pairs.entry(pair, 1);
            if (!allows(state, orbit.output(vector))) {
                wrong.add(tree.wordTo(pair));
                continue;
            }
            for (int letter = 0; letter < minimal.alphabet().size(); letter++) {
                if (pairs.intern(minimal.next(state, letter), orbit.next(vector, letter)) == tree.size()) {
                    tree.add(pair, letter);
                }
            }
        }
        return wrong;
    }
}
