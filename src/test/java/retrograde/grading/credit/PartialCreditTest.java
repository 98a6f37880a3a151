package retrograde.grading.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.testing.Examples;
import retrograde.testing.Exercises;
import retrograde.testing.RandomAutomata;

class PartialCreditTest {
    private static final String DETERMINISTIC = "require: [deterministic]";
    private static final String OVER_F2 = "weights: F2; require: [reversible]";
    private static final String COUNTER =
            "initial: p; p -a-> q; q -a-> r; r -a-> s; p -b-> p; q -b-> q; r -b-> r; s -b-> s";

    private static double score(String language, String keys, String answer) {
        return Exercises.grade(Exercises.construct(language, keys), answer).score();
    }

    @Test
    void aForgottenFinalMarkCostsWhatAnySingleChangeDoes() {
        double noMark = score("b*ab*ab*ab*", DETERMINISTIC, COUNTER);

        assertThat(noMark)
                .isGreaterThan(0.7)
                .isCloseTo(
                        score("b*ab*ab*ab*", DETERMINISTIC, COUNTER.replace("; q -b-> q", "; final: s")), within(0.02));
    }

    @Test
    void aLoneLoopEarnsLittle() {
        assertThat(score(
                        "b*(a|ε)b*(a|ε)b*",
                        "weights: Z/8; require: [reversible]; maxStates: 1",
                        "initial: p; final: p; p -b-> p"))
                .isBetween(0.01, 0.5);
        assertThat(score("b*ab*|b*", DETERMINISTIC, "initial: p; final: p; p -b-> p"))
                .isZero();
    }

    @Test
    void aMisreadStatementEarnsItsShareWhateverTheDistance() {
        assertThat(score("(b|ab*a)*", DETERMINISTIC, "initial: p; final: q; p -a-> q; q -a-> p; p -b-> p; q -b-> q"))
                .isBetween(0.2, 0.5);
        assertThat(score("b*ab*ab*ab*", DETERMINISTIC, COUNTER + "; final: p, q, r, t; s -a-> t; t -a, b-> t"))
                .isBetween(0.2, 0.55);
        assertThat(score("b*ab*ab*ab*ab*", DETERMINISTIC, COUNTER + "; final: s"))
                .isGreaterThanOrEqualTo(0.3);
        assertThat(score("Σ*aab", DETERMINISTIC, "initial: p; final: s; p -b-> q; q -a-> r; r -a-> s; s -a, b-> s"))
                .isGreaterThanOrEqualTo(0.3);
    }

    @Test
    void twoChangesInAMiddlingDfaEarnAThirdAndMoreThanThree() {
        Map<Integer, List<Double>> scores = new HashMap<>();
        forSeeds(200, random -> {
            Dfa minimal = Dfa.minimal(randomDfa(random, 5 + random.nextInt(4), RandomAutomata.AB), Budget.batch());
            Automaton reference = minimal.toCompleteAutomaton(Budget.batch());
            Automaton answer = reference;
            for (int slips = 2 + random.nextInt(2); slips > 0; slips--) {
                Transition t = RandomAutomata.pick(random, answer.transitions());
                Automaton.Builder slipped = answer.toBuilder();
                slipped.removeTransition(t);
                slipped.addTransition(t.from(), t.letter(), random.nextInt(answer.size()), t.weight());
                answer = slipped.build();
            }
            Goal goal =
                    new Goal(reference, Semirings.B, Set.of(Requirement.DETERMINISTIC), OptionalInt.empty(), List.of());
            Grade grade = new AutomatonGrader(goal, Shares.USUAL).grade(answer, Budget.interactive());
            if (minimal.size() >= 5 && Dfa.minimal(answer, Budget.batch()).size() > 1) {
                scores.computeIfAbsent(grade.distance(), unused -> new ArrayList<>())
                        .add(grade.score());
            }
        });
        assertThat(Collections.min(scores.get(2))).isGreaterThanOrEqualTo(0.35);
        assertThat(mean(scores.get(2))).isGreaterThan(mean(scores.get(3)) + 0.05);
    }

    @Test
    void oneStateTooManyEarnsMoreThanThePlainDfa() {
        String keys = OVER_F2 + "; maxStates: 2";

        assertThat(score("Σ*aΣ*", keys, "initial: p, q; final: p, q, r; p -a, b-> p; q -b-> r; r -b-> q"))
                .isGreaterThan(score("Σ*aΣ*", keys, "initial: p; final: q; p -b-> p; p -a-> q; q -a, b-> q") + 0.1);
    }

