package retrograde.courses.lessons;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.exercises.Catalogue;

/**
 * A lesson of one course, and a topic of its quiz.
 *
 * @param id 0 until it is saved
 * @param text Markdown
 * @param opensAt absent while students are not to see it
 * @param bundledTopic the id of the bundled topic whose generated questions the quiz asks; empty for none
 * @param exerciseIds the course's exercises that the quiz asks
 */
public record Lesson(
        long id,
        int position,
        String title,
        String text,
        @Nullable Instant opensAt,
        String bundledTopic,
        List<Long> exerciseIds) {
    public static final int MAX_CHARACTERS = 200_000;

    public boolean isOpen(Instant now) {
        return opensAt != null && !now.isBefore(opensAt);
    }

    public Lesson withId(long other) {
        return new Lesson(other, position, title, text, opensAt, bundledTopic, exerciseIds);
    }

    public Lesson checked() {
        if (!bundledTopic.isEmpty() && Catalogue.bundled().topic(bundledTopic).isEmpty()) {
            throw new RefusedException("There is no bundled topic “" + bundledTopic + "”.");
        }
        return new Lesson(
                id,
                position,
                RefusedException.requireText(title, "The title", 200),
                RefusedException.limitText(text, "The text", MAX_CHARACTERS),
                opensAt,
                bundledTopic,
                exerciseIds.stream().distinct().sorted().toList());
    }
}
