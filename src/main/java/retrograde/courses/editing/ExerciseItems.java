package retrograde.courses.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.people.Members;
import retrograde.courses.written.Rubrics;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.Part;

/**
 * Keeps the questions of assignments in step with their exercises. An exercise is one question, or one for each of its
 * parts, and those share one place in the assignment's order.
 */
final class ExerciseItems {
    private record Row(
            long id, long assignmentId, long courseId, String title, int ordinal, double points, String letter) {}

    private ExerciseItems() {}

    static void add(Handle handle, long assignmentId, int ordinal, long exerciseId, Exercise exercise, double points) {
        if (!exercise.parts().isEmpty()
                && rowsOf(handle, exerciseId).stream().anyMatch(row -> row.assignmentId() == assignmentId)) {
            throw new RefusedException("“" + exercise.title() + "” is in this assignment already.");
        }
        exercise.questions()
                .forEach(question -> insert(
                        handle,
                        assignmentId,
                        ordinal,
                        exerciseId,
                        question,
                        Points.ofPart(question, exercise, points)));
    }

    static void copy(Handle handle, long assignmentId, int ordinal, long exerciseId, Exercise exercise, Item original) {
        Exercise question = exercise.question(original.letter()).orElseThrow();
        Rubrics.startFrom(
                handle,
                insert(handle, assignmentId, ordinal, exerciseId, question, original.points()),
                Rubrics.linesOf(handle, original.id()));
    }

    static long insert(
            Handle handle, long assignmentId, int ordinal, long exerciseId, Exercise question, double points) {
        long id = handle.createUpdate(
                        "INSERT INTO item (assignment_id, ordinal, points, exercise_id, part) VALUES (?, ?, ?, ?, ?)")
                .bind(0, assignmentId)
                .bind(1, ordinal)
                .bind(2, points)
                .bind(3, exerciseId)
                .bind(4, question.part().map(Part::letter).orElse(null))
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
        describe(handle, id, question);
        Rubrics.startFrom(handle, id, question.rubric());
        return id;
    }

    private static void describe(Handle handle, long itemId, Exercise question) {
        handle.createUpdate("UPDATE item SET waits_for = ?, written = ? WHERE id = ?")
                .bind(0, question.part().flatMap(Part::after).orElse(null))
                .bind(1, question.isWritten())
                .bind(2, itemId)
                .execute();
        if (!hasWork(handle, itemId)) {
            setRetryShare(handle, itemId, question);
        }
    }

    static void setRetryShare(Handle handle, long itemId, Exercise question) {
        handle.execute("UPDATE item SET retry_share = ? WHERE id = ?", AttemptRules.retryShareOf(question), itemId);
    }

    static void keepPartsTogether(Handle handle, long assignmentId) {
        handle.execute("""
                UPDATE item SET ordinal = (SELECT MIN(j.ordinal) FROM item j WHERE j.assignment_id = item.assignment_id AND j.exercise_id = item.exercise_id)
                WHERE assignment_id = ? AND part IS NOT NULL""", assignmentId);
    }

    /**
     * Follows a new version. It is refused if an answer that has been given would come to stand under another
     * question. Where there are answers, a new part starts with no points, so that publishing moves no grade.
     */
    static void follow(Handle handle, ExerciseVersions versions, long exerciseId, Exercise before, Exercise after) {
        List<Row> rows = rowsOf(handle, exerciseId);
        boolean isRearranged = before.questions().size() != after.questions().size()
                || before.questions().stream().anyMatch(old -> !staysInPlace(old, before, after));
        if (isRearranged && !rows.isEmpty()) {
            Members.lockStudents(handle, rows.get(0).courseId());
            rows.stream()
                    .collect(Collectors.groupingBy(Row::assignmentId))
                    .values()
                    .forEach(set -> rearrange(handle, exerciseId, set, before, after));
        }
        for (Row row : rowsOf(handle, exerciseId)) {
            Exercise question = after.question(row.letter()).orElseThrow();
            describe(handle, row.id(), question);
            for (String drawn : handle.select("SELECT DISTINCT version FROM variant WHERE item_id = ?", row.id())
                    .mapTo(String.class)
                    .list()) {
                // A student keeps their values. If the new version lacks those, they keep their variant as it is.
                ExerciseVariants.matching(after, versions.get(drawn))
                        .flatMap(same -> same.question(row.letter()))
                        .ifPresent(same -> handle.execute(
                                "UPDATE variant SET version = ? WHERE item_id = ? AND version = ?",
                                same.version(),
                                row.id(),
                                drawn));
            }
            if (!before.question(row.letter()).map(Exercise::rubric).equals(Optional.of(question.rubric()))) {
                Rubrics.startFrom(handle, row.id(), question.rubric());
            }
        }
    }

