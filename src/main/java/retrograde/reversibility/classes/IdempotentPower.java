package retrograde.reversibility.classes;

import java.util.Arrays;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;

/** The action of u^ω, the one power of a word u that is idempotent in a machine's monoid. */
final class IdempotentPower {
    private IdempotentPower() {}

    /** Where u^ω sends each state. Takes O(states · length), although the exponent may be astronomical. */
    static int[] of(Dfa dfa, Word word, Budget budget) {
        budget.spend(dfa.size() * (2L * word.length() + 12));
        int[] once = dfa.states().toArray();
        for (String letter : word.letters()) {
            int index = dfa.alphabet().indexOf(letter);
            Arrays.setAll(once, state -> dfa.next(once[state], index));
        }
        // States on a cycle of u stay where they are. Any other lands one step before the place where its image does.
        int[] power = new int[once.length];
        int[] beforeOnCycle = new int[once.length];
        int[] walkOf = new int[once.length];
        Arrays.fill(power, -1);
        IntList walk = new IntList();
        for (int start = 0; start < once.length; start++) {
            int at = start;
            for (; walkOf[at] == 0; at = once[at]) {
                walkOf[at] = start + 1;
                walk.add(at);
            }
            for (; power[at] < 0; at = once[at]) {
                power[at] = at;
                beforeOnCycle[once[at]] = at;
            }
            while (!walk.isEmpty()) {
                int state = walk.removeLast();
                if (power[state] < 0) {
                    power[state] = beforeOnCycle[power[once[state]]];
                }
            }
        }
        return power;
    }
}
