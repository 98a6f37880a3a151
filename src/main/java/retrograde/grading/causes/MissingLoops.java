package retrograde.grading.causes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Prose;

/** In a weighted or reversible answer, runs die at letters that should go by. Loops of weight 1 are all that it lacks. */
final class MissingLoops {
    private static final int MAX_STATES = 6;

    private MissingLoops() {}

    /** The loops for one letter, or for all, that mend the answer when some set of its states gets them. */
    static Optional<List<Transition>> of(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        if (!examined.drawn()
                || examined.goal().isOrdinary()
                || answer.size() > MAX_STATES
                || answer.transitions().isEmpty()
                || examined.distance()
                        .filter(distance -> distance.changes() == 1)
                        .isPresent()) {
            return Optional.empty();
        }
        List<Transition> lacking = answer.states()
                .boxed()
                .flatMap(state -> IntStream.range(0, answer.alphabet().size())
                        .filter(letter -> answer.transitionsFrom(state).stream()
                                .noneMatch(t -> t.letter() == letter && t.to() == state))
                        .mapToObj(letter -> new Transition(
                                state, letter, state, answer.semiring().one())))
                .toList();
        Predicate<Transition> fillsAGap =
                loop -> answer.missingLetters(loop.from()).contains(loop.letter());
        List<Predicate<Transition>> choices = new ArrayList<>(List.of(fillsAGap, loop -> true));
        IntStream.range(0, Math.min(MAX_STATES, answer.alphabet().size()))
                .forEach(letter -> choices.add(fillsAGap.and(loop -> loop.letter() == letter)));
        return IntStream.range(1, 1 << answer.size())
                .boxed()
                .flatMap(states -> choices.stream()
                        .map(choice -> lacking.stream()
                                .filter(choice.and(loop -> ((states >> loop.from()) & 1) == 1))
                                .toList()))
                .distinct()
                .filter(loops -> mends(loops, examined, budget))
                .findFirst();
    }

    private static boolean mends(List<Transition> loops, Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Goal goal = examined.goal();
        budget.storeObjects(answer.size() + answer.transitions().size());
        Automaton.Builder copy = answer.toBuilder();
        loops.forEach(loop -> copy.addTransition(loop.from(), loop.letter(), loop.to(), loop.weight()));
        Automaton waiting = copy.build();
        Word word = examined.wrongWords().get(0);
        return goal.isMetBy(Runs.coefficient(waiting, word, budget), Runs.coefficient(goal.reference(), word, budget))
                && goal.isMetBy(waiting, budget);
    }

    /** Names the first place on the way of a wrong word, and leaves the others to the student. */
    static Optional<Finding> find(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Word word = examined.wrongWords().get(0);
        List<List<Integer>> steps = WordPaths.of(answer, word).steps();
        return of(examined, budget)
                .flatMap(loops -> IntStream.range(0, word.length())
                        .boxed()
                        .flatMap(read -> loops.stream()
                                .filter(loop -> steps.get(read).contains(loop.from())
                                        && answer.label(loop)
                                                .equals(word.letters().get(read)))
                                .map(loop -> Finding.builder(
                                                FindingKind.CANNOT_WAIT,
                                                "Your runs cannot wait while other letters go by: a run in %s cannot stay there on %s. So %s. For each state, ask which letters should make no difference there."
                                                        .formatted(
                                                                Prose.quoted(answer.name(loop.from())),
                                                                Prose.quoted(answer.label(loop)),
                                                                examined.fate(word, budget)))
                                        .word(word)
                                        .states(answer, List.of(loop.from()))
                                        .build()))
                        .findFirst());
    }
}
