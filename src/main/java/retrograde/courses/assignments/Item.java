package retrograde.courses.assignments;

import org.jspecify.annotations.Nullable;

/**
 * One question of an assignment. It has either an exercise of the course, with the version that is now published, or a
 * generator that makes a variant for each student.
 */
public record Item(
        long id,
        long assignmentId,
        String title,
        double points,
        @Nullable Long exerciseId,
        @Nullable String version,
        @Nullable String generator) {}
