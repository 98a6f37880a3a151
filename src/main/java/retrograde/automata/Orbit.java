package retrograde.automata;

import java.util.ArrayList;
import java.util.List;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.automata.work.VectorTable;

/** The vectors that an automaton can reach, numbered as they are met: a DFA that is built only as far as it is used. */
public final class Orbit {
    private static final int UNKNOWN = -1;

    private final Action action;
    private final int letters;
    private final Budget budget;
    private final VectorTable vectors;
    private final IntList successors = new IntList();
    private final List<Weight> outputs = new ArrayList<>();

    public Orbit(Action action, Alphabet alphabet, Budget budget) {
        this.action = action;
        this.letters = alphabet.size();
        this.budget = budget;
        this.vectors = new VectorTable(budget);
    }

    /** The orbit of the automaton's initial vector, which gets the number 0. */
    public static Orbit of(Automaton automaton, Budget budget) {
        Action action = Action.of(automaton, budget);
        Orbit orbit = new Orbit(action, automaton.alphabet(), budget);
        orbit.number(action.initial());
        return orbit;
    }

    public int number(int[] vector) {
        int number = vectors.intern(vector);
        if (number == outputs.size()) {
            budget.store(letters + 4L);
            outputs.add(action.output(vector));
            for (int letter = 0; letter < letters; letter++) {
                successors.add(UNKNOWN);
            }
        }
        return number;
    }

    int size() {
        return outputs.size();
    }

    public int[] vector(int number) {
        return vectors.get(number);
    }

    public int length(int number) {
        return vectors.length(number);
    }

    public Weight output(int number) {
        return outputs.get(number);
    }

    public int next(int number, int letter) {
        int index = number * letters + letter;
        if (successors.get(index) == UNKNOWN) {
            successors.set(index, number(action.step(vectors.get(number), letter)));
        }
        return successors.get(index);
    }
}
