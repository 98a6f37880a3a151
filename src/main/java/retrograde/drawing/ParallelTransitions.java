package retrograde.drawing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** The transitions from one state to another, which are drawn as one arrow. */
record ParallelTransitions(int from, int to, List<Transition> transitions) {
    private static final int MAX_LABEL_LENGTH = 28;

    static List<ParallelTransitions> allIn(Automaton automaton) {
        return automaton.transitions().stream()
                .collect(groupingBy(t -> List.of(t.from(), t.to()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(parallel -> new ParallelTransitions(
                        parallel.get(0).from(), parallel.get(0).to(), parallel))
                .toList();
    }

    /** The label of one transition, such as {@code a} or {@code a:2}. */
    static String label(Automaton automaton, Transition transition) {
        boolean isOne = transition.weight().equals(automaton.semiring().one());
        return automaton.label(transition) + (isOne ? "" : ":" + transition.weight());
    }

    /** The transitions that fit in the label. An ellipsis stands for the rest, which the table has. */
    List<Transition> shown(Automaton automaton) {
        int count = 0;
        for (int length = 0; count < transitions.size() && length < MAX_LABEL_LENGTH; count++) {
            length += label(automaton, transitions.get(count)).length() + 2;
        }
        return transitions.subList(0, count);
    }

    String label(Automaton automaton) {
        List<Transition> shown = shown(automaton);
        return shown.stream()
                .map(t -> label(automaton, t))
                .collect(joining(", ", "", shown.size() < transitions.size() ? ", …" : ""));
    }
}
