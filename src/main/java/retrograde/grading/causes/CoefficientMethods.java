package retrograde.grading.causes;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;

/** The usual wrong ways to work out the coefficient of a word. */
public final class CoefficientMethods {
    private static final int MAX_RUNS = 64;
    private static final int MAX_STATES = 100;

    private CoefficientMethods() {}

    /** The likelier come first. Some may give the right coefficient. */
    public static List<WrongMethod<Weight>> of(Automaton automaton, Word word, Budget budget) {
        if (automaton.size() > MAX_STATES) {
            return List.of();
        }
        Semiring weights = automaton.semiring();
        List<WrongMethod<Weight>> methods = new ArrayList<>();
        BiConsumer<String, Automaton> readAs =
                (doing, changed) -> methods.add(new WrongMethod<>(doing, Runs.coefficient(changed, word, budget)));
        UnaryOperator<Weight> plain = weight -> weight.isZero() ? weight : weights.one();
        if (weights.isBoolean()) {
            List<Integer> ends = WordPaths.of(automaton, word).end();
            methods.add(new WrongMethod<>(
                    "ask that every path ends in a final state, although one is enough",
                    !ends.isEmpty() && ends.stream().allMatch(automaton::isFinal) ? B.one() : B.zero()));
            readAs.accept("leave out the ε-transitions", withoutEpsilonArrows(automaton));
        } else {
            readAs.accept("leave out the final weights", withEnds(automaton, weight -> weight, plain));
            readAs.accept("leave out the initial weights", withEnds(automaton, plain, weight -> weight));
            readAs.accept("leave out the initial and the final weights", withEnds(automaton, plain, plain));
            methods.addAll(byRuns(automaton, Runs.of(automaton, word, MAX_RUNS, budget)));
        }
        readAs.accept(
                "count the paths that end in a state that is not final",
                withEnds(automaton, weight -> weight, weight -> weight.isZero() ? weights.one() : weight));
        for (int start : automaton.initialStates()) {
            Automaton.Builder alone = automaton.toBuilder();
            automaton
                    .states()
                    .filter(state -> state != start)
                    .forEach(state -> alone.setInitial(state, weights.zero()));
            readAs.accept("start from only one of the initial states", alone.build());
        }
        methods.add(new WrongMethod<>(
                "read the word from right to left", Runs.coefficient(automaton, word.reversed(), budget)));
        return methods;
    }

    private static List<WrongMethod<Weight>> byRuns(Automaton automaton, Runs runs) {
        if (!runs.isComplete()) {
            return List.of();
        }
        Semiring weights = automaton.semiring();
        Function<Function<Run, Weight>, Weight> summed =
                value -> runs.listed().stream().map(value).reduce(weights.zero(), weights::plus);
        List<WrongMethod<Weight>> methods = new ArrayList<>();
        methods.add(new WrongMethod<>(
                "only ask whether there is a run, as for an automaton without weights",
                runs.listed().isEmpty() ? weights.zero() : weights.one()));
        if (weights instanceof Tropical) {
            runs.listed()
                    .forEach(run ->
                            methods.add(new WrongMethod<>("take one of the runs, and not the best", run.weight())));
            runs.listed().stream()
                    .map(Run::weight)
                    .reduce(weights::times)
                    .ifPresent(
                            sum -> methods.add(new WrongMethod<>("add up the runs, in place of taking the best", sum)));
            return methods;
        }
        String adding = "add the weights along a run, in place of multiplying them";
        for (Predicate<Weight> isCounted :
                List.<Predicate<Weight>>of(end -> !end.equals(weights.one()), end -> true, end -> false)) {
            methods.add(new WrongMethod<>(
                    adding,
                    summed.apply(run -> Stream.concat(
                                    run.transitions().stream().map(Transition::weight),
                                    Stream.of(
                                                    automaton.initialWeight(run.start()),
                                                    automaton.finalWeight(run.states()
                                                            .get(run.transitions()
                                                                    .size())))
                                            .filter(isCounted))
                            .reduce(weights.zero(), weights::plus))));
        }
        methods.add(
                new WrongMethod<>("count the runs, and leave out their weights", summed.apply(run -> weights.one())));
        String choosing = "follow one run only, in place of adding up all of them";
        runs.listed().forEach(run -> methods.add(new WrongMethod<>(choosing, run.weight())));
        if (runs.listed().isEmpty()) {
            methods.add(new WrongMethod<>(choosing, weights.zero()));
        }
        methods.add(new WrongMethod<>(
                "multiply the runs together, in place of adding them up",
                runs.listed().stream().map(Run::weight).reduce(weights::times).orElse(weights.zero())));
        return methods;
    }

    private static Automaton withEnds(
            Automaton automaton, UnaryOperator<Weight> initial, UnaryOperator<Weight> ending) {
        Automaton.Builder changed = automaton.toBuilder();
        automaton.states().forEach(state -> {
            changed.setInitial(state, initial.apply(automaton.initialWeight(state)));
            changed.setFinal(state, ending.apply(automaton.finalWeight(state)));
        });
        return changed.build();
    }

    public static Automaton withoutEpsilonArrows(Automaton automaton) {
        Automaton.Builder changed = automaton.toBuilder();
        automaton.transitions().stream().filter(Transition::isEpsilon).forEach(changed::removeTransition);
        return changed.build();
    }
}