    @Test
    void aRepairEarnsOnlyTheWayFromTheGivenAutomaton() {
        Exercise repair = ExerciseFile.read(
                "t",
                "title: T\nkind: repair\nstatement: S\nweights: F2\ngiven: |\n  initial: p\n  final: q\n  p -a-> q\n  q -a-> q\n");

        assertThat(Exercises.grade(repair, "initial: p; final: q, r; p -a-> q; q -a-> r; r -a-> r")
                        .score())
                .isLessThanOrEqualTo(0.1);
        assertThat(Exercises.grade(repair, "initial: p; final: q; p -a-> q; q -a-> q; q -a-> r; r -a-> q")
                        .score())
                .isLessThanOrEqualTo(0.1);
    }

    @Test
    void aRandomAutomatonOfTheRightSizeEarnsLittleOnAverage() {
        List<Double> all = new ArrayList<>();
        for (String language :
                List.of("Σ*a", "(b|ab*a)*", "Σ*abΣ*", "a*b*", "aΣ*b", "b*ab*ab*", "Σ*aab", "(ΣΣ)*&Σ*aΣ*")) {
            Exercise exercise = Exercises.construct(language, DETERMINISTIC);
            int size = Dfa.minimal(Examples.language(language).withAlphabet(RandomAutomata.AB), Budget.batch())
                    .size();
            Random random = new Random(1);
            List<Double> scores = Stream.generate(() -> Exercises.grade(
                                    exercise, TextWriter.write(randomDfa(random, size, RandomAutomata.AB)))
                            .score())
                    .limit(200)
                    .toList();
            assertThat(mean(scores)).as(language).isLessThanOrEqualTo(0.15);
            all.addAll(scores);
        }
        assertThat(mean(all)).isPositive();
    }

    @Test
    void trivialAutomataEarnLittleOnTheBundledExercises() {
        List<Double> best = Catalogue.bundled().exercises().stream()
                .filter(exercise ->
                        exercise.parts().isEmpty() && exercise.source().matches("(?s).*\nkind: (construct|repair)\n.*"))
                .map(exercise -> {
                    List<String> letters =
                            exercise.form().automaton().orElseThrow().alphabet().letters();
                    return Stream.of(
                                    "final: p",
                                    "final: p; p -Σ-> p",
                                    "final: p; p -x-> p",
                                    "final: q; p -x-> q",
                                    "final: q; p -Σ-> q; q -Σ-> q")
                            .map(text -> text.replace("Σ", String.join(", ", letters))
                                    .replace("x", letters.get(0)))
                            .map(text -> Exercises.grade(exercise, "initial: p; " + text))
                            .mapToDouble(grade -> grade.correct() ? 0 : grade.score())
                            .max()
                            .orElseThrow();
                })
                .toList();

        assertThat(best).hasSizeGreaterThan(30);
        assertThat(mean(best)).isLessThanOrEqualTo(0.15);
    }

    @Test
    void theExplanationIsASumThatComesToTheScore() {
        Grade grade = Exercises.grade(
                Exercises.construct("b*ab*ab*ab*", DETERMINISTIC), COUNTER + "; final: s; q -a-> p; s -a-> s");

        assertThat(grade.explanation()).isEqualTo("Two changes from a correct answer: 90% − 9% − 18% = 63%.");
        assertThat(grade.score()).isEqualTo(0.63);
    }

    @Test
    void anExerciseCanSetItsOwnShares() {
        assertThat(score("b*ab*ab*ab*ab*", DETERMINISTIC + "; shares: [misread 60, near 50]", COUNTER + "; final: s"))
                .isEqualTo(0.6);
        assertThat(score("b*ab*ab*ab*", DETERMINISTIC + "; shares: [near 95]", COUNTER))
                .isEqualTo(0.86);
        assertThatThrownBy(() -> Exercises.construct("a", "shares: [near 96]"))
                .hasMessageContaining("“near 96” is not a share")
                .hasMessageContaining("Line 5");
    }

    private static double mean(List<Double> scores) {
        return scores.stream().mapToDouble(score -> score).average().orElseThrow();
    }

    private static Automaton randomDfa(Random random, int size, Alphabet alphabet) {
        Semiring booleans = Semirings.B;
        Automaton.Builder dfa = Automaton.builder(booleans, alphabet);
        IntStream.range(0, size)
                .forEach(state -> dfa.addState(
                        "q" + state,
                        state == 0 ? booleans.one() : booleans.zero(),
                        random.nextBoolean() ? booleans.one() : booleans.zero()));
        IntStream.range(0, size * alphabet.size())
                .forEach(row -> dfa.addTransition(row % size, row / size, random.nextInt(size), booleans.one()));
        return dfa.build();
    }
}
