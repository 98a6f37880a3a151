package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.editing.CourseSettings;
import retrograde.courses.grades.Coursework;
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
import retrograde.web.http.Template;
import retrograde.web.view.StatusTag;

/** A course's front page and its settings. */
public final class CoursePages {

    @Template("courses/own-work")
    public record OwnWorkModel(Member reader, List<Coursework> work) implements CourseModel {}

    /** The staff's front page. An exercise is outdated if some answers to it were graded by an earlier version. */
    @Template("courses/overview")
    public record OverviewModel(
            Member reader,
            Instant now,
            List<Assignment> assignments,
            int students,
            List<StaffQueue.Entry> queue,
            List<CourseExercise> outdated,
            String joinLink)
            implements CourseModel {
        public boolean showsFirstSteps() {
            return assignments.isEmpty() && reader.isInstructor();
        }

        public StatusTag state(Assignment assignment) {
            return AssignmentWording.state(assignment, now);
        }

        public String reason(StaffQueue.Entry entry) {
            return entry.message() == null ? "handed in an answer too large to grade" : "asks for a regrade";
        }
    }

    @Template("courses/settings")
    public record SettingsModel(Member reader, List<String> zones) implements CourseModel {}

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
        return CourseFrame.page(
                student.course().title(),
                new OwnWorkModel(student, gradebooks.coursework(student, request.arrivedAt())));
    }

    private Page overview(Request request, Member staff) {
        Course course = staff.course();
        List<CourseExercise> outdated = exercises.of(course).stream()
                .filter(exercise -> regrading.progress(exercise).applicable() > 0)
                .toList();
        return CourseFrame.page(
                course.title(),
                new OverviewModel(
                        staff,
                        request.arrivedAt(),
                        assignments.of(course),
                        members.students(course).size(),
                        staffQueue.of(course),
                        outdated,
                        request.link("/courses?code=" + course.joinCode())));
    }

    private Page settings(Request request, Member instructor) {
        return CourseFrame.page("Settings", new SettingsModel(instructor, TimeFields.ZONES));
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
