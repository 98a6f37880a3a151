package retrograde.grading.causes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Orbit;
import retrograde.automata.work.Budget;

/**
 * How much of the reference an answer gets right, counted exactly over all words up to a length. Words in the support and
 * words outside it are counted apart, and every length weighs the same, so that a sparse language cannot be bluffed by
 * rejecting everything.
 *
 * @param inside the mean share, over the lengths, of the support's words that get the right coefficient
 * @param outside the same for the other words
 */
public record Agreement(double inside, double outside, int longest) {
    private static final int MIN_HORIZON = 8;
    private static final int MAX_HORIZON = 40;
    private static final int MAX_WORDS_OF_A_LENGTH = 256;

    private static final int IN_SUPPORT = 2;
    private static final int RIGHT = 1;
    private static final Ring VERDICTS = (Ring) Semirings.named("Z/4");

    /** Both machines are minimal, so the result cannot depend on how the answer was drawn. */
    public static Agreement of(Dfa reference, Dfa answer, Budget budget) {
        Dfa both = reference.product(
                answer,
                VERDICTS,
                (wanted, given) ->
                        VERDICTS.fromInteger((wanted.isZero() ? 0 : IN_SUPPORT) + (wanted.equals(given) ? RIGHT : 0)),
                budget);
        List<Weight> verdicts =
                IntStream.range(0, 4).mapToObj(VERDICTS::fromInteger).toList();
        int[] verdictOf =
                both.states().map(state -> verdicts.indexOf(both.output(state))).toArray();
        int longest = Math.max(MIN_HORIZON, Math.min(MAX_HORIZON, 2 * reference.size()));
        DoubleStream.Builder inside = DoubleStream.builder();
        DoubleStream.Builder outside = DoubleStream.builder();
        double[] share = new double[both.size()];
        share[0] = 1;
        for (int length = 0; length <= longest; length++) {
            budget.spend(2L * both.size() * (both.alphabet().size() + 1));
            double[] byVerdict = new double[4];
            double[] next = new double[both.size()];
            for (int state = 0; state < both.size(); state++) {
                byVerdict[verdictOf[state]] += share[state];
                for (int letter = 0; letter < both.alphabet().size(); letter++) {
                    next[both.next(state, letter)] +=
                            share[state] / both.alphabet().size();
                }
            }
            addRatio(byVerdict[IN_SUPPORT + RIGHT], byVerdict[IN_SUPPORT], inside);
            addRatio(byVerdict[RIGHT], byVerdict[0], outside);
            share = next;
        }
        return new Agreement(
                inside.build().average().orElse(1), outside.build().average().orElse(1), longest);
    }

    /** For a series without a finite machine: the same shares, over as many lengths as have few words. */
    public static Agreement onShortWords(Automaton reference, Automaton answer, Budget budget) {
        Orbit wanted = Orbit.of(reference, budget);
        Orbit given = Orbit.of(answer, budget);
        int letters = reference.alphabet().size();
        DoubleStream.Builder inside = DoubleStream.builder();
        DoubleStream.Builder outside = DoubleStream.builder();
        List<List<Integer>> pairs = List.of(List.of(0, 0));
        for (int length = 0; ; length++) {
            double[] byVerdict = new double[4];
            for (List<Integer> pair : pairs) {
                Weight due = wanted.output(pair.get(0));
                byVerdict[(due.isZero() ? 0 : IN_SUPPORT) + (due.equals(given.output(pair.get(1))) ? RIGHT : 0)]++;
            }
            addRatio(byVerdict[IN_SUPPORT + RIGHT], byVerdict[IN_SUPPORT], inside);
            addRatio(byVerdict[RIGHT], byVerdict[0], outside);
            if (length == 2 * MIN_HORIZON || (long) pairs.size() * letters > MAX_WORDS_OF_A_LENGTH) {
                return new Agreement(
                        inside.build().average().orElse(1),
                        outside.build().average().orElse(1),
                        length);
            }
            pairs = pairs.stream()
                    .flatMap(pair -> IntStream.range(0, letters)
                            .mapToObj(letter ->
                                    List.of(wanted.next(pair.get(0), letter), given.next(pair.get(1), letter))))
                    .toList();
        }
    }

    private static void addRatio(double right, double wrong, DoubleStream.Builder ratios) {
        if (right + wrong > 0) {
            ratios.add(right / (right + wrong));
        }
    }
}
