package retrograde.grading.credit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.RequirementCheck;
import retrograde.grading.distance.Distance;

/** How far an answer has come from an automaton that the statement shows, which the student did not have to find. */
final class ShownAutomata {
    private ShownAutomata() {}

    /** A shown automaton that behaves like the answer. */
    static Optional<Automaton> behavingAlike(Evidence evidence, Budget budget) {
        Goal goal = evidence.goal();
        if (goal.isSeries() && !goal.weights().isLocallyFinite()) {
            return usable(goal, budget)
                    .filter(shown -> Equality.seriesDifference(
                                    Equality.asSeriesOver(goal.weights(), shown, budget), evidence.answer(), budget)
                            .isEmpty())
                    .findFirst();
        }
        return usable(evidence.goal(), budget)
                .filter(shown -> evidence.given()
                        .filter(goalBehaviour(evidence.goal(), shown, budget)::equals)
                        .isPresent())
                .findFirst();
    }

    private static Dfa goalBehaviour(Goal goal, Automaton shown, Budget budget) {
        return goal.behaviourOf(goal.isSeries() ? Equality.asSeriesOver(goal.weights(), shown, budget) : shown, budget);
    }

    /** The distance of the nearest shown automaton, padded to so many states. */
    static OptionalInt distance(Goal goal, int states, Budget budget) {
        return usable(goal, budget)
                .map(shown -> padded(overTheGoalsWeights(goal, shown, budget), states))
                .flatMap(shown -> Distance.of(goal, shown, List.of(), budget).stream())
                .mapToInt(Distance::changes)
                .min();
    }

    /** How many clashing transitions, marks and states stand between an automaton and the required shape. */
    static int faults(Goal goal, Automaton automaton, Budget budget) {
        int limit = goal.maxStates().orElse(Integer.MAX_VALUE);
        if (goal.requires(Requirement.MINIMAL)) {
            limit = Math.min(limit, goal.minimal().map(Dfa::size).orElse(limit));
        }
        int drawn = RequirementCheck.faults(goal, automaton, budget).stream()
                .filter(fault -> !fault.hasKind(FindingKind.TOO_MANY_STATES))
                .mapToInt(fault -> Math.max(
                        1,
                        Objects.requireNonNullElse(fault.transitions(), List.<Finding.Arrow>of())
                                        .size()
                                - 1))
                .sum();
        return drawn + Math.max(0, automaton.size() - limit);
    }

    /**
     * The share of the statement's clashes whose arrows the answer has pulled apart, by copying the state that they
     * enter. Further clashes may have come up behind the copy.
     */
    static double pulledApart(Automaton start, Automaton answer, Budget budget) {
        Dfa sets = Dfa.determinize(start.mapWeights(Semirings.B, weight -> Semirings.B.one()), budget);
        List<Word> words = sets.states()
                .mapToObj(set -> sets.shortestWord(0, other -> other == set).orElseThrow())
                .toList();
        List<Clash> clashes = Clash.allIn(Reachability.trim(start), Clash.Direction.BACKWARD);
        budget.spend(200L * sets.size() * sets.size() * (1 + clashes.size()) * (start.size() + answer.size()));
        Automaton useful = Reachability.trim(start);
        return clashes.stream()
                .mapToDouble(clash -> {
                    Word letter = Word.of(start.alphabet().letter(clash.letter()));
                    long targets = clash.otherStates().stream()
                            .flatMap(source -> words.stream()
                                    .filter(word ->
                                            WordPaths.of(useful, word).end().contains(source))
                                    .limit(1))
                            .map(word -> WordPaths.of(answer, word.then(letter)).end())
                            .distinct()
                            .count();
                    return Math.max(0, targets - 1.0) / (clash.otherStates().size() - 1);
                })
                .average()
                .orElse(0);
    }

    /** The shown automata as a student would copy them, over a field that holds the goal's weights. */
    static List<Automaton> asDrawnOver(Semiring field, Goal goal, Budget budget) {
        return usable(goal, budget)
                .map(shown -> Equality.asSeriesOver(field, overTheGoalsWeights(goal, shown, budget), budget))
                .toList();
    }

    /** The shown automata that could be copied as an answer. */
    private static Stream<Automaton> usable(Goal goal, Budget budget) {
        Alphabet alphabet = goal.reference().alphabet();
        return goal.shown().stream()
                .filter(shown -> shown.alphabet().letters().stream().allMatch(alphabet::contains))
                .map(shown -> shown.withAlphabet(alphabet))
                .map(shown -> shown.semiring().isBoolean() ? shown : overTheGoalsWeights(goal, shown, budget));
    }

    private static Automaton overTheGoalsWeights(Goal goal, Automaton shown, Budget budget) {
        return shown.semiring().equals(goal.weights())
                ? shown
                : Constructions.withoutEpsilon(shown, budget)
                        .mapWeights(goal.weights(), weight -> goal.weights().one());
    }

    private static Automaton padded(Automaton automaton, int size) {
        Automaton.Builder padded = automaton.toBuilder();
        while (padded.size() < size) {
            padded.addState();
        }
        return padded.build();
    }
}
