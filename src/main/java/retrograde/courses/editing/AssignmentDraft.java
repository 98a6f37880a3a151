package retrograde.courses.editing;

import java.util.List;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Variants;
import retrograde.exercises.Exercise;

/** An assignment as its form describes it. */
public record AssignmentDraft(
        String title, String instructions, boolean published, Rules rules, List<Question> questions) {
    /** Where a question comes from. */
    public sealed interface Source {}

    /** A question that the assignment has already. */
    public record Kept(long itemId) implements Source {}

    public record OfCourse(long exerciseId) implements Source {}

    /**
     * A bundled exercise. The course gets a copy of its own, so that an upgrade never changes a question that has been
     * set.
     */
    public record Bundled(Exercise exercise) implements Source {}

    public record Generated(Variants variants) implements Source {}

    public record Question(Source source, double points) {}

    AssignmentDraft checked() {
        if (!rules.dueAt().isAfter(rules.opensAt())) {
            throw new RefusedException("The assignment must open before it is due.");
        }
        if (rules.closesAt().isBefore(rules.dueAt())) {
            throw new RefusedException("Late work cannot end before the assignment is due.");
        }
        if (published && questions.isEmpty()) {
            throw new RefusedException("Choose at least one exercise before publishing.");
        }
        return new AssignmentDraft(
                RefusedException.requireText(title, "The title", 200),
                RefusedException.limitText(instructions, "The text of the instructions", 20_000),
                published,
                rules,
                questions);
    }
}
