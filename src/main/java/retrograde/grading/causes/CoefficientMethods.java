package retrograde.grading.causes;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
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
    private static final long STEPS = 2_000_000;

    private static final double SHARE_WORTH_A_WARNING = 0.75;
    private static final int WORDS_TRIED = 40;

    private CoefficientMethods() {}

    /**
     * The wrong ideas that would get most of these words right. An idea that makes no difference on this automaton,
     * such as leaving out final weights that are all 1, is not among them.
     */
    public static List<String> scoringWell(Automaton automaton, List<Word> words, Budget budget) {
        Map<String, Long> wrong = words.stream()
                .flatMap(word -> failing(automaton, word, budget).stream())
                .collect(Collectors.groupingBy(idea -> idea, Collectors.counting()));
        return Stream.concat(firstWords(automaton.alphabet(), budget).stream(), words.stream())
                .flatMap(word -> failing(automaton, word, budget).stream())
                .distinct()
                .filter(idea -> words.size() - wrong.getOrDefault(idea, 0L) >= SHARE_WORTH_A_WARNING * words.size())
                .toList();
    }

    static List<Word> firstWords(Alphabet alphabet, Budget budget) {
        return Dfa.explore(B, alphabet, 0, (state, letter) -> 0, state -> B.one())
                .firstWords(WORDS_TRIED, budget);
    }

    /** The sums of all weights on the runs: with the end weights that are written, with all of them, and with none. */
    static List<Weight> byAdding(Automaton automaton, Runs runs) {
        Semiring weights = automaton.semiring();
        // Nobody adds up weights that are not written on the arrows.
        if (!runs.isComplete()
                || automaton.transitions().stream().allMatch(t -> t.weight().equals(weights.one()))) {
            return List.of();
        }
        return Stream.<Predicate<Weight>>of(end -> !end.equals(weights.one()), end -> true, end -> false)
                .map(isCounted -> runs.listed().stream()
                        .flatMap(run -> Stream.concat(
                                run.transitions().stream().map(Transition::weight),
                                Stream.of(
                                                automaton.initialWeight(run.start()),
                                                automaton.finalWeight(run.states()
                                                        .get(run.transitions().size())))
                                        .filter(isCounted)))
                        .reduce(weights.zero(), weights::plus))
                .toList();
    }

    /** Of an idea with several outcomes, the first counts. */
    private static List<String> failing(Automaton automaton, Word word, Budget budget) {
        Weight right = Runs.coefficient(automaton, word, budget);
        Map<String, Weight> first = new LinkedHashMap<>();
        wrongIdeas(automaton, word, budget).forEach(method -> first.putIfAbsent(method.doing(), method.result()));
        first.values().removeIf(right::equals);
        return List.copyOf(first.keySet());
    }

    /** The one method that gives all these coefficients, if there is one. */
    public static Optional<String> behindAll(
            Automaton automaton, List<Word> words, List<Weight> entered, Budget budget) {
        List<List<String>> fitting = IntStream.range(0, words.size())
                .mapToObj(i -> of(automaton, words.get(i), budget).stream()
                        .filter(method -> method.result().equals(entered.get(i)))
                        .map(WrongMethod::doing)
                        .toList())
                .toList();
        return fitting.get(0).stream()
                .filter(doing -> fitting.stream().allMatch(methods -> methods.contains(doing)))
                .findFirst();
    }

    /** The likelier come first. Some may give the right coefficient. */
    public static List<WrongMethod<Weight>> of(Automaton automaton, Word word, Budget budget) {
        return automaton.size() > MAX_STATES
                ? List.of()
                : budget.attempt(
                                STEPS,
                                part -> Stream.concat(
                                                wrongIdeas(automaton, word, part).stream(),
                                                slips(automaton, word, part).stream())
                                        .toList())
                        .orElse(List.of());
    }

    private static List<WrongMethod<Weight>> wrongIdeas(Automaton automaton, Word word, Budget budget) {
        budget.storeObjects(4L * (automaton.size() + automaton.transitions().size()) + word.length());
        if (automaton.semiring().isBoolean()) {
            List<Integer> ends = WordPaths.of(automaton, word).end();
            return List.of(
                    new WrongMethod<>(
                            "ask that every path ends in a final state, although one is enough",
                            !ends.isEmpty() && ends.stream().allMatch(automaton::isFinal) ? B.one() : B.zero()),
                    new WrongMethod<>(
                            "leave out the ε-transitions",
                            Runs.coefficient(withoutEpsilonArrows(automaton), word, budget)));
        }
        UnaryOperator<Weight> plain =
                weight -> weight.isZero() ? weight : automaton.semiring().one();
        return Stream.concat(
                        Stream.of(
                                new WrongMethod<>(
                                        "leave out the final weights",
                                        Runs.coefficient(withEnds(automaton, weight -> weight, plain), word, budget)),
                                new WrongMethod<>(
                                        "leave out the initial weights",
                                        Runs.coefficient(withEnds(automaton, plain, weight -> weight), word, budget))),
                        byRuns(automaton, Runs.of(automaton, word, MAX_RUNS, budget)).stream())
                .toList();
    }

    /** These are rarer, and an author need not guard against them. */
    private static List<WrongMethod<Weight>> slips(Automaton automaton, Word word, Budget budget) {
        Semiring weights = automaton.semiring();
        budget.storeObjects((2L + automaton.initialStates().size())
                * (automaton.size() + automaton.transitions().size()));
        List<WrongMethod<Weight>> methods = new ArrayList<>();
        BiConsumer<String, Automaton> readAs =
                (doing, changed) -> methods.add(new WrongMethod<>(doing, Runs.coefficient(changed, word, budget)));
        UnaryOperator<Weight> plain = weight -> weight.isZero() ? weight : weights.one();
        readAs.accept("leave out the initial and the final weights", withEnds(automaton, plain, plain));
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
        Runs runs = Runs.of(automaton, word, MAX_RUNS, budget);
        if (runs.isComplete() && !weights.isBoolean()) {
            methods.add(new WrongMethod<>(
                    weights instanceof Tropical
                            ? "add up the runs, in place of taking the best"
                            : "multiply the runs together, in place of adding them up",
                    runs.listed().stream()
                            .map(Run::weight)
                            .reduce(weights::times)
                            .orElse(weights.zero())));
        }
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
        boolean choosesOne = weights instanceof Tropical;
        String adding = choosesOne
                ? "take the best weight along a run, in place of adding them up"
                : "add the weights along a run, in place of multiplying them";
        byAdding(automaton, runs).forEach(sum -> methods.add(new WrongMethod<>(adding, sum)));
        if (!choosesOne) {
            methods.add(new WrongMethod<>(
                    "count the runs, and leave out their weights", summed.apply(run -> weights.one())));
        }
        String choosing =
                "follow one run only, in place of " + (choosesOne ? "taking the best" : "adding up all") + " of them";
        runs.listed().forEach(run -> methods.add(new WrongMethod<>(choosing, run.weight())));
        if (runs.listed().isEmpty()) {
            methods.add(new WrongMethod<>(choosing, weights.zero()));
        }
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
