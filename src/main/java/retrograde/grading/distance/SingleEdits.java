package retrograde.grading.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.RequirementCheck;

/**
 * Looks for a single edit that makes an answer correct. It tries them all, first on the words that earlier edits got
 * wrong, which rules out nearly every one cheaply, and then exactly. Unlike {@link ChangeSearch}, it takes any number
 * of states and any ring.
 */
final class SingleEdits {
    private static final int MAX_WEIGHTS = 32;

    private record Test(List<Integer> letters, Weight wanted) {}

    private final Goal goal;
    private final Automaton answer;
    private final Semiring semiring;
    private final Budget budget;
    private final List<Test> tests = new ArrayList<>();
    private final Weight[] initial;
    private final Weight[] last;
    private final List<Transition> transitions;

    SingleEdits(Goal goal, Automaton answer, List<Word> wrongWords, Budget budget) {
        this.goal = goal;
        this.answer = answer;
        this.semiring = answer.semiring();
        this.budget = budget;
        this.initial = answer.states().mapToObj(answer::initialWeight).toArray(Weight[]::new);
        this.last = answer.states().mapToObj(answer::finalWeight).toArray(Weight[]::new);
        this.transitions = new ArrayList<>(answer.transitions());
        wrongWords.forEach(this::remember);
    }

    /** The places that the edit touches. */
    Optional<List<Distance.Place>> find() {
        List<Weight> weights = weightsToTry();
        if (!mendsOneOf(last, weights)
                && !mendsOneOf(initial, weights)
                && !changesTransition(weights)
                && !addsTransition(weights)) {
            return Optional.empty();
        }
        Function<Transition, Distance.Place> leaving =
                t -> new Distance.Place(Distance.Part.TRANSITION, answer.name(t.from()), answer.label(t));
        return Optional.of(Stream.of(
                        answer.states()
                                .filter(state -> !last[state].equals(answer.finalWeight(state)))
                                .mapToObj(state -> new Distance.Place(Distance.Part.FINAL, answer.name(state), "")),
                        answer.states()
                                .filter(state -> !initial[state].equals(answer.initialWeight(state)))
                                .mapToObj(state -> new Distance.Place(Distance.Part.INITIAL, answer.name(state), "")),
                        IntStream.range(0, transitions.size())
                                .boxed()
                                .flatMap(i -> i == answer.transitions().size()
                                        ? Stream.of(transitions.get(i))
                                        : transitions
                                                        .get(i)
                                                        .equals(answer.transitions()
                                                                .get(i))
                                                ? Stream.empty()
                                                : Stream.of(answer.transitions().get(i), transitions.get(i)))
                                .map(leaving))
                .flatMap(places -> places)
                .distinct()
                .toList());
    }

