package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.editing.CourseSettings;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.Notices;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.courses.people.JoinRequests;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.regrades.Regrading;
import retrograde.courses.reports.StaffQueue;
import retrograde.courses.written.GradingQueue;
import retrograde.web.http.Basis;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;
import retrograde.web.view.StatusTag;

/** A course's front page and its settings. */
public final class CoursePages {

    @Template("courses/own-work")
    public record OwnWorkModel(Member reader, List<Coursework> work, List<Notices.Notice> notices, boolean hasLessons)
            implements CourseModel {}

    /**
     * The staff's front page.
     *
     * @param outdated the exercises with answers that an earlier version graded
     * @param onOldScale the assignments with answers that an earlier scale of partial credit scored
     * @param applicants how many people wait for approval
     */
    @Template("courses/overview")
    public record OverviewModel(
            Member reader,
            Instant now,
            List<Assignment> assignments,
            int students,
            List<StaffQueue.Entry> queue,
            List<GradingQueue.Backlog> ungraded,
            List<CourseExercise> outdated,
            List<Assignment> onOldScale,
            int applicants,
            String joinLink)
            implements CourseModel {
        public boolean showsFirstSteps() {
            return assignments.isEmpty() && mayEdit();
        }

        public StatusTag state(Assignment assignment) {
            return AssignmentWording.state(assignment, now);
        }

        public boolean nothingWaits() {
            return queue.isEmpty()
                    && ungraded.isEmpty()
                    && outdated.isEmpty()
                    && onOldScale.isEmpty()
                    && applicants == 0;
        }

        public String titlesOnOldScale() {
            return onOldScale.stream().map(Assignment::title).collect(Collectors.joining(", "));
        }
    }

    @Template("courses/settings")
    public record SettingsModel(Member reader, List<String> zones, boolean hasRoster) implements CourseModel {
        public Basis basis() {
            return basisOf(course());
        }
    }

    private final Members members;
    private final Courses courses;
    private final CourseExercises exercises;
    private final Assignments assignments;
    private final CourseSettings settings;
    private final Gradebooks gradebooks;
    private final Regrading regrading;
    private final StaffQueue staffQueue;
    private final GradingQueue gradingQueue;
    private final CourseAccess access;
    private final JoinRequests joinRequests;
    private final Notices notices;
    private final CourseLessons lessons;
    private final CourseForms forms;

    public CoursePages(Services services) {
        this.members = services.teaching.people.members;
        this.courses = services.teaching.people.courses;
        this.exercises = services.teaching.editing.exercises;
        this.assignments = services.teaching.assignments;
        this.settings = services.teaching.editing.settings;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.regrading = services.teaching.regrading;
        this.staffQueue = services.teaching.reports.staffQueue;
        this.gradingQueue = services.teaching.written.queue;
        this.access = new CourseAccess(services.teaching);
        this.joinRequests = services.teaching.people.joinRequests;
        this.notices = services.teaching.grades.notices;
        this.lessons = services.teaching.lessons;
        this.forms = new CourseForms(services.teaching);
    }

    public void register(Routes routes) {
        routes.get(
                COURSE,
                access.member,
                (request, reader) -> reader.isStaff() ? overview(request, reader) : ownWork(request, reader));
        routes.get(COURSE + "/settings", access.instructor, this::settings);
        forms.post(routes, COURSE + "/settings", access.instructor, this::saveSettings, this::settings);
        forms.post(routes, COURSE + "/settings/code", access.instructor, this::changeCode, this::settings);
        forms.post(routes, COURSE + "/settings/copy", access.instructorEvenIfArchived, this::copy, this::settings);
        routes.post(COURSE + "/settings/archive", access.instructorEvenIfArchived, this::archive);
        routes.post(COURSE + "/settings/delete", access.instructorEvenIfArchived, this::delete, this::settings);
        routes.post(
                COURSE + "/notices",
                access.memberEvenIfArchived.only(Member::isStudent, "Only students get these notices."),
                this::markRead);
    }

    private Page ownWork(Request request, Member student) {
        return CourseFrame.page(
                student.course().title(),
                new OwnWorkModel(
                        student,
                        gradebooks.coursework(student, request.arrivedAt()),
                        notices.of(student),
                        lessons.anyIsOpen(student.course(), request.arrivedAt())));
    }

    private Page overview(Request request, Member staff) {
        Course course = staff.course();
        List<CourseExercise> outdated = exercises.of(course).stream()
                .filter(exercise -> staff.isInstructor()
                        && regrading
                                        .progress(regrading.toNewestVersion(exercise))
                                        .applicable()
                                > 0)
                .toList();
        List<Assignment> all = assignments.of(course);
        Set<Long> oldScale =
                staff.isInstructor() ? regrading.toPresentScale(course).items() : Set.of();
        return CourseFrame.page(
                course.title(),
                new OverviewModel(
                        staff,
                        request.arrivedAt(),
                        all,
                        members.students(course).size(),
                        staffQueue.of(staff),
                        gradingQueue.backlogs(staff, all),
                        outdated,
                        all.stream()
                                .filter(assignment -> assignment.items().stream()
                                        .map(Item::id)
                                        .anyMatch(oldScale::contains))
                                .toList(),
                        staff.isInstructor() ? joinRequests.count(course) : 0,
                        request.link("/courses?code=" + course.joinCode())));
    }

    private Page settings(Request request, Member instructor) {
        return CourseFrame.page(
                "Settings", new SettingsModel(instructor, TimeFields.ZONES, courses.hasRoster(instructor.course())));
    }

    private static Basis basisOf(Course course) {
        return Basis.of("", course.title(), course.timeZone());
    }

    private Reply saveSettings(Request request, Member instructor) {
        basisOf(instructor.course()).check(request.form(), "The title or the time zone", List.of());
        settings.update(instructor, request.form().text("title"), TimeFields.zone(request.form()));
        return CourseFrame.redirect(instructor, "/settings", "Settings saved.");
    }

    private Reply changeCode(Request request, Member instructor) {
        settings.changeJoinCode(instructor, !request.form().has("close"));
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

    private Reply archive(Request request, Member instructor) {
        boolean archived = request.form().has("archive");
        settings.setArchived(instructor, archived);
        return CourseFrame.redirect(
                instructor, "/settings", archived ? "The course is archived." : "The course is running.");
    }

    private Reply delete(Request request, Member instructor) {
        if (!request.form()
                .text("confirmation")
                .strip()
                .equals(instructor.course().title())) {
            throw new RefusedException("To delete the course, type its title: "
                    + instructor.course().title());
        }
        courses.delete(instructor.course());
        return Reply.redirect("/courses", "The course is deleted.");
    }

    private Reply markRead(Request request, Member student) {
        request.form().ids("newest").forEach(id -> notices.markRead(student, id));
        return CourseFrame.redirect(student, "", "");
    }
}