    private static void rearrange(Handle handle, long exerciseId, List<Row> rows, Exercise before, Exercise after) {
        Row first = rows.get(0);
        boolean isAnswered = rows.stream().anyMatch(row -> hasWork(handle, row.id()));
        for (Row row : rows) {
            Exercise old = before.question(row.letter()).orElseThrow();
            if (isAnswered && !staysInPlace(old, before, after)) {
                throw new RefusedException(
                        "This cannot be published. “" + row.title() + "” has answers to this exercise, so “"
                                + old.title()
                                + "” cannot be moved or removed, split into parts, or changed to or from a written question or one with parameters. Add new parts at the end, or make a new exercise.");
            }
            if (!isAnswered) {
                handle.execute("DELETE FROM variant WHERE item_id = ?", row.id());
            }
            if (after.question(row.letter()).isEmpty()) {
                handle.execute("DELETE FROM item WHERE id = ?", row.id());
            }
        }
        double total = rows.stream().mapToDouble(Row::points).sum();
        for (Exercise question : after.questions()) {
            Optional<Row> kept = rows.stream()
                    .filter(row -> row.letter().equals(question.letter()))
                    .findFirst();
            double points = isAnswered ? 0 : Points.ofPart(question, after, total);
            if (kept.isPresent() && !isAnswered) {
                handle.execute(
                        "UPDATE item SET points = ? WHERE id = ?",
                        points,
                        kept.get().id());
            } else if (kept.isEmpty()
                    && (!isAnswered || before.question(question.letter()).isEmpty())) {
                insert(handle, first.assignmentId(), first.ordinal(), exerciseId, question, points);
            }
        }
    }

    /** A part has moved if its wording has left its letter for another, or another part's wording has taken its letter. */
    private static boolean staysInPlace(Exercise old, Exercise before, Exercise after) {
        return after.question(old.letter())
                .filter(now -> now.isWritten() == old.isWritten() && now.varies() == old.varies())
                .filter(now ->
                        now.prompt().equals(old.prompt()) || !(hasWordingOf(after, old) || hasWordingOf(before, now)))
                .isPresent();
    }

    private static boolean hasWordingOf(Exercise whole, Exercise question) {
        return whole.parts().stream().anyMatch(part -> part.prompt().equals(question.prompt()));
    }

    static boolean hasWork(Handle handle, long itemId) {
        return handle.createQuery(
                        "SELECT EXISTS (SELECT 1 FROM submission WHERE item_id = :id) OR EXISTS (SELECT 1 FROM manual_grade WHERE item_id = :id)")
                .bind("id", itemId)
                .mapTo(boolean.class)
                .one();
    }

    private static List<Row> rowsOf(Handle handle, long exerciseId) {
        return handle.select("""
                SELECT i.id, i.assignment_id, a.course_id, a.title, i.ordinal, i.points, COALESCE(i.part, '') AS letter
                FROM item i JOIN assignment a ON a.id = i.assignment_id WHERE i.exercise_id = ? ORDER BY i.id""", exerciseId).mapTo(Row.class).list();
    }
}
