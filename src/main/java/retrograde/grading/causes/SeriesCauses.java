package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.algebra.Rational;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Runs;
import retrograde.automata.SeriesOperations;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Prose;
import retrograde.grading.Solvability;

/** What can be decided of a wrong series that may take infinitely many values, by comparing automata and without a DFA. */
final class SeriesCauses {
    private SeriesCauses() {}

    static boolean isRightButForTheEmptyWord(Examined answer, Budget budget) {
        return Equality.seriesDifference(
                        SeriesOperations.withoutEmptyWord(answer.goal().reference(), budget),
                        SeriesOperations.withoutEmptyWord(answer.answer(), budget),
                        budget)
                .isEmpty();
    }

    /** The first word of the support shows what the factor would have to be. */
    static Optional<String> factor(Examined examined, Budget budget) {
        Goal goal = examined.goal();
        Automaton answer = examined.answer();
        return goal.firstDifference(
                        Automaton.builder(goal.weights(), answer.alphabet()).build(), budget)
                .flatMap(word -> {
                    Weight wanted = Runs.coefficient(goal.reference(), word, budget);
                    Weight given = Runs.coefficient(answer, word, budget);
                    if (given.isZero()
                            || !goal.weights().isCommutative()
                            || Equality.seriesDifference(
                                            Constructions.scalarMultiple(given, goal.reference()),
                                            Constructions.scalarMultiple(wanted, answer),
                                            budget)
                                    .isPresent()) {
                        return Optional.empty();
                    }
                    return Optional.of(
                            goal.weights() instanceof Tropical tropical
                                    ? "plus " + tropical.number(given).minus(tropical.number(wanted))
                                    : "times " + ((Rational) given).dividedBy((Rational) wanted));
                });
    }

    static boolean needsOnlyOtherFinalWeights(Examined answer, Budget budget) {
        return Solvability.linear(answer.goal(), budget)
                .flatMap(series -> series.byFinalWeights(answer.answer(), budget))
                .isPresent();
    }

    /** The first wrong word should have a coefficient, and no path reads it into a final state. */
    static Optional<Finding> noRun(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Word word = examined.wrongWords().get(0);
        if (!examined.drawn()
                || !examined.isUnboundedSeries()
                || word.isEmpty()
                || Runs.of(answer, word, 0, budget).count().signum() > 0) {
            return Optional.empty();
        }

        List<List<Integer>> steps = WordPaths.of(answer, word).steps();
        Optional<String> lost = IntStream.range(0, word.length())
                .boxed()
                .flatMap(read -> steps.get(read).stream()
                        .filter(state -> answer.isFinal(state)
                                && answer.missingLetters(state)
                                        .contains(answer.alphabet()
                                                .indexOf(word.letters().get(read))))
                        .map(state -> " After %s you can be in the final state %s, which has no arrow for %s."
                                .formatted(
                                        Prose.quoted(new Word(word.letters().subList(0, read))),
                                        Prose.quoted(answer.name(state)),
                                        Prose.quoted(word.letters().get(read)))))
                .findFirst();
        return Optional.of(Finding.builder(
                        FindingKind.NO_RUN,
                        "No run reads %s into a final state, and so %s.%s"
                                .formatted(Prose.quoted(word), examined.fate(word, budget), lost.orElse("")))
                .word(word)
                .build());
    }

    static Optional<Finding> tooFewStates(Examined answer, Budget budget) {
        if (!answer.drawn() || !answer.isUnboundedSeries()) {
            return Optional.empty();
        }
        return Solvability.linear(answer.goal(), budget)
                .filter(series -> series.rank() > answer.answer().size())
                .map(
                        series -> Finding.of(
                                FindingKind.TOO_FEW_STATES,
                                "No weights can make an automaton of this size right. Ask which further quantity you need in order to work out the next coefficient from the last, and give it a state."));
    }
}
