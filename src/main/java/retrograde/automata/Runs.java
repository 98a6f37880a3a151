package retrograde.automata;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * A word's coefficient, and the runs that add up to it.
 *
 * @param count how many runs there are in all
 * @param listed the first of them, ordered by the numbers of their states
 */
public record Runs(Word word, Weight coefficient, BigInteger count, List<Run> listed) {

    /** Takes O(length · transitions). A word with a letter outside the alphabet has coefficient zero. */
    public static Weight coefficient(Automaton automaton, Word word, Budget budget) {
        if (!word.letters().stream().allMatch(automaton.alphabet()::contains)) {
            return automaton.semiring().zero();
        }
        Action action = Action.of(automaton, budget);
        int[] vector = action.initial();
        for (String letter : word.letters()) {
            vector = action.step(vector, automaton.alphabet().indexOf(letter));
        }
        return action.output(vector);
    }

    /** Lists at most {@code limit} runs. Where there are ε-transitions, a run skips over them. */
    public static Runs of(Automaton automaton, Word word, int limit, Budget budget) {
        Automaton plain = Constructions.withoutEpsilon(automaton, budget);
        int[] letters =
                word.letters().stream().mapToInt(plain.alphabet()::indexOf).toArray();
        Weight coefficient = coefficient(plain, word, budget);
        BigInteger[][] ways = waysToFinish(plain, letters, budget);
        BigInteger count = BigInteger.ZERO;
        List<Run> listed = new ArrayList<>();
        for (int start : plain.initialStates()) {
            count = count.add(ways[0][start]);
            listFrom(plain, start, letters, ways, limit, listed);
        }
        return new Runs(word, coefficient, count, List.copyOf(listed));
    }

    public boolean isComplete() {
        return count.equals(BigInteger.valueOf(listed.size()));
    }

    /** How many paths read the rest of the word from each position and state, and end in a final state. */
    private static BigInteger[][] waysToFinish(Automaton automaton, int[] letters, Budget budget) {
        budget.store((letters.length + 1L)
                * (automaton.size() + automaton.transitions().size()));
        BigInteger[][] ways = new BigInteger[letters.length + 1][automaton.size()];
        Arrays.setAll(ways[letters.length], state -> automaton.isFinal(state) ? BigInteger.ONE : BigInteger.ZERO);
        for (int position = letters.length - 1; position >= 0; position--) {
            Arrays.fill(ways[position], BigInteger.ZERO);
            for (Transition t : automaton.transitions()) {
                if (t.letter() == letters[position]) {
                    budget.store(ways[position + 1][t.to()].bitLength() / 32);
                    ways[position][t.from()] = ways[position][t.from()].add(ways[position + 1][t.to()]);
                }
            }
        }
        return ways;
    }

    /** Depth-first, and only along paths that can be finished, so no time goes into dead ends. */
    private static void listFrom(
            Automaton automaton, int start, int[] letters, BigInteger[][] ways, int limit, List<Run> listed) {
        List<Transition> path = new ArrayList<>();
        Deque<Iterator<Transition>> choices = new ArrayDeque<>();
        choices.push(automaton.transitionsFrom(start).iterator());
        while (ways[0][start].signum() > 0 && !choices.isEmpty() && listed.size() < limit) {
            int position = path.size();
            if (position < letters.length && choices.element().hasNext()) {
                Transition next = choices.element().next();
                if (next.letter() == letters[position] && ways[position + 1][next.to()].signum() > 0) {
                    path.add(next);
                    choices.push(automaton.transitionsFrom(next.to()).iterator());
                }
                continue;
            }
            if (position == letters.length) {
                listed.add(new Run(start, List.copyOf(path), weightOf(automaton, start, path)));
            }
            choices.pop();
            if (position > 0) {
                path.remove(position - 1);
            }
        }
    }

    private static Weight weightOf(Automaton automaton, int start, List<Transition> path) {
        Semiring semiring = automaton.semiring();
        int end = path.isEmpty() ? start : path.get(path.size() - 1).to();
        Weight along = path.stream().map(Transition::weight).reduce(automaton.initialWeight(start), semiring::times);
        return semiring.times(along, automaton.finalWeight(end));
    }
}
