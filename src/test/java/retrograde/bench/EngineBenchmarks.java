package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Tropical;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.formats.core.InputException;
import retrograde.formats.text.TextWriter;
import retrograde.grading.constructions.ConversionMethod;
import retrograde.reversibility.classes.Classification;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

/** What no peer in Java does: monoids, classes, equality over rings, and grading. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class EngineBenchmarks {
    @State(Scope.Thread)
    public static class Family {
        @Param({"permutations", "redirected", "chain", "dense"})
        public String family = "";

        @Param({"500", "5000"})
        public int states;

        Dfa minimal;

        @Setup
        public void build() {
            minimal = Inputs.family(family, states).minimize(Budget.batch());
        }
    }

    @State(Scope.Thread)
    public static class OverZ12 {
        final Automaton left = Inputs.weighted(new Random(1), "Z/12", 200, 1);
        final Automaton right = Examples.renamed(left, new Random(2));
    }

    @State(Scope.Thread)
    public static class OverQ {
        final Automaton left = Inputs.denseOverQ(new Random(1), 50);
        final Automaton right = Examples.renamed(left, new Random(2));
    }

    /** Equal pairs with up to 8 states, which take longer than unequal ones. */
    @State(Scope.Thread)
    public static class HomeworkPairs {
        @Param({"N", "Z", "Q", "M2(F2)", "min-plus"})
        public String weights = "";

        final List<List<Automaton>> pairs = new ArrayList<>();
        int next;

        @Setup
        public void draw() {
            Random random = new Random(1);
            Semiring semiring = Semirings.named(weights);
            while (pairs.size() < 200) {
                Automaton left = RandomAutomata.any(random, semiring, 8);
                if (Reachability.useful(left).cardinality() >= 4
                        && !(semiring instanceof Tropical
                                && Ambiguity.in(left, Budget.batch()).isPresent())) {
                    pairs.add(List.of(left, Examples.renamed(left, random)));
                }
            }
        }
    }

    /** Answers near the solutions of the bundled exercises over N, Z and Q. */
    @State(Scope.Thread)
    public static class SeriesAnswers {
        final List<Map.Entry<Exercise, byte[]>> all = Inputs.madeUpAnswers(new Random(1), 20).stream()
                .filter(answered ->
                        answered.exercise().form().automaton().orElseThrow().weights() instanceof Numbers)
                .flatMap(answered -> answered.answers().stream()
                        .map(answer -> Map.entry(answered.exercise(), answer.getBytes(UTF_8))))
                .toList();
        int next;
    }

    @State(Scope.Thread)
    public static class Answers {
        /** {@code scripts/bench} adds "real" when it has the reference cases. */
        @Param("made-up")
        public String source = "";

        final List<Map.Entry<Exercise, byte[]>> all = new ArrayList<>();
        int next;

        @Setup
        public void write() throws IOException {
            Random random = new Random(1);
            for (Inputs.Answered answered :
                    source.equals("real") ? Inputs.realAnswers() : Inputs.madeUpAnswers(random, 20)) {
                answered.answers().forEach(answer -> all.add(Map.entry(answered.exercise(), answer.getBytes(UTF_8))));
            }
            Collections.shuffle(all, random);
        }
    }

    /** For each method of a prescribed construction, its solution with up to three lines left out. */
    @State(Scope.Thread)
    public static class Constructed {
        private static final String NFA =
                "initial: p\nfinal: s\np -a, b-> p\np -a-> q\nq -a, b-> r\nr -b-> s\nr -ε-> q\ns -a-> p";
        private static final String DFA =
                "initial: 0\nfinal: 1, 3\n0 -a-> 1 -a-> 2 -a-> 3 -a-> 0\n0 -b-> 2 -b-> 0\n1 -b-> 1\n3 -b-> 3";

        @Param({
            "subsets",
            "product",
            "remove-epsilon",
            "minimise",
            "union",
            "concatenation",
            "star",
            "expression-to-nfa",
            "state-elimination",
            "table-to-diagram"
        })
        public String method = "";

        Exercise exercise;
        final List<byte[]> answers = new ArrayList<>();
        int next;

        @Setup
        public void write() {
            Map<String, String> file =
                    new HashMap<>(Map.of("title", "T", "statement", "S", "kind", "convert", "method", method));
            file.put(
                    "given",
                    switch (method) {
                        case "product", "minimise", "state-elimination" -> DFA;
                        case "expression-to-nfa" -> "(a|b)*abb(ab|ba|b)*";
                        default -> NFA;
                    });
            if (ConversionMethod.withId(method).orElseThrow().takesSecondAutomaton()) {
                file.put("other", DFA.replace("0 -b-> 2 -b-> 0", "0 -b-> 1\n2 -b-> 2"));
            }
            if (method.equals("state-elimination")) {
                file.put("order", "0, 1, 3, 2");
            }
            exercise = ExerciseFile.read("constructed", ExerciseFile.write(file));
            Random random = new Random(1);
            for (int i = 0; i < 40; i++) {
                List<String> lines = new ArrayList<>(
                        exercise.modelAnswer(Budget.interactive()).lines().toList());
                for (int slips = i % 4; slips > 0; slips--) {
                    lines.remove(lines.size() - 1 - random.nextInt(Math.max(1, lines.size() - 4)));
                }
                answers.add(String.join("\n", lines).getBytes(UTF_8));
            }
        }
    }

    /** The bundled exercises of one kind, each with its solution and with that solution's letters mixed up. */
    @State(Scope.Thread)
    public static class InFields {
        @Param({"short", "expression", "invariants", "lower-bound", "order", "example"})
        public String kind = "";

        final List<Map.Entry<Exercise, byte[]>> all = new ArrayList<>();
        int next;

        @Setup
        public void write() {
            for (Exercise exercise : Catalogue.bundled().exercises()) {
                if (exercise.kind().id().equals(kind)) {
                    String model = exercise.modelAnswer(Budget.interactive());
                    Stream.of(
                                    model,
                                    model.replaceFirst("a", "b"),
                                    model.replaceFirst("(?s)(.*)b", "$1a"),
                                    model.replaceFirst("\\*|(?m)^1: .*", ""))
                            .forEach(answer -> addIfReadable(exercise, answer.getBytes(UTF_8)));
                }
            }
        }

        private void addIfReadable(Exercise exercise, byte[] answer) {
            try {
                exercise.grade(answer, Budget.interactive());
                all.add(Map.entry(exercise, answer));
            } catch (InputException unreadable) {
                // The change has spoilt a keyword, or brought in a letter that the exercise lacks.
            }
        }
    }

    /** Answers made to use up the budget in different ways. */
    @State(Scope.Thread)
    public static class Hostile {
        @Param({"subsets", "vectors", "field", "expression"})
        public String shape = "";

        Exercise exercise;
        byte[] answer;

        @Setup
        public void write() {
            String cycles = Stream.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31)
                    .flatMap(length -> IntStream.range(0, length)
                            .mapToObj(i -> "c%d_%d -a, b-> c%d_%d".formatted(length, i, length, (i + 1) % length)))
                    .collect(joining("\n"));
            String starts = "c2_0, c3_0, c5_0, c7_0, c11_0, c13_0, c17_0, c19_0, c23_0, c29_0, c31_0";
            String weights = switch (shape) {
                case "vectors" -> "Z/13";
                case "field" -> "GF(169)";
                default -> "B";
            };
            exercise = ExerciseFile.read("hostile", "title: T\nstatement: S\nlanguage: (a|b)*\nweights: " + weights);
            String text = switch (shape) {
                case "expression" -> "regex: ~((a|b)*a(a|b)^40)";
                case "subsets" ->
                    "initial: all, " + starts + "\nfinal: all\nall -a, b-> all\n"
                            + TextWriter.write(Inputs.letterFromTheEnd(600))
                                    .replace("final: q600", "")
                                    .replace("initial: q0", "all -a-> q0")
                            + "q600 -a-> all\n" + cycles;
                default -> "initial: all, " + starts + "\nfinal: all, " + starts + "\nall -a, b-> all\n" + cycles;
            };
            answer = text.getBytes(UTF_8);
        }
    }

    @Benchmark
    @Warmup(iterations = 3, time = 1)
    @Measurement(iterations = 5, time = 2)
    public Object classify(Family family) {
        return Classification.of(family.minimal, Budget.batch());
    }

    @Benchmark
    public Object equalityOverZ12(OverZ12 pair) {
        return Equality.seriesDifference(pair.left, pair.right, Budget.batch());
    }

    @Benchmark
    public Object equalityOverQ(OverQ pair) {
        return Equality.seriesDifference(pair.left, pair.right, Budget.interactive());
    }

    @Benchmark
    public Object rankOverQ(OverQ pair) {
        return LinearMinimization.of(pair.left, Budget.batch());
    }

    @Benchmark
    public Object equalityOfHomework(HomeworkPairs homework) {
        List<Automaton> pair = homework.pairs.get(homework.next++ % homework.pairs.size());
        return Equality.seriesDifference(pair.get(0), pair.get(1), Budget.interactive());
    }

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Warmup(iterations = 10, time = 1)
    public Object gradeSeries(SeriesAnswers answers) {
        Map.Entry<Exercise, byte[]> answer = answers.all.get(answers.next++ % answers.all.size());
        return answer.getKey().mark(answer.getValue(), Budget.interactive());
    }

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Warmup(iterations = 10, time = 2)
    @Measurement(iterations = 5, time = 2)
    public Object grade(Answers answers) {
        Map.Entry<Exercise, byte[]> answer = answers.all.get(answers.next++ % answers.all.size());
        return answer.getKey().grade(answer.getValue(), Budget.interactive());
    }

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Warmup(iterations = 10, time = 1)
    public Object gradeConstruction(Constructed constructed) {
        return constructed.exercise.mark(
                constructed.answers.get(constructed.next++ % constructed.answers.size()), Budget.interactive());
    }

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Warmup(iterations = 10, time = 1)
    public Object gradeFields(InFields fields) {
        Map.Entry<Exercise, byte[]> answer = fields.all.get(fields.next++ % fields.all.size());
        return answer.getKey().mark(answer.getValue(), Budget.interactive());
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public Object refuse(Hostile hostile) {
        try {
            throw new IllegalStateException(
                    "Graded after all: " + hostile.exercise.grade(hostile.answer, Budget.interactive()));
        } catch (LimitExceededException refusal) {
            return refusal;
        }
    }

    /** The heap is 8 MB more than {@code scripts/bench memory} gives, to hold JMH as well. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(
            value = 3,
            jvmArgs = {"-Xmx64m", "-XX:+UseSerialGC"})
    public int allMapsOnSevenPoints() {
        return AllMaps.list(7);
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(
            value = 1,
            jvmArgs = {"-Xmx1100m", "-XX:+UseSerialGC"})
    public int allMapsOnEightPoints() {
        return AllMaps.list(8);
    }
}
