package retrograde.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.exercises.generation.Generator;

/** Something that a quiz can be about, and whose mastery is counted: a bundled topic, or a lesson of a course. */
public record QuizTopic(String id, List<Source> sources) {
    /**
     * Where questions come from.
     *
     * @param exerciseId that of a course's own exercise
     * @param firstLevel the lowest level of quiz that asks it
     * @param yaml makes a question from a level and a seed
     */
    public record Source(@Nullable Long exerciseId, int firstLevel, BiFunction<Integer, Long, String> yaml) {}

    QuizTopic atLevel(int level) {
        return new QuizTopic(
                id,
                sources.stream().filter(source -> source.firstLevel <= level).toList());
    }

    /** It has no sources if there is no such topic. */
    static QuizTopic bundled(String id) {
        return new QuizTopic(
                id,
                Stream.of(Generator.values())
                        .filter(generator -> generator.topic().equals(id))
                        .map(generator -> new Source(null, generator.firstQuizLevel(), generator::yaml))
                        .toList());
    }
}
