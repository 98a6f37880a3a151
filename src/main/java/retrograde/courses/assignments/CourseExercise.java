package retrograde.courses.assignments;

import org.jspecify.annotations.Nullable;

/**
 * An exercise that belongs to a course.
 *
 * @param title that of the published version, if there is one
 * @param draft the YAML as last saved, which may be unfinished
 * @param version the one that students get, absent until the first is published
 * @param fileId its name in the course's folder, once it has been exported or imported
 */
public record CourseExercise(
        long id,
        String title,
        String draft,
        @Nullable String version,
        int versionNumber,
        @Nullable String fileId) {
    public boolean isPublished() {
        return version != null;
    }
}
