package retrograde.web.workbench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.drawing.Figure;
import retrograde.drawing.Marks;
import retrograde.grading.Explanations;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Witnesses;

/** Draws the words of an obstacle on the minimal automaton, a figure for each word. */
final class Traces {
    private static final int MAX_STATES = 16;

    private final Dfa dfa;
    private final Automaton drawn;
    private final Budget budget;
    private final Set<Integer> states = new HashSet<>();
    private final Set<Transition> transitions = new HashSet<>();
    private final List<String> spelt = new ArrayList<>();
    private int at;

    private Traces(Dfa dfa, Budget budget) {
        this.dfa = dfa;
        this.drawn = dfa.toAutomaton(budget);
        this.budget = budget;
    }

    /** None where the automaton is too large for a path to be followed by eye. */
    static List<ClassVerdict.Trace> of(Obstacle obstacle, Dfa minimal, Budget budget) {
        if (minimal.size() > MAX_STATES) {
            return List.of();
        }
        Traces one = new Traces(minimal, budget);
        Traces other = new Traces(minimal, budget);
        if (obstacle instanceof Obstacle.NonCommuting pair) {
            one.read(pair.x()).repeat(pair.u()).repeat(pair.v()).read(pair.y());
            other.read(pair.x()).repeat(pair.v()).repeat(pair.u()).read(pair.y());
        } else if (obstacle instanceof Obstacle.Pumping loop) {
            one.read(loop.x()).repeat(loop.u()).read(loop.y());
            other.read(loop.x()).read(loop.y());
        } else if (obstacle instanceof Obstacle.NoReturn loop) {
            one.read(loop.x()).repeat(loop.u()).read(loop.y());
            other.read(loop.x()).read(loop.y());
        } else if (obstacle instanceof Obstacle.Overlap overlap) {
            one.read(overlap.first()).read(overlap.shared());
            other.read(overlap.second()).read(overlap.shared());
        }
        return List.of(one.figure(), other.figure());
    }

    private Traces read(Word word) {
        walk(word);
        if (!word.isEmpty()) {
            spelt.add(word.toString());
        }
        return this;
    }

    /**
     * Reads the word until it reaches the state that its idempotent power leads to, and then once round the cycle
     * there.
     */
    private Traces repeat(Word word) {
        int settled = Witnesses.afterIdempotentPower(dfa, at, word, budget);
        for (int arrivals = 0; arrivals < 2; arrivals += at == settled ? 1 : 0) {
            walk(word);
        }
        spelt.add(Explanations.power(word, "^ω"));
        return this;
    }

    private void walk(Word word) {
        for (String letter : word.letters()) {
            int index = dfa.alphabet().indexOf(letter);
            int next = dfa.next(at, index);
            if (!isTrap(next)) {
                transitions.add(new Transition(
                        number(at), index, number(next), dfa.semiring().one()));
            }
            at = next;
        }
    }

    private boolean isTrap(int state) {
        return dfa.sink().equals(OptionalInt.of(state));
    }

    /** The drawing leaves out the trap, so later states move up by one. */
    private int number(int state) {
        return state > dfa.sink().orElse(Integer.MAX_VALUE) ? state - 1 : state;
    }

    private ClassVerdict.Trace figure() {
        String outcome = dfa.semiring().isBoolean()
                ? (dfa.accepts(at) ? "is accepted" : "is rejected")
                : "has coefficient " + dfa.output(at);
        String end = isTrap(at) ? " finds no arrow to go on with" : " ends in " + drawn.name(number(at));
        if (!isTrap(at)) {
            states.add(number(at));
        }
        String word = spelt.isEmpty() ? "The empty word" : String.join(" ", spelt);
        return new ClassVerdict.Trace(
                word + end + " and " + outcome + ".",
                Figure.html(drawn, Map.of(), new Marks(Marks.Kind.PATH, states, transitions), ""));
    }
}
