package retrograde.automata;

import static retrograde.algebra.Semirings.B;

import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;

/** Operations on languages. Operands are over B and one alphabet, and neither they nor results have ε-transitions. */
public final class LanguageOperations {
    private LanguageOperations() {}

    public static Automaton prefixes(Automaton language) {
        return Reachability.trim(language).endingIn(state -> true);
    }

    public static Automaton suffixes(Automaton language) {
        return Reachability.trim(language).startingIn(state -> true);
    }

    /** The words w such that uw is in the language for some u of the divisor. */
    public static Automaton leftQuotient(Automaton language, Automaton divisor, Budget budget) {
        VectorTable pairs = initialPairs(language, divisor, budget);
        boolean[] reached = new boolean[language.size()];
        for (int pair = 0; pair < pairs.size(); pair++) {
            int p = pairs.entry(pair, 0);
            int q = pairs.entry(pair, 1);
            reached[p] |= divisor.isFinal(q);
            for (Transition one : language.transitionsFrom(p)) {
                budget.spend(1L + divisor.transitionsFrom(q).size());
                for (Transition other : divisor.transitionsFrom(q)) {
                    if (one.letter() == other.letter()) {
                        pairs.intern(one.to(), other.to());
                    }
                }
            }
        }
        return language.startingIn(state -> reached[state]);
    }

    /** The words w such that wv is in the language for some v of the divisor. */
    public static Automaton rightQuotient(Automaton language, Automaton divisor, Budget budget) {
        return leftQuotient(language.transpose(), divisor.transpose(), budget).transpose();
    }

    /** The words made by interleaving the letters of a word of each language, in their order. */
    public static Automaton shuffle(Automaton left, Automaton right, Budget budget) {
        budget.storeObjects(2L * left.size() * right.size()
                + (long) left.size() * right.transitions().size()
                + (long) right.size() * left.transitions().size());
        Automaton.Builder result = Automaton.builder(B, left.alphabet());
        int width = right.size();
        for (int p = 0; p < left.size(); p++) {
            for (int q = 0; q < width; q++) {
                int pair = result.addState();
                result.setInitial(pair, B.times(left.initialWeight(p), right.initialWeight(q)));
                result.setFinal(pair, B.times(left.finalWeight(p), right.finalWeight(q)));
            }
        }
        for (int pair = 0; pair < result.size(); pair++) {
            for (Transition step : left.transitionsFrom(pair / width)) {
                result.addTransition(pair, step.letter(), step.to() * width + pair % width, B.one());
            }
            for (Transition step : right.transitionsFrom(pair % width)) {
                result.addTransition(pair, step.letter(), pair - pair % width + step.to(), B.one());
            }
        }
        return result.build();
    }

    /** The minimal DFA for the words that hold one of the language's, with anything before it or after it, as chosen. */
    public static Dfa padded(Dfa language, boolean before, boolean after, Budget budget) {
        Automaton plain = language.toAutomaton(budget);
        Automaton.Builder result = plain.toBuilder();
        if (before) {
            int waiting = result.addState("before", B.one(), B.zero());
            loop(result, waiting, language.alphabet());
            result.addTransition(waiting, Transition.EPSILON, 0, B.one());
        }
        if (after) {
            int done = result.addState("after", B.zero(), B.one());
            loop(result, done, language.alphabet());
            plain.finalStates().forEach(state -> result.addTransition(state, Transition.EPSILON, done, B.one()));
        }
        return Dfa.minimal(result.build(), budget);
    }

    private static void loop(Automaton.Builder automaton, int state, Alphabet alphabet) {
        IntStream.range(0, alphabet.size()).forEach(letter -> automaton.addTransition(state, letter, state, B.one()));
    }

    private static VectorTable initialPairs(Automaton left, Automaton right, Budget budget) {
        VectorTable pairs = new VectorTable(budget);
        left.initialStates().forEach(p -> right.initialStates().forEach(q -> pairs.intern(p, q)));
        return pairs;
    }
}
