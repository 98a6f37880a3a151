package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.LocalDate;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.Course;
import retrograde.courses.Member;
import retrograde.courses.Teaching;
import retrograde.web.shell.Page;
import retrograde.web.shell.Reply;
import retrograde.web.shell.Request;
import retrograde.web.shell.Routes;

/** A course's front page and its settings. */
public final class CoursePages {
    private final Teaching teaching;
    private final CourseAccess access;

    public CoursePages(Teaching teaching, CourseAccess access) {
        this.teaching = teaching;
        this.access = access;
    }

    public void register(Routes routes) {
        routes.get(
                COURSE,
                access.member,
                (request, reader) -> reader.isStaff() ? overview(request, reader) : ownWork(request, reader));
        routes.form(COURSE + "/settings", access.instructor, this::settings, this::saveSettings);
        routes.post(COURSE + "/settings/code", access.instructor, this::changeCode);
        routes.post(COURSE + "/settings/copy", access.instructor, this::copy, this::settings);
    }

    private Page ownWork(Request request, Member student) {
        return CourseFrame.page(student, "courses/own-work", student.course().title())
                .with("work", teaching.gradebooks.coursework(student, request.arrivedAt()));
    }

    private Page overview(Request request, Member staff) {
        Course course = staff.course();
        return CourseFrame.page(staff, "courses/overview", course.title())
                .with("now", request.arrivedAt())
                .with("assignments", teaching.assignments.of(course))
                .with("students", teaching.members.students(course).size())
                .with("queue", teaching.staffQueue.of(course))
                .with(
                        "outdated",
                        teaching.exercises.of(course).stream()
                                .filter(exercise ->
                                        teaching.regrading.progress(exercise).applicable() > 0)
                                .toList())
                .with("joinLink", request.link("/courses?code=" + course.joinCode()));
    }

    private Page settings(Request request, Member instructor) {
        return CourseFrame.page(instructor, "courses/settings", "Settings").with("zones", TimeFields.ZONES);
    }

    private Reply saveSettings(Request request, Member instructor) {
        teaching.settings.update(instructor, request.form().text("title"), TimeFields.zone(request.form()));
        return CourseFrame.redirect(instructor, "/settings", "Settings saved.");
    }

    private Reply changeCode(Request request, Member instructor) {
        teaching.courses.changeJoinCode(instructor.course(), !request.form().has("close"));
        return CourseFrame.redirect(instructor, "/settings", "No earlier code works any more.");
    }

    private Reply copy(Request request, Member instructor) {
        Person founder = request.account()
                .filter(Person::mayCreateCourses)
                .orElseThrow(() -> new RefusedException("Ask the site's administrator to let you create courses."));
        LocalDate start = TimeFields.day(request.form(), "start", "The first day");
        Member inCopy = teaching.settings.copy(
                instructor.course(), founder, request.form().text("copy-title"), start);
        return CourseFrame.redirect(
                inCopy, "", "This is the copy. Its assignments are drafts: check their dates, then publish them.");
    }
}
