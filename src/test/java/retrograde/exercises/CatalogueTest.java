package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.automata.work.Budget;
import retrograde.exercises.kinds.Kind;
import retrograde.reversibility.synthesis.Synthesis;

class CatalogueTest {
    static List<Exercise> exercises() {
        return Catalogue.bundled().exercises();
    }

    private static List<Exercise> questions() {
        return exercises().stream()
                .flatMap(exercise -> exercise.questions().stream())
                .toList();
    }

    @Test
    void everyExercisePassesItsCheck() {
        assertThat(exercises())
                .allSatisfy(exercise -> assertThat(ExerciseCheck.of(exercise).problems())
                        .as(exercise.id())
                        .isEmpty());
    }

    @Test
    void noWrongMethodScoresWellExceptInThreeReleasedExercises() {
        // What these ask was released, so it cannot change to tell the methods apart.
        assertThat(exercises().stream()
                        .filter(exercise ->
                                !exercise.warnings(Budget.interactive()).isEmpty())
                        .map(Exercise::id))
                .containsExactlyInAnyOrder("zero-divisors", "count-up-to-three", "idempotents-of-sorted-words");
    }

    @Test
    void everyExerciseHasHintsAndAWorkedSolution() {
        assertThat(questions()).allSatisfy(exercise -> {
            assertThat(exercise.hints()).as(exercise.id()).isNotEmpty();
            assertThat(exercise.entries().has("solution")).as(exercise.id()).isTrue();
        });
    }

    @Test
    void everyLanguageDescribedInWordsHasExamplesThatTheReaderChecked() {
        assertThat(exercises())
                .filteredOn(exercise -> exercise.kind() == Kind.CONSTRUCT)
                .allSatisfy(exercise -> assertThat(ExerciseFile.tree(exercise.source()))
                        .as(exercise.id())
                        .containsKeys("accepts", "rejects"));
    }

    @Test
    void theCourseHasSixtyExercisesOfEveryKindAndLevel() {
        assertThat(exercises()).hasSizeGreaterThanOrEqualTo(60);
        assertThat(Stream.concat(exercises().stream(), questions().stream())
                        .map(Exercise::kind)
                        .distinct())
                .containsExactlyInAnyOrder(Kind.values());
        assertThat(exercises().stream().map(Exercise::level).distinct()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(exercises().stream().map(Exercise::id)).doesNotHaveDuplicates();
        assertThat(exercises().stream().map(Exercise::title)).doesNotHaveDuplicates();
    }

    @Test
    void everyFileBelongsToATopic() {
        assertThat(BundledFiles.list())
                .filteredOn(file -> file.endsWith(".yaml"))
                .hasSameSizeAs(exercises());
    }

    @Test
    void anExerciseSurvivesBeingTakenApartAndWrittenAgain() {
        assertThat(exercises()).allSatisfy(exercise -> {
            Map<String, Object> tree = ExerciseFile.tree(exercise.source());
            assertThat(ExerciseFile.tree(ExerciseFile.write(tree))).isEqualTo(tree);
        });
    }

    @Test
    void theListedParsAreTheProvedOnesAndTheShownSolutionsMeetThem() {
        assertThat(exercises()).allSatisfy(exercise -> {
            OptionalInt listed = Catalogue.bundled().par(exercise.id());
            assertThat(listed.stream().boxed().findFirst())
                    .as(exercise.id())
                    .isEqualTo(exercise.smallestAnswer()
                            .filter(Synthesis.Built::isSmallest)
                            .map(built -> built.automaton().size()));
            byte[] shown = exercise.modelAnswer(Budget.interactive()).getBytes(StandardCharsets.UTF_8);
            listed.ifPresent(par -> assertThat(exercise.statesOf(shown, Budget.interactive()))
                    .as(exercise.id())
                    .contains(par));
        });
    }
}
