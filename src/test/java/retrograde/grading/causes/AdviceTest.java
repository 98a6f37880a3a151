package retrograde.grading.causes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.generation.Generator;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Slips;

/** Advice is a claim about the way to a solution. Holds each piece against generated exercises, and slips in answering them. */
class AdviceTest {
    private static final List<Generator> GENERATORS = List.of(
            Generator.CONSTRUCT,
            Generator.REPAIR,
            Generator.REPAIR_OVER_F2,
            Generator.REPAIR_OVER_A_RING,
            Generator.BUILD_OR_REFUTE,
            Generator.BUILD_OR_REFUTE_OVER_A_RING,
            Generator.SMALLEST);

    private record Tried(Exercise exercise, Automaton reference, Automaton answer, Optional<Automaton> solution) {
        boolean isCorrect(Automaton other) {
            return grade(exercise, other).correct();
        }

        boolean needsSeveralStarts() {
            return !Classification.of(Dfa.minimalOfSupport(reference, Budget.batch()), Budget.batch())
                    .isIn(LanguageClass.ONE_REVERSIBLE);
        }

        boolean isSolvedWithOneStart() {
            return Synthesis.withOneInitialState(Dfa.minimal(reference, Budget.batch()), Budget.batch())
                    .result()
                    .filter(this::isCorrect)
                    .isPresent();
        }

        /** Only a solution with several initial states, or none at all, is left if one will not do. */
        boolean isSolvedWithSeveralStarts() {
            return solution.isPresent() && !exercise.conditions().contains(Requirement.ONE_INITIAL.phrase());
        }

        boolean isSolvedByOtherFinalStates() {
            return IntStream.range(0, 1 << answer.size()).anyMatch(finals -> {
                Automaton.Builder marked = answer.toBuilder();
                answer.states()
                        .forEach(state -> marked.setFinal(
                                state,
                                (finals >> state) % 2 == 1
                                        ? answer.semiring().one()
                                        : answer.semiring().zero()));
                return isCorrect(marked.build());
            });
        }

        boolean keepsItsWordsWithoutTraps() {
            return Equality.seriesDifference(answer, Reachability.trim(answer), Budget.batch())
                    .isEmpty();
        }
    }

    private static final Map<String, Predicate<Tried>> CLAIMS = Map.of(
            "No copying of states removes it", Tried::needsSeveralStarts,
            "copying removes it", Tried::isSolvedWithOneStart,
            "copied as a whole", Tried::isSolvedWithOneStart,
            "Think of several initial states", Tried::isSolvedWithSeveralStarts,
            "Only the final", Tried::isSolvedByOtherFinalStates,
            "needs no trap state", Tried::keepsItsWordsWithoutTraps,
            "answer correct", tried -> tried.solution().isPresent(),
            "test whether any such automaton can exist",
                    tried -> !tried.exercise().form().fields().isEmpty());

    private static Grade grade(Exercise exercise, Automaton answer) {
        return exercise.grade(TextWriter.write(answer).getBytes(UTF_8), Budget.interactive());
    }

    @Test
    void noAdvicePointsAwayFromASolutionAndTheWordThatLeadsIsWrong() {
        Set<String> given = new HashSet<>();
        forSeeds(120, random -> {
            Exercise exercise =
                    RandomAutomata.pick(random, GENERATORS).generate(1 + random.nextInt(2), random.nextInt());
            AnswerForm.AutomatonBox box = exercise.form().automaton().orElseThrow();
            Map<String, Object> file = ExerciseFile.tree(exercise.source());
            Dfa series = Dfa.minimalOfSupport(
                            Examples.automaton(file.getOrDefault("given", file.get("reference"))
                                    .toString()),
                            Budget.batch())
                    .characteristic(box.weights());
            Automaton reference = series.toAutomaton(Budget.batch());
            byte[] model = exercise.modelAnswer(Budget.interactive()).getBytes(UTF_8);
            Optional<Automaton> solution = Optional.of(model)
                    .filter(text -> !exercise.form().isForFields(text))
                    .map(text -> box.read(text, Budget.batch()).automaton());
            for (Automaton answer : List.of(
                    reference,
                    series.toCompleteAutomaton(Budget.batch()),
                    Slips.made(reference, 1, random),
                    Slips.made(reference, 1, random),
                    Slips.made(solution.orElse(reference), 1, random),
                    Slips.made(solution.orElse(reference), 2, random))) {
                Tried tried = new Tried(exercise, reference, answer, solution);
                for (Finding finding : grade(exercise, answer).findings()) {
                    CLAIMS.forEach((advice, holds) -> {
                        if (finding.message().contains(advice)) {
                            given.add(advice);
                            assertThat(holds.test(tried))
                                    .as("%s for %s in %s", finding, answer, exercise.source())
                                    .isTrue();
                        }
                    });
                    assertWrongWord(finding, tried, box.conditions().isSeries());
                    if (!exercise.form().fields().isEmpty()) {
                        assertThat(finding.message())
                                .as("where it may be impossible")
                                .doesNotContain("Think of", "opying", "redrawing", "before the clashes");
                    }
                }
            }
        });
        assertThat(given).containsAll(CLAIMS.keySet());
    }

    private static void assertWrongWord(Finding finding, Tried tried, boolean isSeries) {
        if (finding.role() == FindingKind.Role.CAUSE || finding.role() == FindingKind.Role.PLACE) {
            assertThat(finding.example() == null)
                    .as("%s", finding)
                    .isEqualTo(finding.words().isEmpty());
        }
        Stream.ofNullable(finding.example()).map(Word::new).forEach(word -> {
            Weight has = BruteForce.coefficient(tried.answer(), word);
            Weight due = BruteForce.coefficient(tried.reference(), word);
            assertThat(isSeries ? has.equals(due) : has.isZero() == due.isZero())
                    .as("%s for %s", finding, tried.answer())
                    .isFalse();
        });
    }
}
