package retrograde.grading.causes;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.SearchTree;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;

/** Operations on the languages of minimal DFAs. Each result is minimal too. */
public final class Languages {
    private Languages() {}

    static boolean isEmpty(Dfa language) {
        return language.size() == 1 && !language.accepts(0);
    }

    /** Whether infinitely many words get a coefficient. */
    public static boolean isInfinite(Dfa minimal, Budget budget) {
        Components components = Components.of(minimal, budget);
        int sink = minimal.sink().orElse(-1);
        return minimal.states()
                .anyMatch(state -> state != sink
                        && IntStream.range(0, minimal.alphabet().size())
                                .anyMatch(letter -> components.together(state, minimal.next(state, letter))));
    }

    static int liveStates(Dfa minimal) {
        return minimal.size() - (minimal.sink().isPresent() ? 1 : 0);
    }

    /** Whether it has a word, and none of more than one letter. */
    static boolean hasOnlySingleLetters(Dfa language) {
        int letters = language.alphabet().size();
        return !isEmpty(language)
                && IntStream.range(0, letters)
                        .map(first -> language.next(0, first))
                        .distinct()
                        .allMatch(state -> IntStream.range(0, letters)
                                .allMatch(second -> language.next(state, second)
                                        == language.sink().orElse(-1)));
    }

    /** What is left to do after a letter. */
    static Dfa after(int letter, Dfa minimal) {
        return Dfa.explore(
                minimal.semiring(), minimal.alphabet(), minimal.next(0, letter), minimal::next, minimal::output);
    }

    static Dfa minus(Dfa left, Dfa right, Budget budget) {
        return left.product(right, B, (mine, other) -> other.isZero() ? mine : B.zero(), budget)
                .minimize(budget);
    }

    /** The first of the shortest words. The language is not empty. */
    static Word shortest(Dfa language) {
        return language.shortestWord(0, language::accepts).orElseThrow();
    }

    /** A shortest word with this prefix that is inside the language, or outside it. There is one. */
    static Word completed(Word prefix, Dfa language, boolean inside) {
        return prefix.then(language.shortestWord(language.next(0, prefix), state -> language.accepts(state) == inside)
                .orElseThrow());
    }

    /** Every word, shortest first, or empty if there are more than the limit. */
    static Optional<List<Word>> words(Dfa language, int limit) {
        record Prefix(Word word, int state) {}
        int sink = language.sink().orElse(-1);
        List<Word> words = new ArrayList<>();
        List<Prefix> level = sink == 0 ? List.of() : List.of(new Prefix(Word.EMPTY, 0));
        for (int length = 0; !level.isEmpty(); length++) {
            // Each live prefix leads to a word of its own, and one longer than the DFA has states goes round a cycle.
            if (words.size() + level.size() > limit || length > language.size()) {
                return Optional.empty();
            }
            List<Prefix> longer = new ArrayList<>();
            for (Prefix prefix : level) {
                if (language.accepts(prefix.state())) {
                    words.add(prefix.word());
                }
                for (int letter = 0; letter < language.alphabet().size(); letter++) {
                    int next = language.next(prefix.state(), letter);
                    if (next != sink) {
                        longer.add(new Prefix(
                                prefix.word().then(Word.of(language.alphabet().letter(letter))), next));
                    }
                }
            }
            level = longer;
        }
        return Optional.of(words);
    }

    /** One or more of the language's words in a row. */
    static Dfa repeated(Dfa language, Budget budget) {
        Automaton plain = language.toAutomaton(budget);
        Automaton.Builder result = plain.toBuilder();
        plain.finalStates().forEach(state -> result.addTransition(state, Transition.EPSILON, 0, B.one()));
        return Dfa.minimal(result.build(), budget);
    }

    /** The shortest word after which both DFAs are in states that pass the test. */
    static Optional<Word> shortestPrefix(
            Dfa one, int from, Dfa other, int otherFrom, BiPredicate<Integer, Integer> test, Budget budget) {
        VectorTable pairs = new VectorTable(budget);
        SearchTree tree = new SearchTree(one.alphabet());
        for (int pair = pairs.intern(from, otherFrom); pair < pairs.size(); pair++) {
            if (test.test(pairs.entry(pair, 0), pairs.entry(pair, 1))) {
                return Optional.of(tree.wordTo(pair));
            }
            for (int letter = 0; letter < one.alphabet().size(); letter++) {
                if (pairs.intern(one.next(pairs.entry(pair, 0), letter), other.next(pairs.entry(pair, 1), letter))
                        == tree.size()) {
                    tree.add(pair, letter);
                }
            }
        }
        return Optional.empty();
    }
}
