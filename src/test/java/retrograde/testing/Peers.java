package retrograde.testing;

import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import retrograde.automata.Automaton;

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
}
