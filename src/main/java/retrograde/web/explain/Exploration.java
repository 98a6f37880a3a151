package retrograde.web.explain;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.grading.Prose;

/** Builds an automaton whose states are sets, or tuples, of other states, one reached state at a time. */
final class Exploration {
    /** What the states of one construction are, and how they move. */
    interface Scheme {
        String name(List<Integer> state);

        Weight finalWeight(List<Integer> state);

        /** The successors on a letter, with their weights. */
        Map<List<Integer>, Weight> successors(List<Integer> state, int letter);
    }

    private final Scheme scheme;
    private final Alphabet alphabet;
    private final Automaton.Builder result;
    private final List<List<Integer>> states = new ArrayList<>();
    private int expanded;

    Exploration(Semiring semiring, Alphabet alphabet, Scheme scheme) {
        this.scheme = scheme;
        this.alphabet = alphabet;
        this.result = Automaton.builder(semiring, alphabet);
    }

    void startIn(List<Integer> state, Weight weight) {
        result.setInitial(number(state), weight);
    }

    /** Adds a stage for each state as its arrows are drawn. */
    void finish(Walkthrough walkthrough) {
        while (expanded < states.size()) {
            String name = scheme.name(states.get(expanded));
            String moves = expandNext();
            walkthrough.add("From " + quoted(name) + ", " + moves + ".", built(), List.of(name));
        }
    }

    /** Draws all that can be reached, and returns the names of the states that were new. */
    List<String> finishAtOnce() {
        int first = expanded;
        while (expanded < states.size() && states.size() <= Walkthrough.MAX_STATES) {
            expandNext();
        }
        return states.subList(first, states.size()).stream().map(scheme::name).toList();
    }

    Automaton built() {
        return result.build();
    }

    private String expandNext() {
        int from = expanded++;
        List<String> moves = new ArrayList<>();
        for (int letter = 0; letter < alphabet.size(); letter++) {
            List<String> targets = new ArrayList<>();
            for (Map.Entry<List<Integer>, Weight> next :
                    scheme.successors(states.get(from), letter).entrySet()) {
                result.addTransition(from, letter, number(next.getKey()), next.getValue());
                targets.add(scheme.name(next.getKey()));
            }
            moves.add(quoted(alphabet.letter(letter))
                    + (targets.isEmpty() ? " leads nowhere" : " leads to " + Prose.listed(targets)));
        }
        return String.join(", and ", moves);
    }

    private int number(List<Integer> state) {
        if (!states.contains(state)) {
            states.add(state);
            result.setFinal(result.addState(scheme.name(state)), scheme.finalWeight(state));
        }
        return states.indexOf(state);
    }
}
