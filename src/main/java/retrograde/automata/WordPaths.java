package retrograde.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a word leads, letter by letter, going by the arrows alone.
 *
 * @param steps the states after each prefix, starting with the empty one
 */
public record WordPaths(Automaton automaton, Word word, List<List<Integer>> steps) {
    public static WordPaths of(Automaton automaton, Word word) {
        List<List<Integer>> steps = new ArrayList<>();
        steps.add(closed(automaton, automaton.initialStates()));
        for (String letter : word.letters()) {
            int read = automaton.alphabet().indexOf(letter);
            List<Integer> before = read < 0 ? List.of() : steps.get(steps.size() - 1);
            steps.add(closed(
                    automaton,
                    before.stream()
                            .flatMap(state -> targets(automaton, state, read))
                            .toList()));
        }
        return new WordPaths(automaton, word, List.copyOf(steps));
    }

    private static List<Integer> closed(Automaton automaton, List<Integer> states) {
        Set<Integer> all = new TreeSet<>();
        Deque<Integer> pending = new ArrayDeque<>(states);
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (all.add(state)) {
                targets(automaton, state, Transition.EPSILON).forEach(pending::push);
            }
        }
        return List.copyOf(all);
    }

    private static Stream<Integer> targets(Automaton automaton, int state, int letter) {
        return automaton.transitionsFrom(state).stream()
                .filter(t -> t.letter() == letter)
                .map(Transition::to);
    }

    /** The states after the whole word. */
    public List<Integer> end() {
        return steps.get(steps.size() - 1);
    }

    /** The transitions that some run on the word takes. */
    public Set<Transition> transitions() {
        Set<Transition> taken = new HashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            String next = i < word.length() ? word.letters().get(i) : null;
            steps.get(i).stream()
                    .flatMap(state -> automaton.transitionsFrom(state).stream())
                    .filter(t -> t.isEpsilon() || automaton.label(t).equals(next))
                    .forEach(taken::add);
        }
        return taken;
    }

    /** As on a blackboard: p –a→ {p, q} –b→ ∅. It stops where no state is left. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(named(steps.get(0)));
        for (int i = 0; i < word.length() && !steps.get(i).isEmpty(); i++) {
            text.append(" –").append(word.letters().get(i)).append("→ ").append(named(steps.get(i + 1)));
        }
        return text.toString();
    }

    private String named(List<Integer> states) {
        String names = states.stream().map(automaton::name).collect(Collectors.joining(", "));
        return states.isEmpty() ? "∅" : states.size() == 1 ? names : "{" + names + "}";
    }
}
