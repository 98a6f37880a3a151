package retrograde.study;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.accounts.Person;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Topic;

/** Where one learner stands in the bundled course, and the one thing to do next. */
public record LearningProgress(List<Stage> stages, Step next) {
    /** Hard exercises are there for those who want them, and do not hold up the course. */
    private static final int HARDEST_REQUIRED_LEVEL = 2;

    public record Stage(Topic topic, boolean read, Set<String> solved, Mastery mastery, boolean due) {
        public boolean isComplete() {
            return step().isEmpty();
        }

        public long solvedCount() {
            return topic.exercises().stream()
                    .filter(exercise -> solved.contains(exercise.id()))
                    .count();
        }

        Optional<Step> step() {
            if (!read) {
                return Optional.of(new Step.Read(topic));
            }
            return topic.exercises().stream()
                    .filter(exercise -> exercise.level() <= HARDEST_REQUIRED_LEVEL && !solved.contains(exercise.id()))
                    .<Step>map(Step.Solve::new)
                    .findFirst()
                    .or(() -> mastery.isMastered()
                            ? Optional.empty()
                            : Optional.of(new Step.Quiz(List.of(topic), false)));
        }
    }

    public sealed interface Step {
        record Read(Topic topic) implements Step {}

        record Solve(Exercise exercise) implements Step {}

        record Quiz(List<Topic> topics, boolean review) implements Step {}

        record Resume(long quizId) implements Step {}
    }

    /** True once a lesson is read or a quiz is begun. */
    public boolean hasBegun() {
        return next instanceof Step.Resume
                || stages.stream()
                        .anyMatch(stage ->
                                stage.read() || !stage.mastery().recent().isEmpty());
    }

    /** The person's progress. With no person, it is that of someone who has done nothing yet. */
    public static LearningProgress of(
            Optional<Person> person,
            Catalogue catalogue,
            Lessons lessons,
            Practice practice,
            Quizzes quizzes,
            Instant now) {
        Set<String> read = person.map(lessons::finished).orElse(Set.of());
        Set<String> solved = person.map(practice::solved).orElse(Set.of());
        Map<String, Mastery> mastery = person.map(quizzes::mastery).orElse(Map.of());
        List<String> due = Quizzes.due(mastery, QuizTopic::bundled, now).stream()
                .map(QuizTopic::id)
                .toList();
        List<Stage> stages = catalogue.topics().stream()
                .map(topic -> new Stage(
                        topic,
                        read.contains(topic.id()),
                        solved,
                        mastery.getOrDefault(topic.id(), Mastery.NONE),
                        due.contains(topic.id())))
                .toList();
        List<Topic> toReview =
                stages.stream().filter(Stage::due).map(Stage::topic).toList();
        // Whoever skips ahead goes on from the furthest lesson they have read, and comes back to the gaps at the end.
        int furthest = IntStream.range(0, stages.size())
                .filter(i -> stages.get(i).read())
                .max()
                .orElse(0);
        Step next = person.flatMap(quizzes::unfinished)
                .<Step>map(Step.Resume::new)
                .or(() -> toReview.isEmpty() ? Optional.empty() : Optional.of(new Step.Quiz(toReview, true)))
                .or(() -> Stream.concat(stages.stream().skip(furthest), stages.stream())
                        .flatMap(stage -> stage.step().stream())
                        .findFirst())
                .orElseGet(() -> new Step.Quiz(catalogue.topics(), false));
        return new LearningProgress(stages, next);
    }
}
