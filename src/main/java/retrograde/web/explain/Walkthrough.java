package retrograde.web.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.drawing.Figure;
import retrograde.drawing.Layout;
import retrograde.drawing.Marks;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Position;
import retrograde.web.answers.Drawings;

/** Collects the stages of a construction, and draws them so that a state stays in its place from one to the next. */
final class Walkthrough {
    static final int MAX_STATES = 16;

    private record Stage(String sentence, Automaton automaton, Marks marks) {}

    private final List<Stage> stages = new ArrayList<>();

    /** Marks the named states, and the arrows that leave them. */
    void add(String sentence, Automaton automaton, Collection<String> marked) {
        Set<Integer> states = automaton
                .states()
                .boxed()
                .filter(state -> marked.contains(automaton.name(state)))
                .collect(Collectors.toSet());
        Set<Transition> arrows = automaton.transitions().stream()
                .filter(t -> states.contains(t.from()))
                .collect(Collectors.toSet());
        add(sentence, automaton, new Marks(Marks.Kind.PATH, states, arrows));
    }

    void add(String sentence, Automaton automaton, Marks marks) {
        if (automaton.size() > MAX_STATES || stages.size() > 2 * MAX_STATES) {
            throw new InputException("This construction has more than " + MAX_STATES
                    + " states, which is too many to follow step by step.");
        }
        stages.add(new Stage(sentence, automaton, marks));
    }

    Automaton result() {
        return stages.get(stages.size() - 1).automaton();
    }

    List<Step> steps() {
        Map<String, Position> last = Layout.complete(result(), Map.of());
        return stages.stream()
                .map(stage -> {
                    Map<String, Position> positions =
                            last.keySet().containsAll(stage.automaton().stateNames()) ? last : Map.of();
                    return new Step(
                            stage.sentence(),
                            Figure.html(
                                    stage.automaton(), positions, stage.marks(), Drawings.caption(stage.automaton())));
                })
                .toList();
    }
}
