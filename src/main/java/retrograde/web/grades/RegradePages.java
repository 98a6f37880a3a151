package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.Optional;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.grades.Regrading;
import retrograde.courses.people.Member;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.Pagination;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

/**
 * Regrading a class with an exercise's newest version: the progress, the preview, and the one button that applies it.
 */
public final class RegradePages {

    /** The preview and its changes are absent until every answer has been checked against the new version. */
    @Template("grades/regrade")
    public record RegradeModel(
            Member reader,
            CourseExercise exercise,
            Regrading.Progress progress,
            Optional<Regrading.Preview> preview,
            Optional<Pagination<GradeChange>> changes)
            implements CourseModel {}

    private final Regrading regrading;
    private final CourseAccess access;

    public RegradePages(Regrading regrading, CourseAccess access) {
        this.regrading = regrading;
        this.access = access;
    }

    public void register(Routes routes) {
        routes.form(
                COURSE + "/exercises/{exercise}/regrade", access.exercise(access.instructor), this::show, this::apply);
    }

    private Page show(Request request, Within<CourseExercise> at) {
        CourseExercise exercise = at.subject();
        Regrading.Progress progress = regrading.progress(exercise);
        Optional<Regrading.Preview> preview =
                progress.isComplete() ? Optional.of(regrading.preview(at.course(), exercise)) : Optional.empty();
        Page page = CourseFrame.page(
                "Regrade: " + exercise.title(),
                new RegradeModel(
                        at.reader(),
                        exercise,
                        progress,
                        preview,
                        preview.map(ready -> Pagination.of(ready.changed(), request))));
        if (preview.isPresent()) {
            return page;
        }
        regrading.prepare(exercise);
        return page.reloading();
    }

    private Reply apply(Request request, Within<CourseExercise> at) {
        regrading.apply(
                at.reader(),
                at.subject(),
                request.form()
                        .integer("version", "The version", 0, Integer.MAX_VALUE)
                        .orElse(0));
        return CourseFrame.redirect(
                at.reader(), "/audit", "The class is regraded. Every grade that changed is listed here.");
    }
}
