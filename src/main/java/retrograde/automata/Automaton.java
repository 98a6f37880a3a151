package retrograde.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;

/**
 * An immutable weighted automaton, of which an NFA is the case B.
 *
 * <p>States are numbered from 0 and have distinct names. Transitions are sorted by source, letter and target, no two
 * share all three, and none has weight zero. Any number of states may be initial, none included.
 */
public final class Automaton {
    private static final Comparator<Transition> ORDER = Comparator.comparingInt(Transition::from)
            .thenComparingInt(Transition::letter)
            .thenComparingInt(Transition::to);

    private final Semiring semiring;
    private final Alphabet alphabet;
    private final List<String> stateNames;
    private final List<Weight> initialWeights;
    private final List<Weight> finalWeights;
    private final List<Transition> transitions;
    private final int[] firstTransition;
    private final boolean hasEpsilonTransitions;

    private Automaton(Builder builder) {
        semiring = builder.semiring;
        alphabet = builder.alphabet;
        stateNames = List.copyOf(builder.names);
        initialWeights = List.copyOf(builder.initialWeights);
        finalWeights = List.copyOf(builder.finalWeights);
        transitions = builder.summedTransitions();
        hasEpsilonTransitions = transitions.stream().anyMatch(Transition::isEpsilon);
        firstTransition = new int[size() + 1];
        transitions.forEach(transition -> firstTransition[transition.from() + 1]++);
        Arrays.setAll(firstTransition, i -> i == 0 ? 0 : firstTransition[i - 1] + firstTransition[i]);
    }

    public static Builder builder(Semiring semiring, Alphabet alphabet) {
        return new Builder(semiring, alphabet);
    }

