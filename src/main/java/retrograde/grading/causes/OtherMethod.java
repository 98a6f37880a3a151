package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Comparison;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;

/** The answer is what a usual wrong way of working gives: one that belongs to this task, or one that students try on any. */
final class OtherMethod {
    private static final int MAX_PARTS = 5;
    private static final int MAX_RUNS = 8;

    private OtherMethod() {}

    /** The sentences that name it. */
    static Optional<String> of(Examined answer, Budget budget) {
        return answer.guidance().wrongMethods.stream()
                .filter(method -> Comparison.of(
                                method.result(), answer.answer(), !answer.goal().isSeries(), budget)
                        .witness()
                        .isEmpty())
                .findFirst()
                .map(method -> "Your answer is what you get if you " + method.doing() + ".")
                .or(() -> answer.drawn() ? ofAnyTask(answer, budget) : Optional.empty());
    }

    static Optional<Finding> find(Examined answer, Budget budget) {
        return of(answer, budget).map(message -> Finding.of(FindingKind.WRONG_METHOD, message));
    }

    private static Optional<String> ofAnyTask(Examined answer, Budget budget) {
        if (addsItsFactors(answer, budget)) {
            return Optional.of(
                    answer.goal().isSeries()
                            ? "You have both factors of the product, but you add them. Runs side by side are added, and only the weights along one run are multiplied."
                            : "Each of two conditions has a part of its own, but parts side by side are added, and a word must meet both conditions at once.");
        }
        if (addsAlongRuns(answer, budget)) {
            return Optional.of(
                    "On short words your answer would be right if the weights along a run were added. They are multiplied, and only different runs are added.");
        }
        if (answer.machines()
                .filter(wrong -> exchangesFinalStates(wrong, answer.distance().isPresent(), budget))
                .isPresent()) {
            return Optional.of(
                    "With the final and the other states exchanged, your drawing accepts just the words to be rejected. That exchange gives the complement only if every word has exactly one run.");
        }
        if (answer.machines().filter(wrong -> drawsArrowsBack(wrong, budget)).isPresent()) {
            return Optional.of(
                    "Each of your arrows has one back, and those let wrong words in. Reversible does not ask for them: it asks that no two arrows with one letter leave, or enter, the same state.");
        }
        return Optional.empty();
    }

    /** The answer is a sum of two terms, neither of them right, whose product is right. */
    private static boolean addsItsFactors(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        if (!answer.semiring().isCommutative()
                || answer.semiring() instanceof Tropical
                || answer.hasEpsilonTransitions()) {
            return false;
        }
        List<Automaton> terms = terms(examined, budget);
        return IntStream.range(1, terms.size() < 2 ? 1 : 1 << (terms.size() - 1))
                .anyMatch(chosen -> {
                    Automaton left = sumOf(terms, chosen);
                    Automaton right = sumOf(terms, ~chosen);
                    return examined.isRight(Constructions.product(left, right, budget), budget)
                            && !examined.isRight(left, budget)
                            && !examined.isRight(right, budget);
                });
    }

    /** The parts that start in each initial state or, if there is one that adds up letters, what each letter adds. */
    private static List<Automaton> terms(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Semiring weights = answer.semiring();
        if (answer.initialStates().size() > 1) {
            return answer.initialStates().size() <= MAX_PARTS ? Constructions.summands(answer, budget) : List.of();
        }
        if (!examined.isUnboundedSeries() || answer.alphabet().size() > MAX_PARTS) {
            return List.of();
        }
        List<Automaton> counts = answer.alphabet().letters().stream()
                .map(counted -> SeriesInWords.tally(
                        weights,
                        answer.alphabet(),
                        weights.zero(),
                        letter -> letter.equals(counted)
                                ? Runs.coefficient(answer, Word.of(letter), budget)
                                : weights.zero(),
                        weights.one()))
                .toList();
        return Equality.seriesDifference(answer, sumOf(counts, -1), budget).isEmpty() ? counts : List.of();
    }

    private static Automaton sumOf(List<Automaton> terms, int chosenBits) {
        return Constructions.disjointUnion(
                terms.get(0).semiring(),
                terms.get(0).alphabet(),
                IntStream.range(0, terms.size())
                        .filter(i -> ((chosenBits >> i) & 1) == 1)
                        .mapToObj(terms::get)
                        .toList());
    }

    /** Only the first few words are tried, and the message says so. */
    private static boolean addsAlongRuns(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Goal goal = examined.goal();
        if (answer.semiring() instanceof Tropical
                || answer.transitions().stream()
                        .allMatch(t -> t.weight().equals(answer.semiring().one()))) {
            return false;
        }
        List<Word> words = CoefficientMethods.firstWords(answer.alphabet(), budget);
        return words.contains(examined.wrongWords().get(0))
                && words.stream()
                        .allMatch(word ->
                                CoefficientMethods.byAdding(answer, Runs.of(answer, word, MAX_RUNS, budget)).stream()
                                        .limit(1)
                                        .anyMatch(sum ->
                                                goal.isMetBy(sum, Runs.coefficient(goal.reference(), word, budget))));
    }

    private static boolean exchangesFinalStates(WrongAnswer wrong, boolean isNear, Budget budget) {
        Automaton answer = wrong.answer();
        Dfa language = wrong.language();
        // A missing arrow or two can have the same effect, and are then the likelier mistake.
        if (!wrong.isAboutWordsAlone() || Languages.liveStates(wrong.accepted()) < 2 || isNear) {
            return false;
        }
        Automaton.Builder exchanged = answer.toBuilder();
        answer.states()
                .forEach(state -> exchanged.setFinal(
                        state,
                        answer.isFinal(state)
                                ? answer.semiring().zero()
                                : answer.semiring().one()));
        return Dfa.minimalOfSupport(exchanged.build(), budget).equals(language.complement());
    }

    /** The drawing is the minimal automaton with each arrow doubled by one in the other direction. */
    private static boolean drawsArrowsBack(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        if (!wrong.goal().needsReversible()
                || !wrong.goal().shown().isEmpty()
                || answer.size() != Languages.liveStates(wrong.language())
                || !Set.copyOf(answer.transitions())
                        .equals(Set.copyOf(answer.transpose().transitions()))) {
            return false;
        }
        Automaton minimal = wrong.language().toAutomaton(budget);
        Automaton.Builder doubled = minimal.toBuilder();
        minimal.transitions().forEach(t -> doubled.addTransition(t.to(), t.letter(), t.from(), t.weight()));
        Automaton both = doubled.build();
        // A single arrow back is more likely a slip than a belief.
        return both.transitions().size() == answer.transitions().size()
                && both.transitions().size() > minimal.transitions().size() + 1
                && Dfa.minimal(both, budget).equals(wrong.accepted());
    }
}
