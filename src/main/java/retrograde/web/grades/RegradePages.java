package retrograde.web.grades;

import static retrograde.web.courses.CourseFrame.COURSE;

import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.grades.Regrading;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.Pagination;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** Regrading a class with an exercise's newest version: the progress, the preview, and the one button that applies it. */
public final class RegradePages {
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
        Page page = CourseFrame.page(at.reader(), "grades/regrade", "Regrade: " + exercise.title())
                .with("exercise", exercise)
                .with("progress", progress);
        if (progress.isComplete()) {
            Regrading.Preview preview = regrading.preview(at.course(), exercise);
            return page.with("preview", preview).with("changes", Pagination.of(preview.changed(), request));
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