    /** The subring that the weights in sight generate, or as much of it as is reasonable to try. */
    private List<Weight> weightsToTry() {
        Set<Weight> seeds = new HashSet<>(answer.weights());
        seeds.addAll(goal.isSeries() ? goal.reference().weights() : Set.of());
        seeds.add(semiring.zero());
        seeds.add(semiring.one());
        if (semiring instanceof Ring ring) {
            seeds.add(ring.fromInteger(-1));
        }
        List<Weight> found = new ArrayList<>(seeds);
        found.sort(Comparator.comparing(Weight::toString));
        for (int i = 0; i < found.size() && found.size() < MAX_WEIGHTS; i++) {
            for (int j = 0; j <= i; j++) {
                Stream.of(semiring.plus(found.get(i), found.get(j)), semiring.times(found.get(i), found.get(j)))
                        .filter(seeds::add)
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** Changes one initial or final weight, or moves it to another state. */
    private boolean mendsOneOf(Weight[] ends, List<Weight> weights) {
        for (int state = 0; state < ends.length; state++) {
            Weight written = ends[state];
            for (Weight weight : weights) {
                ends[state] = weight;
                if (!weight.equals(written) && isCorrect()) {
                    return true;
                }
            }
            for (int other = 0; other < state; other++) {
                ends[state] = ends[other];
                ends[other] = written;
                if (!ends[state].equals(written) && isCorrect()) {
                    return true;
                }
                ends[other] = ends[state];
            }
            ends[state] = written;
        }
        return false;
    }

    private boolean changesTransition(List<Weight> weights) {
        for (int i = 0; i < transitions.size(); i++) {
            Transition t = transitions.get(i);
            List<Transition> variants = new ArrayList<>();
            weights.forEach(weight -> variants.add(new Transition(t.from(), t.letter(), t.to(), weight)));
            answer.states().forEach(state -> variants.add(new Transition(t.from(), t.letter(), state, t.weight())));
            answer.states().forEach(state -> variants.add(new Transition(state, t.letter(), t.to(), t.weight())));
            labels().forEach(letter -> variants.add(new Transition(t.from(), letter, t.to(), t.weight())));
            variants.add(new Transition(t.to(), t.letter(), t.from(), t.weight()));
            for (Transition variant : variants) {
                transitions.set(i, variant);
                if (!variant.equals(t) && isCorrect()) {
                    return true;
                }
            }
            transitions.set(i, t);
        }
        return false;
    }

    private boolean addsTransition(List<Weight> weights) {
        for (int from = 0; from < answer.size(); from++) {
            for (int letter : labels().toArray()) {
                for (int to = 0; to < answer.size(); to++) {
                    for (Weight weight : weights) {
                        transitions.add(new Transition(from, letter, to, weight));
                        if (!weight.isZero() && isCorrect()) {
                            return true;
                        }
                        transitions.remove(transitions.size() - 1);
                    }
                }
            }
        }
        return false;
    }

    private IntStream labels() {
        return IntStream.range(
                Distance.mayAddEpsilon(goal, answer) ? Transition.EPSILON : 0,
                answer.alphabet().size());
    }

    private boolean isCorrect() {
        for (Test test : tests) {
            if (!goal.isMetBy(coefficient(test.letters()), test.wanted())) {
                return false;
            }
        }
        budget.storeObjects(4L * (answer.size() + transitions.size()));
        Automaton.Builder builder = Automaton.builder(semiring, answer.alphabet());
        answer.states().forEach(state -> builder.addState(answer.name(state), initial[state], last[state]));
        transitions.forEach(t -> builder.addTransition(t.from(), t.letter(), t.to(), t.weight()));
        Automaton edited = builder.build();
        if (!RequirementCheck.faults(goal, edited, budget).isEmpty()) {
            return false;
        }
        Optional<Word> difference = goal.firstDifference(edited, budget);
        difference.ifPresent(this::remember);
        return difference.isEmpty();
    }

    private void remember(Word word) {
        List<Integer> letters =
                word.letters().stream().map(answer.alphabet()::indexOf).toList();
        tests.add(new Test(letters, Runs.coefficient(goal.reference(), word, budget)));
    }

    private Weight coefficient(List<Integer> letters) {
        budget.spend(2L * (letters.size() + 1) * (initial.length + transitions.size()));
        Weight[] vector = followEpsilon(initial.clone());
        for (int letter : letters) {
            Weight[] next = new Weight[vector.length];
            Arrays.fill(next, semiring.zero());
            for (Transition t : transitions) {
                if (t.letter() == letter && !vector[t.from()].isZero()) {
                    next[t.to()] = semiring.plus(next[t.to()], semiring.times(vector[t.from()], t.weight()));
                    budget.spend(2 * next[t.to()].cost());
                }
            }
            vector = followEpsilon(next);
        }
        Weight sum = semiring.zero();
        for (int state = 0; state < vector.length; state++) {
            sum = vector[state].isZero() ? sum : semiring.plus(sum, semiring.times(vector[state], last[state]));
        }
        return sum;
    }

    private Weight[] followEpsilon(Weight[] vector) {
        boolean grew = semiring.isBoolean();
        while (grew) {
            grew = false;
            budget.spend(transitions.size());
            for (Transition t : transitions) {
                if (t.isEpsilon() && !t.weight().isZero() && !vector[t.from()].isZero() && vector[t.to()].isZero()) {
                    vector[t.to()] = semiring.one();
                    grew = true;
                }
            }
        }
        return vector;
    }
}