    public Semiring semiring() {
        return semiring;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** The number of states. */
    public int size() {
        return stateNames.size();
    }

    public IntStream states() {
        return IntStream.range(0, size());
    }

    public List<String> stateNames() {
        return stateNames;
    }

    public String name(int state) {
        return stateNames.get(state);
    }

    public Weight initialWeight(int state) {
        return initialWeights.get(state);
    }

    public Weight finalWeight(int state) {
        return finalWeights.get(state);
    }

    public boolean isInitial(int state) {
        return !initialWeight(state).isZero();
    }

    public boolean isFinal(int state) {
        return !finalWeight(state).isZero();
    }

    public List<Integer> initialStates() {
        return states().filter(this::isInitial).boxed().toList();
    }

    public List<Integer> finalStates() {
        return states().filter(this::isFinal).boxed().toList();
    }

    public List<Transition> transitions() {
        return transitions;
    }

    public List<Transition> transitionsFrom(int state) {
        return transitions.subList(firstTransition[state], firstTransition[state + 1]);
    }

    /** The letters on which no transition leaves the state. */
    public List<Integer> missingLetters(int state) {
        BitSet missing = new BitSet();
        missing.set(0, alphabet.size());
        transitionsFrom(state).stream().filter(t -> !t.isEpsilon()).forEach(t -> missing.clear(t.letter()));
        return missing.stream().boxed().toList();
    }

    /** Whether a transition leaves every state on every letter. */
    public boolean hasEveryLetterEverywhere() {
        return states().allMatch(state -> missingLetters(state).isEmpty());
    }

    /** The transition's letter, or ε. */
    public String label(Transition transition) {
        return transition.isEpsilon() ? "ε" : alphabet.letter(transition.letter());
    }

    public boolean hasEpsilonTransitions() {
        return hasEpsilonTransitions;
    }

    /** Every weight that occurs, in a fixed order. */
    public Set<Weight> weights() {
        Set<Weight> weights = new LinkedHashSet<>(initialWeights);
        weights.addAll(finalWeights);
        transitions.forEach(transition -> weights.add(transition.weight()));
        return weights;
    }

    /** The same automaton over an alphabet that holds all its letters, in any order. */
    public Automaton withAlphabet(Alphabet larger) {
        if (larger.equals(alphabet)) {
            return this;
        }
        Builder copy = builder(semiring, larger);
        copy.addCopy(this, state -> true, UnaryOperator.identity());
        return copy.build();
    }

    /** The same states and transitions over another semiring, with each nonzero weight replaced. */
    public Automaton mapWeights(Semiring target, UnaryOperator<Weight> replacement) {
        Builder copy = builder(target, alphabet);
        copy.addCopy(this, state -> true, replacement);
        return copy.build();
    }

    /** The same states and transitions with every weight 1. */
    public Automaton withUnitWeights(Semiring target) {
        return mapWeights(target, weight -> target.one());
    }

    /** The same, with just the chosen states initial, each with the weight 1. */
    public Automaton startingIn(IntPredicate chosen) {
        Builder copy = toBuilder();
        states().forEach(state -> copy.setInitial(state, chosen.test(state) ? semiring.one() : semiring.zero()));
        return copy.build();
    }

    /** The same, with just the chosen states final, each with the weight 1. */
    public Automaton endingIn(IntPredicate chosen) {
        Builder copy = toBuilder();
        states().forEach(state -> copy.setFinal(state, chosen.test(state) ? semiring.one() : semiring.zero()));
        return copy.build();
    }

    /** The automaton on the chosen states alone, which keep their names and their order. */
    public Automaton restrictedTo(IntPredicate kept) {
        Builder copy = builder(semiring, alphabet);
        copy.addCopy(this, kept, UnaryOperator.identity());
        return copy.build();
    }

    /** A builder that starts as a copy of this automaton, with the same state numbers. */
    public Builder toBuilder() {
        Builder copy = builder(semiring, alphabet);
        copy.addCopy(this, state -> true, UnaryOperator.identity());
        return copy;
    }

    /** Every arrow turned round, and initial and final weights exchanged. It reads each word backwards, if the weights commute. */
    public Automaton transpose() {
        Builder result = builder(semiring, alphabet);
        states().forEach(state -> result.addState(name(state), finalWeight(state), initialWeight(state)));
        transitions.forEach(t -> result.addTransition(t.to(), t.letter(), t.from(), t.weight()));
        return result.build();
    }

    /** Whether the two are written alike. {@link Equality} tells whether they behave alike. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Automaton that
                && semiring.equals(that.semiring)
                && alphabet.equals(that.alphabet)
                && stateNames.equals(that.stateNames)
                && initialWeights.equals(that.initialWeights)
                && finalWeights.equals(that.finalWeights)
                && transitions.equals(that.transitions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(semiring, alphabet, stateNames, initialWeights, finalWeights, transitions);
    }

    @Override
    public String toString() {
        return "%s over %s and {%s}, initial %s, final %s, %s"
                .formatted(stateNames, semiring, alphabet, initialWeights, finalWeights, transitions);
    }

    /** Collects states and transitions. Transitions that share source, letter and target are added up. */
    public static final class Builder {
        private final Semiring semiring;
        private final Alphabet alphabet;
        private final List<String> names = new ArrayList<>();
        private final Set<String> takenNames = new HashSet<>();
        private final List<Weight> initialWeights = new ArrayList<>();
        private final List<Weight> finalWeights = new ArrayList<>();
        private final List<Transition> transitions = new ArrayList<>();

        private Builder(Semiring semiring, Alphabet alphabet) {
            this.semiring = semiring;
            this.alphabet = alphabet;
        }

        public int size() {
            return names.size();
        }

        /** Adds a state named after its number: q0, q1, … */
        public int addState() {
            return addState("q" + size());
        }

        /** Adds a state and returns its number. If the name is taken, the number is appended to it. */
        public int addState(String name) {
            return addState(name, semiring.zero(), semiring.zero());
        }

        public int addState(String name, Weight initialWeight, Weight finalWeight) {
            String distinct = name;
            while (!takenNames.add(distinct)) {
                distinct += "_" + size();
            }
            names.add(distinct);
            initialWeights.add(initialWeight);
            finalWeights.add(finalWeight);
            return size() - 1;
        }

        public void setInitial(int state, Weight weight) {
            initialWeights.set(state, weight);
        }

        public void setFinal(int state, Weight weight) {
            finalWeights.set(state, weight);
        }

        public void addTransition(int from, int letter, int to, Weight weight) {
            Objects.checkIndex(from, size());
            Objects.checkIndex(to, size());
            if (letter != Transition.EPSILON || !semiring.isBoolean()) {
                Objects.checkIndex(letter, alphabet.size());
            }
            transitions.add(new Transition(from, letter, to, weight));
        }

        public void removeTransition(Transition transition) {
            transitions.remove(transition);
        }

        /** Adds the kept states of an automaton as new states, matching letters by name and replacing weights. */
        public void addCopy(Automaton source, IntPredicate kept, UnaryOperator<Weight> replacement) {
            UnaryOperator<Weight> mapped = weight -> weight.isZero() ? semiring.zero() : replacement.apply(weight);
            int[] copies = new int[source.size()];
            for (int state = 0; state < copies.length; state++) {
                copies[state] = kept.test(state)
                        ? addState(
                                source.name(state),
                                mapped.apply(source.initialWeight(state)),
                                mapped.apply(source.finalWeight(state)))
                        : -1;
            }
            for (Transition t : source.transitions) {
                if (copies[t.from()] >= 0 && copies[t.to()] >= 0) {
                    int letter = t.isEpsilon() ? t.letter() : sameLetter(source.label(t));
                    addTransition(copies[t.from()], letter, copies[t.to()], mapped.apply(t.weight()));
                }
            }
        }

        private int sameLetter(String letter) {
            return Objects.checkIndex(alphabet.indexOf(letter), alphabet.size());
        }

        public Automaton build() {
            return new Automaton(this);
        }

        private List<Transition> summedTransitions() {
            transitions.sort(ORDER);
            List<Transition> summed = new ArrayList<>(transitions.size());
            for (Transition next : transitions) {
                int last = summed.size() - 1;
                if (last >= 0 && ORDER.compare(summed.get(last), next) == 0) {
                    Weight sum = semiring.plus(summed.get(last).weight(), next.weight());
                    summed.set(last, new Transition(next.from(), next.letter(), next.to(), sum));
                } else {
                    summed.add(next);
                }
            }
            summed.removeIf(transition -> transition.weight().isZero());
            return List.copyOf(summed);
        }
    }
}
