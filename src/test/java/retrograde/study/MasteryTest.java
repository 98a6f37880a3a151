package retrograde.study;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MasteryTest {
    @Test
    void theFirstLevelOfTheQuizzesOnProofsKeepsToDfas() {
        assertThat(Stream.of("proving", "lower-bounds")
                        .flatMap(id -> QuizTopic.bundled(id).atLevel(1).sources().stream())
                        .map(source -> source.yaml().apply(1, 7L)))
                .hasSize(2)
                .allMatch(yaml -> yaml.contains("DFA") && !yaml.contains("NFA") && !yaml.contains("F2"));
        assertThat(QuizTopic.bundled("lower-bounds").atLevel(3).sources()).hasSize(3);
    }

    private static final Instant START = Instant.parse("2030-01-01T12:00:00Z");

    @Test
    void aMissedTopicComesBackAtGrowingIntervalsAndThenRests() {
        Mastery mastery = Mastery.NONE.after(false, START);
        List<Long> days = new ArrayList<>();
        for (Instant now = START; mastery.due().isPresent(); mastery = mastery.after(true, now)) {
            days.add(Duration.between(now, mastery.due().orElseThrow()).toDays());
            now = mastery.due().orElseThrow();
        }
        assertThat(days).containsExactly(1L, 3L, 7L, 16L, 35L);
    }

    @Test
    void crammingDoesNotPutOffAReviewAndAMissStartsAgain() {
        Mastery missed = Mastery.NONE.after(false, START);
        assertThat(missed.after(true, START.plusSeconds(60)).due()).isEqualTo(missed.due());
        Instant later = START.plus(Duration.ofDays(2));
        assertThat(missed.after(true, later).after(false, later).due()).contains(later.plus(Duration.ofDays(1)));
    }

    @Test
    void onlyTheLastEightAnswersCount() {
        Mastery mastery = Mastery.NONE;
        for (int i = 0; i < 20; i++) {
            mastery = mastery.after(i >= 14, START);
            assertThat(mastery.isMastered()).isEqualTo(i == 19);
        }
        assertThat(mastery.recent()).hasSize(8);
    }

    @Test
    void aQuizHasTenQuestionsFromItsTopicsAndAtMostThreeReviewsOfOthers() {
        forSeeds(50, random -> {
            List<QuizPlan.Slot> slots = QuizPlan.of(
                    Stream.of("automata", "rings").map(QuizTopic::bundled).toList(),
                    Stream.of("classes", "monoids", "parity", "theorem")
                            .map(QuizTopic::bundled)
                            .toList(),
                    random);
            assertThat(slots).hasSize(10);
            assertThat(slots)
                    .filteredOn(QuizPlan.Slot::review)
                    .extracting(QuizPlan.Slot::topic)
                    .containsExactlyInAnyOrder("classes", "monoids", "parity");
            assertThat(slots)
                    .filteredOn(slot -> !slot.review())
                    .extracting(QuizPlan.Slot::topic)
                    .containsOnly("automata", "rings");
        });
    }
}
