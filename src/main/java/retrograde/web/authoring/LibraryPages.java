package retrograde.web.authoring;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.files.CourseExport;
import retrograde.courses.people.Member;
import retrograde.courses.regrades.Regrading;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Topic;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** The list of a course's exercises. */
final class LibraryPages {
    private static final String YAML = "application/yaml";

    /** An exercise, whether its draft has moved on from what is published, and whether a regrade is due. */
    public record LibraryEntry(CourseExercise exercise, boolean edited, boolean outdated) {}

    @Template("authoring/library")
    public record LibraryModel(Member reader, List<LibraryEntry> entries, List<Topic> topics) implements CourseModel {

        public boolean offersExport() {
            return reader.isInstructor() && !entries.isEmpty();
        }
    }

    private final CourseExercises exercises;
    private final Regrading regrading;
    private final CourseAccess access;
    private final Catalogue catalogue;
    private final ExerciseVersions versions;
    private final CourseForms forms;
    private final CourseExport export;

    LibraryPages(Services services) {
        this.exercises = services.teaching.editing.exercises;
        this.regrading = services.teaching.regrading;
        this.access = new CourseAccess(services.teaching);
        this.catalogue = services.catalogue;
        this.versions = services.versions;
        this.export = services.teaching.export;
        this.forms = new CourseForms(services.teaching);
    }

    void register(Routes routes) {
        routes.get(COURSE + "/exercises", access.staff, this::list);

        routes.get(COURSE + "/exercises/{exercise}/export", access.exercise(access.instructor), this::export);
        forms.post(
                routes,
                COURSE + "/exercises/{exercise}/delete",
                access.exercise(access.instructor),
                this::delete,
                (request, at) -> list(request, at.reader()));
    }

    Page list(Request request, Member staff) {
        List<LibraryEntry> entries = exercises.of(staff.course()).stream()
                .map(exercise -> new LibraryEntry(
                        exercise,
                        exercise.version() != null
                                && !versions.get(exercise.version()).source().equals(exercise.draft()),
                        regrading.progress(regrading.toNewestVersion(exercise)).applicable() > 0))
                .toList();
        return CourseFrame.page("Exercises", new LibraryModel(staff, entries, catalogue.topics()));
    }

    private Reply export(Request request, Within<CourseExercise> at) {
        CourseExercise exercise = at.subject();
        String source = request.queryNumber("version")
                .map(number -> exercises.publications(exercise).stream()
                        .filter(publication -> publication.versionNumber() == number)
                        .findFirst()
                        .orElseThrow(Problem::notFound))
                .map(publication -> versions.get(publication.version()).source())
                .orElse(exercise.draft());
        return Reply.download(export.fileName(at.course(), exercise), YAML, source);
    }

    private Reply delete(Request request, Within<CourseExercise> at) {
        exercises.delete(at.subject());
        return CourseFrame.redirect(at.reader(), "/exercises", "The exercise is deleted.");
    }
}
