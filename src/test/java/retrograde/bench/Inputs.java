package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static retrograde.algebra.Semirings.B;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Ring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.Kind;
import retrograde.formats.text.TextWriter;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.RealAnswers;
import retrograde.testing.Shared;

/** The seeded inputs that the benchmarks share. */
final class Inputs {
    private Inputs() {}

    /** Tabakov and Vardi's model: 1.5 transitions for each state and letter, and half the states final. */
    static Automaton nfa(Random random, int states) {
        Automaton.Builder result = Automaton.builder(B, RandomAutomata.AB);
        IntStream.range(0, states)
                .forEach(state -> result.addState(
                        "q" + state, state == 0 ? B.one() : B.zero(), state % 2 == 0 ? B.one() : B.zero()));
        for (int i = 0; i < 3 * states; i++) {
            result.addTransition(random.nextInt(states), i % 2, random.nextInt(states), B.one());
        }
        return result.build();
    }

    /** With one state for each letter of the suffix. */
    static Automaton letterFromTheEnd(int place) {
        return Examples.automaton(IntStream.range(1, place)
                .mapToObj(i -> "q" + i + " -a, b-> q" + (i + 1))
                .collect(joining(
                        "; ", "alphabet: a, b; initial: q0; final: q" + place + "; q0 -a, b-> q0; q0 -a-> q1; ", "")));
    }

    static Dfa randomDfa(Random random, int states) {
        int[] targets = random.ints(2L * states, 0, states).toArray();
        return Dfa.explore(
                B,
                RandomAutomata.AB,
                0,
                (state, letter) -> targets[2 * state + letter],
                state -> state % 2 == 0 ? B.one() : B.zero());
    }

    /** Automata whose monoids could never be listed. */
    static Dfa family(String name, int states) {
        Random random = new Random(states);
        if (name.equals("chain")) {
            return Dfa.explore(
                    B,
                    RandomAutomata.AB,
                    0,
                    (state, letter) -> letter == 0 ? state ^ 1 : state + 2 < states ? state + 2 : state,
                    state -> state == states - 2 || state * 7919 % 10 < 5 ? B.one() : B.zero());
        }
        if (name.equals("dense")) {
            // Two unrelated groups, and a letter that falls from one into the other: every pair across them is in the
            // order.
            int half = states / 2;
            int[][] letters = new int[3][];
            Arrays.setAll(
                    letters,
                    letter -> IntStream.concat(
                                    Arrays.stream(permutation(random, half))
                                            .map(target -> letter == 2 ? target + half : target),
                                    Arrays.stream(permutation(random, half)).map(target -> target + half))
                            .toArray());
            return Examples.ofMaps(letters).mapOutputs(B, output -> random.nextBoolean() ? B.one() : B.zero());
        }
        int[] a = permutation(random, states);
        int[] b = permutation(random, states);
        if (name.equals("redirected")) {
            a[1] = a[2];
        }
        return Examples.ofMaps(a, b);
    }

    private static int[] permutation(Random random, int size) {
        List<Integer> points = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(points, random);
        return points.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Each possible transition is there with the given chance. */
    static Automaton weighted(Random random, String ringName, int states, double density) {
        Ring ring = (Ring) Semirings.named(ringName);
        Automaton.Builder result = Automaton.builder(ring, RandomAutomata.AB);
        IntStream.range(0, states)
                .forEach(state -> result.addState(
                        "q" + state, ring.fromInteger(random.nextInt(12)), ring.fromInteger(random.nextInt(12))));
        for (int i = 0; i < 2 * states * states; i++) {
            if (random.nextDouble() < density) {
                result.addTransition(i % states, i / states % 2, i / states / 2, ring.fromInteger(random.nextInt(12)));
            }
        }
        return result.build();
    }

    /** Every possible transition is there, and each weight is a fraction of two digits other than 0. */
    static Automaton denseOverQ(Random random, int states) {
        Supplier<Weight> fraction = () -> NumberRing.Q.parse(
                (random.nextBoolean() ? "-" : "") + (1 + random.nextInt(9)) + "/" + (1 + random.nextInt(9)));
        Automaton.Builder result = Automaton.builder(NumberRing.Q, RandomAutomata.AB);
        IntStream.range(0, states).forEach(state -> result.addState("q" + state, fraction.get(), fraction.get()));
        IntStream.range(0, 2 * states * states)
                .forEach(i -> result.addTransition(i % states, i / states % 2, i / states / 2, fraction.get()));
        return result.build();
    }

    /** A model answer with one or two transitions sent astray, or none. */
    static String studentAnswer(Automaton model, Random random) {
        Automaton.Builder answer = model.toBuilder();
        for (int slips = model.transitions().isEmpty() ? 0 : random.nextInt(3); slips > 0; slips--) {
            Transition t = RandomAutomata.pick(random, model.transitions());
            answer.removeTransition(t);
            answer.addTransition(t.from(), t.letter(), random.nextInt(model.size()), t.weight());
        }
        return TextWriter.write(Examples.renamed(answer.build(), random));
    }

    record Answered(Exercise exercise, List<String> answers) {}

    /** The bundled exercises that ask for an automaton, each with so many answers near its solution. */
    static List<Answered> madeUpAnswers(Random random, int each) {
        return exercisesWithAutomata().stream()
                .map(exercise -> {
                    Automaton model = model(exercise);
                    return new Answered(
                            exercise,
                            Stream.generate(() -> studentAnswer(model, random))
                                    .limit(each)
                                    .toList());
                })
                .toList();
    }

    /** The wrong answers of real classes, or none if the folder of reference cases is not given. */
    static List<Answered> realAnswers() throws IOException {
        if (!Shared.isGiven()) {
            return List.of();
        }
        return RealAnswers.read(Shared.resolve("cases/wrong-answers.jsonl")).stream()
                .map(real -> new Answered(real.exercise(), real.answers()))
                .toList();
    }

    private static List<Exercise> exercisesWithAutomata() {
        return Catalogue.bundled().exercises().stream()
                .filter(exercise -> exercise.kind() != Kind.CONVERT)
                .filter(exercise -> !exercise.form()
                        .isForFields(exercise.modelAnswer(Budget.batch()).getBytes(UTF_8)))
                .toList();
    }

    static Automaton model(Exercise exercise) {
        return Examples.automaton(exercise.modelAnswer(Budget.batch()));
    }
}
