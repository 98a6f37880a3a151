package retrograde.web.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** A complete deterministic automaton whose states have the names that its reader sees. */
public record NamedDfa(Dfa dfa, List<String> names) {
    private static final String TRAP = "trap";

    /** With the names of {@link Dfa#toAutomaton}, which leaves the trap out. */
    public static NamedDfa of(Dfa dfa) {
        int trap = dfa.sink().stream().filter(sink -> sink > 0).findFirst().orElse(dfa.size());
        return new NamedDfa(
                dfa,
                dfa.states()
                        .mapToObj(state -> state == trap ? TRAP : "q" + (state > trap ? state - 1 : state))
                        .toList());
    }

    /** A deterministic drawing keeps its states and their names. Any other gives its minimal automaton. */
    static NamedDfa of(Automaton drawn, Budget budget) {
        Weight one = drawn.semiring().one();
        boolean deterministic = drawn.initialStates().size() == 1
                && drawn.initialWeight(drawn.initialStates().get(0)).equals(one)
                && drawn.transitions().stream()
                        .allMatch(t -> !t.isEpsilon() && t.weight().equals(one))
                && Clash.allIn(drawn, Clash.Direction.FORWARD).isEmpty();
        if (!deterministic) {
            return of(Dfa.minimal(drawn, budget));
        }
        int trap = drawn.size();
        List<String> names = new ArrayList<>();
        Dfa dfa = Dfa.explore(
                drawn.semiring(),
                drawn.alphabet(),
                drawn.initialStates().get(0),
                (state, letter) -> state == trap
                        ? trap
                        : drawn.transitionsFrom(state).stream()
                                .filter(t -> t.letter() == letter)
                                .mapToInt(Transition::to)
                                .findFirst()
                                .orElse(trap),
                // Each state is asked for its output once, in the order of its new number.
                state -> {
                    names.add(state == trap ? TRAP : drawn.name(state));
                    return state == trap ? drawn.semiring().zero() : drawn.finalWeight(state);
                });
        return new NamedDfa(dfa, List.copyOf(names));
    }

    String name(int state) {
        return names.get(state);
    }

    /** For each state, where the word leads. */
    List<Integer> map(Word word) {
        return dfa.states().mapToObj(state -> dfa.next(state, word)).toList();
    }

    /** The states from top to bottom: the trap is last. */
    List<Integer> inOrder() {
        return dfa.states()
                .boxed()
                .sorted(Comparator.comparing(state -> dfa.sink().equals(OptionalInt.of(state))))
                .toList();
    }
}
