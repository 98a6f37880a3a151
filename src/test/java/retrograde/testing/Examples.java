package retrograde.testing;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;

/** Automata from short descriptions, for tests. */
public final class Examples {
    private Examples() {}

    /** The text form, with semicolons for line ends. */
    public static Automaton automaton(String text) {
        return AutomatonReader.read(text.replace("; ", "\n"), ReadContext.none(), Budget.batch())
                .automaton();
    }

    /** Over {a, b}. */
    public static Automaton language(String expression) {
        return AutomatonReader.readExpression(expression, ReadContext.against(RandomAutomata.AB), Budget.batch())
                .automaton();
    }

    public static Dfa minimal(String expression) {
        return Dfa.minimal(language(expression), Budget.batch());
    }

    public static Word word(String letters) {
        return new Word(letters.chars().mapToObj(Character::toString).toList());
    }

    /** A DFA in which each row is a letter's map. State 0 alone is final. */
    public static Dfa ofMaps(int[]... maps) {
        Alphabet alphabet = Alphabet.of(IntStream.range(0, maps.length)
                .mapToObj(i -> Character.toString('a' + i))
                .toList());
        return Dfa.explore(
                B, alphabet, 0, (state, letter) -> maps[letter][state], state -> state == 0 ? B.one() : B.zero());
    }

    /** A cycle, a swap and a merge, which generate all maps on the points. */
    public static Dfa allMaps(int points) {
        return ofMaps(
                IntStream.range(0, points).map(i -> (i + 1) % points).toArray(),
                IntStream.range(0, points).map(i -> i < 2 ? 1 - i : i).toArray(),
                IntStream.range(0, points).map(i -> i == 0 ? 1 : i).toArray());
    }

    /** The same automaton with its states shuffled and given other names. */
    public static Automaton renamed(Automaton automaton, Random random) {
        List<Integer> order = new ArrayList<>(automaton.states().boxed().toList());
        Collections.shuffle(order, random);
        return inOrder(automaton, order);
    }

    /** The states are named by their new places. */
    public static Automaton inOrder(Automaton automaton, List<Integer> order) {
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        order.forEach(state ->
                result.addState("s" + result.size(), automaton.initialWeight(state), automaton.finalWeight(state)));
        automaton
                .transitions()
                .forEach(t ->
                        result.addTransition(order.indexOf(t.from()), t.letter(), order.indexOf(t.to()), t.weight()));
        return result.build();
    }
}
