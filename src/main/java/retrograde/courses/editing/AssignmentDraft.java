package retrograde.courses.editing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.SectionDates;
import retrograde.courses.assignments.Variants;
import retrograde.exercises.Exercise;

/** An assignment as its form describes it. */
public record AssignmentDraft(
        String title,
        String instructions,
        boolean published,
        Rules rules,
        Exam exam,
        List<SectionDates> sectionDates,
        List<Question> questions) {
    /** Ordinary homework, with the same dates for the whole class. */
    public AssignmentDraft(
            String title, String instructions, boolean published, Rules rules, List<Question> questions) {
        this(title, instructions, published, rules, Exam.NONE, List.of(), questions);
    }

    /** Where a question comes from. */
    public sealed interface Source {}

    /** A question that the assignment has already. */
    public record Kept(long itemId) implements Source {}

    /** An exercise of the course. Its parts share the question's points, unless it gives them points itself. */
    public record OfCourse(long exerciseId) implements Source {}

    /** One part of an exercise of the course. */
    public record PartOf(long exerciseId, String letter) implements Source {}

    /** A question of another course, with its rubric. The id is that of this course's copy of its exercise. */
    public record Copied(Item original, long exerciseId) implements Source {}

    /**
     * A bundled exercise. The course gets a copy of its own, so that an upgrade never changes a question that has been
     * set.
     */
    public record Bundled(Exercise exercise) implements Source {}

    public record Generated(Variants variants) implements Source {}

    public record Question(Source source, double points) {}

    /** Each setting that saving this would change, with its old and its new value. */
    public List<String> changesTo(Assignment stored) {
        return AssignmentChanges.of(stored, this);
    }

    /** Whether a new assignment like this would show its solutions while it can be answered. */
    public boolean startsWithSolutionsOut(Instant now) {
        return published && rules.disclosure().solutions() == Disclosure.Solutions.RELEASED && !rules.isClosed(now);
    }

    /** Refuses dates in the wrong order, and whatever else the form would. */
    public AssignmentDraft checked() {
        checkDates("", rules.opensAt(), rules.dueAt(), rules.closesAt());
        sectionDates.forEach(dates ->
                checkDates("Section " + dates.section() + ": ", dates.opensAt(), dates.dueAt(), dates.closesAt()));
        if (published && questions.isEmpty()) {
            throw new RefusedException("Choose at least one exercise before publishing.");
        }
        return new AssignmentDraft(
                RefusedException.requireText(title, "The title", 200),
                RefusedException.limitText(instructions, "The text of the instructions", 20_000),
                published,
                rules,
                exam,
                sectionDates,
                questions);
    }

    private void checkDates(String whose, Instant opens, Instant due, Instant closes) {
        if (!due.isAfter(opens)) {
            throw new RefusedException(whose + "The assignment must open before it is due.");
        }
        if (closes.isBefore(due)) {
            throw new RefusedException(whose + "Late work cannot end before the assignment is due.");
        }
        if (exam.isSet() && closes.isAfter(due)) {
            throw new RefusedException(whose + "An exam takes no late work. Leave “Accept late work until” blank.");
        }
    }

    /** The assignment as it would be after this edit, without the questions that the edit adds. */
    Assignment appliedTo(Assignment old) {
        List<Item> kept = new ArrayList<>();
        for (Question question : questions) {
            if (question.source() instanceof Kept source) {
                old.item(source.itemId()).ifPresent(item -> kept.add(item.worth(question.points())));
            }
        }
        return new Assignment(old.id(), old.course(), title, instructions, published, rules, exam, sectionDates, kept);
    }
}
