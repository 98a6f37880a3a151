package retrograde.web.courses;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.accounts.SiteRole;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.people.Course;
import retrograde.courses.people.Courses;
import retrograde.courses.people.Enrolment;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

/** One's own courses with what is due in them, and the ways into a course: creating it, its code, an invitation. */
public final class CourseListPages {
    /** A course, with the reader's assignments if they are a student of it. */
    public record Enrolled(Member member, List<Coursework> work) {}

    /**
     * {@code others} are the courses that an administrator could join, and {@code code} comes from a link to join by.
     */
    @Template("courses/list")
    public record CourseListModel(List<Enrolled> enrolled, List<Course> others, String code) {
        /** The assignments that are still open, the soonest due first. */
        public List<Coursework> due() {
            return enrolled.stream()
                    .flatMap(own -> own.work().stream())
                    .filter(work -> !work.isClosed())
                    .sorted(Comparator.comparing(work -> work.rules().dueAt()))
                    .toList();
        }

        public List<String> zones() {
            return TimeFields.ZONES;
        }
    }

    @Template("courses/invitation")
    public record InvitationModel(Member member) {}

    private final Members members;
    private final Courses courses;
    private final Enrolment enrolment;
    private final Gradebooks gradebooks;
    private final Accounts accounts;

    public CourseListPages(
            Members members, Courses courses, Enrolment enrolment, Gradebooks gradebooks, Accounts accounts) {
        this.members = members;
        this.courses = courses;
        this.enrolment = enrolment;
        this.gradebooks = gradebooks;
        this.accounts = accounts;
    }

    public void register(Routes routes) {
        routes.get("/courses", Access.ACCOUNT, this::list);
        routes.post(
                "/courses",
                Access.ACCOUNT.only(
                        Person::mayCreateCourses, "Ask the site's administrator to make you an instructor."),
                this::create,
                this::list);
        routes.post("/join", Access.ACCOUNT, this::join, this::list);
        routes.post("/admin/courses/{course}/join", Access.ADMINISTRATOR, this::joinAsInstructor);

        Access<Member> invited =
                request -> enrolment.invitedMember(request.path("token")).orElseThrow(Problem::spentLink);
        routes.form(
                "/invitation/{token}",
                invited,
                (request, member) -> Page.of("Invitation", new InvitationModel(member)),
                this::accept);
    }

    /** The home page of someone who is in a course. */
    public Optional<Page> home(Request request) {
        return request.account().filter(person -> !members.of(person).isEmpty()).map(person -> list(request, person));
    }

    private Page list(Request request, Person person) {
        List<Enrolled> enrolled = members.of(person).stream()
                .map(member -> new Enrolled(
                        member, member.isStudent() ? gradebooks.coursework(member, request.arrivedAt()) : List.of()))
                .toList();
        List<Course> others = person.isAdministrator()
                ? courses.all().stream()
                        .filter(course -> enrolled.stream()
                                .noneMatch(own -> own.member().course().equals(course)))
                        .toList()
                : List.of();
        return Page.of("Your courses", new CourseListModel(enrolled, others, request.query("code")))
                .stylesheet("/css/courses.css")
                .script("/js/time-zone.js");
    }

    private Reply create(Request request, Person person) {
        Member instructor = courses.create(person, request.form().text("title"), TimeFields.zone(request.form()));
        return CourseFrame.redirect(instructor, "", "");
    }

    private Reply join(Request request, Person person) {
        Course course = courses.withCode(request.form().text("code"))
                .orElseThrow(() -> new RefusedException("No course has that code. Check it with your instructor."));
        return welcome(enrolment.joinByCode(course, person));
    }

    private Reply joinAsInstructor(Request request, Person administrator) {
        Course course = courses.find(request.id("course")).orElseThrow(Problem::notFound);
        enrolment.joinAsInstructor(course, administrator);
        return Reply.redirect("/courses/" + course.id(), "You are now an instructor of this course.");
    }

    private Reply accept(Request request, Member member) {
        Form form = request.form();
        if (request.account().isEmpty()) {
            request.signIn(
                    accounts.create(form.text("username"), form.text("name"), form.text("password"), SiteRole.LEARNER));
        }
        return welcome(enrolment.accept(request.path("token"), request.account().orElseThrow()));
    }

    private static Reply welcome(Member member) {
        return CourseFrame.redirect(member, "", "You have joined this course.");
    }
}
