package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.LocalDate;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.editing.CourseSettings;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.Regrading;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.reports.StaffQueue;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** A course's front page and its settings. */
public final class CoursePages {
    private final Members members;
    private final Courses courses;
    private final CourseExercises exercises;
    private final Assignments assignments;
    private final CourseSettings settings;
    private final Gradebooks gradebooks;
    private final Regrading regrading;
    private final StaffQueue staffQueue;
    private final CourseAccess access;

    public CoursePages(
            Members members,
            Courses courses,
            CourseExercises exercises,
            Assignments assignments,
            CourseSettings settings,
            Gradebooks gradebooks,
            Regrading regrading,
            StaffQueue staffQueue,
            CourseAccess access) {
        this.members = members;
        this.courses = courses;
        this.exercises = exercises;
        this.assignments = assignments;
        this.settings = settings;
        this.gradebooks = gradebooks;
        this.regrading = regrading;
        this.staffQueue = staffQueue;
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
                .with("work", gradebooks.coursework(student, request.arrivedAt()));
    }

    private Page overview(Request request, Member staff) {
        Course course = staff.course();
        return CourseFrame.page(staff, "courses/overview", course.title())
                .with("now", request.arrivedAt())
                .with("assignments", assignments.of(course))
                .with("students", members.students(course).size())
                .with("queue", staffQueue.of(course))
                .with(
                        "outdated",
                        exercises.of(course).stream()
                                .filter(exercise -> regrading.progress(exercise).applicable() > 0)
                                .toList())
                .with("joinLink", request.link("/courses?code=" + course.joinCode()));
    }

    private Page settings(Request request, Member instructor) {
        return CourseFrame.page(instructor, "courses/settings", "Settings").with("zones", TimeFields.ZONES);
    }

    private Reply saveSettings(Request request, Member instructor) {
        settings.update(instructor, request.form().text("title"), TimeFields.zone(request.form()));
        return CourseFrame.redirect(instructor, "/settings", "Settings saved.");
    }

    private Reply changeCode(Request request, Member instructor) {
        courses.changeJoinCode(instructor.course(), !request.form().has("close"));
        return CourseFrame.redirect(instructor, "/settings", "No earlier code works any more.");
    }

    private Reply copy(Request request, Member instructor) {
        Person founder = request.account()
                .filter(Person::mayCreateCourses)
                .orElseThrow(() -> new RefusedException("Ask the site's administrator to let you create courses."));
        LocalDate start = TimeFields.day(request.form(), "start", "The first day");
        Member inCopy =
                settings.copy(instructor.course(), founder, request.form().text("copy-title"), start);
        return CourseFrame.redirect(
                inCopy, "", "This is the copy. Its assignments are drafts: check their dates, then publish them.");
    }
}
