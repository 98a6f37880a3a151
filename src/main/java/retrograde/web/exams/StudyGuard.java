package retrograde.web.exams;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import retrograde.accounts.Person;
import retrograde.accounts.SiteSettings;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Exams;
import retrograde.courses.people.Members;
import retrograde.web.http.Problem;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.services.Services;

/** Keeps the tools from those whom the administrator has not given them to, and all help from someone in an exam. */
public final class StudyGuard {

    private final SiteSettings settings;
    private final Exams exams;
    private final Members members;
    private final Predicate<Person> isStaff;

    public StudyGuard(Services services) {
        this.settings = services.settings;
        this.exams = services.teaching.grades.exams;
        this.members = services.teaching.people.members;
        this.isStaff = services::isStaff;
    }

    /** Anyone who may read the lessons can run words through their figures, even without the tools. */
    public void register(Routes routes, Predicate<byte[]> isLessonFigure) {
        List.of(
                        "/workbench",
                        "/editor/words",
                        "/exercises/{id}/table",
                        "/quiz/{quiz}/{place}/table",
                        COURSE + "/questions/{item}/table")
                .forEach(path -> routes.guard(path, this::checkTools));
        routes.guard("/editor/run", request -> {
            if (isLessonFigure.test(request.body())) {
                checkStudy(request);
            } else {
                checkTools(request);
            }
        });
        List.of("/learn", "/exercises", "/quiz", "/api/exercises", COURSE + "/lessons")
                .forEach(path -> routes.guard(path, this::checkStudy));
        routes.guard("/account/export", request -> checkExam(request, exam -> false));
        routes.guard(
                COURSE + "/assignments/{assignment}",
                request -> checkExam(request, exam -> exam.id() == request.id("assignment")));
        routes.guard(
                COURSE + "/questions/{item}",
                request ->
                        checkExam(request, exam -> exam.item(request.id("item")).isPresent()));
    }

    /** False if the tools are kept for staff and the reader is not known to be staff. Exams are not looked at. */
    public boolean offersTools(Request request) {
        return settings.toolUsers() != SiteSettings.ToolUsers.STAFF
                || request.account().filter(isStaff).isPresent();
    }

    /** For anything that computes an answer. */
    public void checkTools(Request request) {
        checkStudy(request);
        SiteSettings.ToolUsers users = settings.toolUsers();
        if (users == SiteSettings.ToolUsers.ACCOUNTS && request.account().isEmpty()) {
            throw Problem.forbidden("Sign in to use this tool.");
        }
        if (users == SiteSettings.ToolUsers.STAFF
                && request.account().filter(isStaff).isEmpty()) {
            throw Problem.forbidden("On this site only staff can use this tool, because it can answer homework.");
        }
    }

    private void checkStudy(Request request) {
        // A route for programs knows nobody by itself. Learning who asks changes nothing, so it needs no CSRF token.
        if (request.person().isEmpty()) {
            request.identify();
        }
        checkExam(request, exam -> false);
        // An account that is in no course could be a student's second one.
        if (exams.closeTheSite(request.arrivedAt())
                && request.account()
                        .filter(person ->
                                isStaff.test(person) || !members.of(person).isEmpty())
                        .isEmpty()) {
            throw new Problem(
                    403,
                    "Closed during an exam",
                    "An exam is under way on this site. This page opens again when it is over.");
        }
    }

    /** Refuses someone who is sitting an exam, unless the request is about that exam. */
    private void checkExam(Request request, Predicate<Assignment> isAbout) {
        Optional<Coursework> sitting =
                request.account().flatMap(person -> exams.keepingAway(person, request.arrivedAt(), isAbout));
        if (sitting.isPresent()) {
            Coursework work = sitting.get();
            throw new Problem(
                    403,
                    "Not during your exam",
                    "You are sitting “" + work.assignment().title() + "” until "
                            + work.assignment().course().when(work.rules().closesAt())
                            + ". This opens again when your time is up or you finish the exam, which you find under Courses.");
        }
    }
}
