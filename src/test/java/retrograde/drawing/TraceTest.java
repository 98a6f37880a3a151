package retrograde.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.drawing.ExportTest.read;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

class TraceTest {
    @Test
    void bothDirectionsGiveTheCoefficientOverEveryFurtherSemiring() {
        Trials.forSeeds(100, random -> {
            Automaton automaton =
                    RandomAutomata.any(random, RandomAutomata.pick(random, RandomAutomata.BEYOND_THE_THEOREM), 3);
            Word word = RandomAutomata.pick(random, BruteForce.words(RandomAutomata.AB, 3));
            assertThat(List.of(
                            Trace.forwards(automaton, word, Budget.batch()),
                            Trace.backwards(automaton, word, Budget.batch())))
                    .extracting(Trace::coefficient)
                    .containsOnly(BruteForce.coefficient(automaton, word).toString());
        });
    }

    @Test
    void bothDirectionsArriveAtTheCoefficient() {
        Trials.forSeeds(400, random -> {
            Automaton automaton = RandomAutomata.any(random, random.nextBoolean() ? B : RandomAutomata.ring(random), 5);
            Word word = new Word(Stream.generate(() -> random.nextBoolean() ? "a" : "b")
                    .limit(random.nextInt(6))
                    .toList());
            String coefficient =
                    Runs.coefficient(automaton, word, Budget.interactive()).toString();
            assertThat(Trace.forwards(automaton, word, Budget.interactive()).coefficient())
                    .isEqualTo(coefficient);
            assertThat(Trace.backwards(automaton, word, Budget.interactive()).coefficient())
                    .isEqualTo(coefficient);
        });
    }

    @Test
    void showsRunsAddingUpAndCancelling() {
        Trace trace = Trace.forwards(
                read("weights: Z/3\ninitial: p:2, q:2\nfinal: r\np -a:2-> r\nq -a-> r"),
                Word.of("a", "a"),
                Budget.interactive());
        assertThat(trace.steps())
                .extracting(Trace.Step::explanation)
                .containsExactly("At the start: p has 2; q has 2.", "After a: r has 2·2 + 2 = 0 (they cancel).");
        assertThat(trace.steps().get(1).visits()).containsExactly(new Trace.Visit("r", "0", true));
        assertThat(trace.verdict()).isEqualTo("No final state is reached, so aa has coefficient 0.");
    }

    @Test
    void goingBackwardsNamesArrowsAsTheyAreDrawn() {
        Trace trace =
                Trace.backwards(read("initial: p\nfinal: r\np -a-> q -b-> r"), Word.of("a", "b"), Budget.interactive());
        assertThat(trace.steps().get(1).moves()).containsExactly(new Trace.Move("q", "r"));
        assertThat(trace.verdict()).isEqualTo("p is initial, so ab is accepted.");
    }

    @Test
    void blamesTheLetterThatEndsTheLastRun() {
        Automaton automaton = read("initial: q0\nfinal: q0\nq0 -a-> q1 -a-> q0 -b-> q0");
        Trace trace = Trace.forwards(automaton, Word.of("a", "b", "a"), Budget.interactive());
        assertThat(trace.steps())
                .hasSize(3)
                .last()
                .isEqualTo(new Trace.Step(
                        List.of(), List.of(), List.of("q1"), "Stuck at letter 2: no b-arrow leaves q1."));
        assertThat(Trace.backwards(automaton, Word.of("b", "b", "b", "a"), Budget.interactive())
                        .steps())
                .last()
                .extracting(Trace.Step::explanation)
                .isEqualTo("Stuck at letter 3: no b-arrow enters q1.");
    }
}
