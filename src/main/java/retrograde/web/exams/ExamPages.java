package retrograde.web.exams;

import static retrograde.web.courses.CourseFrame.COURSE;

import retrograde.courses.assignments.Assignment;
import retrograde.courses.grades.Exams;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseFrame;
import retrograde.web.http.Access;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** Starting an exam, and finishing it early. */
public final class ExamPages {

    private final Exams exams;
    private final CourseAccess access;

    public ExamPages(Exams exams, CourseAccess access) {
        this.exams = exams;
        this.access = access;
    }

    /** The assignment's page is shown again if the exam cannot be started. */
    public void register(Routes routes, Routes.Action<Within<Assignment>> assignmentPage) {
        Access<Within<Assignment>> own = access.assignment(access.student);
        routes.post(COURSE + "/assignments/{assignment}/start", own, this::start, assignmentPage);
        routes.post(COURSE + "/assignments/{assignment}/finish", own, this::finish);
    }

    private Reply start(Request request, Within<Assignment> at) {
        exams.start(at.reader(), at.subject(), request.form().text("access-code"), request.arrivedAt());
        return CourseFrame.redirect(at.reader(), "/assignments/" + at.subject().id(), "");
    }

    private Reply finish(Request request, Within<Assignment> at) {
        exams.finish(at.reader(), at.subject(), request.arrivedAt());
        return CourseFrame.redirect(at.reader(), "/assignments/" + at.subject().id(), "");
    }
}
