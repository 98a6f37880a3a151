package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;

/** Draws small automata at random until one suits. All of a question's chance comes from here. */
final class Sampler {
    private static final Alphabet TWO_LETTERS = Alphabet.of("a", "b");
    private static final Alphabet THREE_LETTERS = Alphabet.of("a", "b", "c");

    private final int level;
    private final Random random;

    /** A budget that never runs out, since the automata are tiny. */
    final Budget budget = Budget.of(Long.MAX_VALUE);

    Sampler(int level, long seed) {
        this.level = level;
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    int level() {
        return level;
    }

    /** The usual size at this level. */
    int states() {
        return level + 2;
    }

    /** Three states and two letters give too few languages for each student of a class to have their own. */
    Alphabet alphabet() {
        return level == 1 ? THREE_LETTERS : TWO_LETTERS;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    Ring ring() {
        return (Ring) Semirings.named("Z/" + pick(level == 1 ? List.of(3, 4, 5) : List.of(4, 6, 8, 9)));
    }

    <T> T until(Supplier<T> draw, Predicate<T> suits) {
        return Stream.generate(draw).filter(suits).findFirst().orElseThrow();
    }

    /** A minimal machine over B that has the level's number of states besides its sink. */
    Dfa language(Predicate<Dfa> suits) {
        return until(
                () -> Dfa.minimal(deterministic(B, states()), budget),
                minimal -> minimal.size() - (minimal.sink().isPresent() ? 1 : 0) == states() && suits.test(minimal));
    }

    LanguageClass classOf(Dfa minimal) {
        return Classification.of(minimal, budget).smallestClass();
    }

    /** Transitions have weight 1, and the final weights tell the states apart. */
    Automaton deterministic(Semiring semiring, int states) {
        return trim(states, 1, () -> {
            Automaton.Builder result = ends(semiring, states, 1);
            List<Integer> free = new ArrayList<>();
            int letters = alphabet().size();
            // The first transitions each reach a new state, since most drawings at random leave one out.
            for (int reached = 1, left = states + 1 + below(2); left > 0; reached++, left--) {
                for (int letter = 0; reached <= states && letter < letters; letter++) {
                    free.add((reached - 1) * letters + letter);
                }
                int slot = free.remove(below(free.size()));
                result.addTransition(
                        slot / letters, slot % letters, reached < states ? reached : below(states), semiring.one());
            }
            return result;
        });
    }

    Automaton nondeterministic(Semiring semiring, int states, int initials) {
        return trim(states, initials, () -> {
            Automaton.Builder result = ends(semiring, states, initials);
            int letters = alphabet().size();
            for (int slot : shuffled(IntStream.range(0, states * states * letters)
                            .boxed()
                            .toList())
                    .subList(0, states + 3)) {
                result.addTransition(
                        slot % states, slot / states % letters, slot / states / letters, nonzero(semiring));
            }
            return result;
        });
    }

    Automaton reversible(Semiring semiring, int states, int initials) {
        return trim(states, initials, () -> {
            Automaton.Builder result = ends(semiring, states, initials);
            for (int letter = 0; letter < alphabet().size(); letter++) {
                List<Integer> targets =
                        shuffled(IntStream.range(0, states).boxed().toList());
                for (int from = 0; from < states; from++) {
                    if (below(alphabet().size() + 1) < 2) {
                        result.addTransition(from, letter, targets.get(from), nonzero(semiring));
                    }
                }
            }
            return result;
        });
    }

    /** The same automaton with one transition sent elsewhere. */
    Automaton redirected(Automaton automaton) {
        Transition moved = pick(automaton.transitions());
        Automaton.Builder result = automaton.toBuilder();
        result.removeTransition(moved);
        result.addTransition(moved.from(), moved.letter(), below(automaton.size()), moved.weight());
        return result.build();
    }

    /** A random automaton in which every state is useful and every letter occurs. */
    private Automaton trim(int states, int initials, Supplier<Automaton.Builder> draw) {
        return until(
                () -> draw.get().build(),
                automaton -> automaton.initialStates().size() == initials
                        && automaton.transitions().stream()
                                        .map(Transition::letter)
                                        .distinct()
                                        .count()
                                == alphabet().size()
                        && Reachability.useful(automaton).cardinality() == states);
    }

    private Automaton.Builder ends(Semiring semiring, int states, int initials) {
        Automaton.Builder result = Automaton.builder(semiring, alphabet());
        for (int state = 0; state < states; state++) {
            result.addState(
                    "q" + state,
                    state < initials ? semiring.one() : semiring.zero(),
                    random.nextBoolean() ? nonzero(semiring) : semiring.zero());
        }
        return result;
    }

    private Weight nonzero(Semiring semiring) {
        return semiring instanceof Ring ring
                ? until(() -> ring.fromInteger(1 + below(4)), weight -> !weight.isZero())
                : semiring.one();
    }
}
