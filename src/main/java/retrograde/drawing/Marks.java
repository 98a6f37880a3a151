package retrograde.drawing;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Run;
import retrograde.automata.Transition;

/** States and transitions to point out. They are drawn in another line as well as another colour. */
public record Marks(Kind kind, Set<Integer> states, Set<Transition> transitions) {
    public enum Kind {
        /** Something wrong: dashed, with the letters underlined. */
        CLASH("clash", "clash"),
        /** What the feedback blames, which need not be a clash. It is drawn like one. */
        FAULT("clash", "at fault"),
        /** Something to follow: heavy. */
        PATH("marked", "marked");

        private final String cssClass;
        private final String remark;

        Kind(String cssClass, String remark) {
            this.cssClass = cssClass;
            this.remark = remark;
        }

        String cssClass() {
            return cssClass;
        }

        /** What a table says beside a marked transition. */
        String remark() {
            return remark;
        }
    }

    public Marks {
        states = Set.copyOf(states);
        transitions = Set.copyOf(transitions);
    }

    public static Marks none() {
        return new Marks(Kind.PATH, Set.of(), Set.of());
    }

    /** All that keeps the automaton from being reversible: its clashes and its ε-transitions. */
    public static Marks clashes(Automaton automaton) {
        Set<Integer> states = new HashSet<>();
        Set<Transition> transitions = new HashSet<>();
        automaton.transitions().stream().filter(Transition::isEpsilon).forEach(transitions::add);
        for (Clash clash : Clash.allIn(automaton)) {
            states.add(clash.sharedState());
            transitions.addAll(clash.transitions());
        }
        return new Marks(Kind.CLASH, states, transitions);
    }

    public static Marks runs(Collection<Run> runs) {
        List<Integer> states =
                runs.stream().flatMap(run -> run.states().stream()).toList();
        List<Transition> transitions =
                runs.stream().flatMap(run -> run.transitions().stream()).toList();
        return new Marks(Kind.PATH, Set.copyOf(states), Set.copyOf(transitions));
    }
}
