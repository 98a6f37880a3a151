package retrograde.web.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.formats.core.Position;

/** An automaton in the shape that {@code js/editor/model.js} edits. A weight of 1 is the empty string. */
record EditorModel(List<String> alphabet, String weights, List<State> states, List<Arrow> arrows) {
    record State(
            String name,
            double x,
            double y,
            @Nullable String initial,
            @Nullable String accepting) {}

    record Arrow(String from, String to, List<Label> labels) {}

    record Label(String letter, String weight) {}

    static EditorModel of(Automaton automaton, Map<String, Position> positions) {
        List<State> states = new ArrayList<>();
        for (int state = 0; state < automaton.size(); state++) {
            Position at = Objects.requireNonNull(positions.get(automaton.name(state)));
            states.add(new State(
                    automaton.name(state),
                    at.x(),
                    at.y(),
                    automaton.isInitial(state) ? written(automaton, automaton.initialWeight(state)) : null,
                    automaton.isFinal(state) ? written(automaton, automaton.finalWeight(state)) : null));
        }
        Map<List<Integer>, Arrow> arrows = new LinkedHashMap<>();
        for (Transition t : automaton.transitions()) {
            arrows.computeIfAbsent(
                            List.of(t.from(), t.to()),
                            first -> new Arrow(automaton.name(t.from()), automaton.name(t.to()), new ArrayList<>()))
                    .labels()
                    .add(new Label(automaton.label(t), written(automaton, t.weight())));
        }
        return new EditorModel(
                automaton.alphabet().letters(), automaton.semiring().name(), states, List.copyOf(arrows.values()));
    }

    private static String written(Automaton automaton, Weight weight) {
        return weight.equals(automaton.semiring().one()) ? "" : weight.toString();
    }
}
