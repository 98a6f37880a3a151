package retrograde.testing;

import dk.brics.automaton.State;
import java.util.List;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;

/** Our automata as other libraries hold them. */
public final class Peers {
    private Peers() {}

    /** For an automaton over B without ε. */
    public static CompactNFA<Integer> automataLib(Automaton automaton) {
        CompactNFA<Integer> nfa =
                new CompactNFA<>(Alphabets.integers(0, automaton.alphabet().size() - 1));
        automaton
                .states()
                .forEach(
                        state -> nfa.setInitial(nfa.addIntState(automaton.isFinal(state)), automaton.isInitial(state)));
        automaton.transitions().forEach(t -> nfa.addTransition(t.from(), t.letter(), t.to()));
        return nfa;
    }

    /** For an automaton over B without ε that has one initial state. */
    public static dk.brics.automaton.Automaton brics(Automaton automaton) {
        List<State> states = automaton.states().mapToObj(state -> new State()).toList();
        automaton.finalStates().forEach(state -> states.get(state).setAccept(true));
        automaton
                .transitions()
                .forEach(t -> states.get(t.from())
                        .addTransition(new dk.brics.automaton.Transition((char) t.letter(), states.get(t.to()))));
        dk.brics.automaton.Automaton result = new dk.brics.automaton.Automaton();
        result.setInitialState(states.get(automaton.initialStates().get(0)));
        result.setDeterministic(Clash.allIn(automaton, Clash.Direction.FORWARD).isEmpty());
        return result;
    }
}
