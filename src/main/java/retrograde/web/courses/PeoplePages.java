package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.Accounts;
import retrograde.accounts.PasswordLinks;
import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.grades.Adjustments;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Enrolment;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.courses.people.RosterEntry;
import retrograde.courses.reports.Spreadsheet;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** The people of a course: the list, invitations, and each member's details and grades. */
public final class PeoplePages {
    private static final String PERSON = COURSE + "/people/{member}";

    private final Members members;
    private final Enrolment enrolment;

    private final Assignments assignments;
    private final Gradebooks gradebooks;
    private final Adjustments adjustments;
    private final CourseAccess access;
    private final Accounts accounts;
    private final PasswordLinks passwordLinks;

    public PeoplePages(
            Members members,
            Enrolment enrolment,
            Assignments assignments,
            Gradebooks gradebooks,
            Adjustments adjustments,
            CourseAccess access,
            Accounts accounts,
            PasswordLinks passwordLinks) {
        this.members = members;
        this.enrolment = enrolment;

        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.adjustments = adjustments;
        this.access = access;
        this.accounts = accounts;
        this.passwordLinks = passwordLinks;
    }

    public void register(Routes routes) {
        routes.get(COURSE + "/people", access.staff, this::list);
        routes.post(COURSE + "/people", access.instructor, this::add, this::list);
        routes.post(COURSE + "/invitations", access.instructor, this::inviteAll);

        Access<Within<Member>> managed = access.person(access.instructor);
        routes.get(PERSON, access.person(access.staff), this::person);
        routes.post(PERSON, managed, this::update, this::person);
        routes.post(PERSON + "/remove", managed, this::remove, this::person);
        routes.post(PERSON + "/invite", managed, this::invite, this::person);
        routes.post(PERSON + "/reset", managed, this::resetPassword, this::person);
        routes.post(PERSON + "/extension", managed, this::extend, this::person);
    }

    /** The list of people, which also holds the form for uploading a roster. */
    public Page list(Request request, Member staff) {
        List<Member> all = members.all(staff.course());
        List<Member> found = all.stream()
                .filter(member -> member.matches(request.query("search")))
                .sorted(Comparator.comparing(Member::active)
                        .thenComparing(Member::courseRole)
                        .reversed())
                .toList();
        return CourseFrame.page(staff, "courses/people", "People")
                .with("people", Pagination.of(found, request))
                .with("search", request.query("search"))
                .with(
                        "awaited",
                        all.stream()
                                .filter(member -> member.active() && !member.hasJoined())
                                .count())
                .with("roles", CourseRole.values());
    }

    private Reply add(Request request, Member instructor) {
        Member member = enrolment.addInvitee(
                instructor.course(), request.form().choice("role", CourseRole.class), entry(request.form(), "", ""));
        return invite(request, new Within<>(instructor, member));
    }

    /** The login and the Canvas ID that are given stay if the form has no fields for them. */
    private static RosterEntry entry(Form form, String login, String canvasId) {
        return RosterEntry.checked(
                form.text("name"),
                form.text("email"),
                form.text("student-number"),
                form.value("login", login),
                form.value("canvas-id", canvasId));
    }

    private Reply inviteAll(Request request, Member instructor) {
        Spreadsheet sheet = Spreadsheet.forExcel();
        sheet.row(List.of("Name", "Email", "Role", "Invitation"));
        for (Enrolment.Invitation invitation : enrolment.invite(members.all(instructor.course()))) {
            Member member = invitation.member();
            sheet.row(List.of(member.name(), member.email(), member.courseRole().label(), link(request, invitation)));
        }
        return Reply.download("invitations.csv", "text/csv", sheet.toString());
    }

    private static String link(Request request, Enrolment.Invitation invitation) {
        return request.link("/invitation/" + invitation.token());
    }

    private Page person(Request request, Within<Member> at) {
        Member member = at.subject();
        List<Assignment> assigned = member.isStudent() ? assignments.of(at.course()) : List.of();
        return CourseFrame.page(at.reader(), "courses/person", member.name())
                .with("member", member)
                .with("account", accountOf(member))
                .with("book", gradebooks.of(List.of(member), assigned))
                .with(
                        "solutionsOut",
                        assigned.stream()
                                .filter(assignment -> assignments.solutionsAreOut(assignment, request.arrivedAt()))
                                .map(Assignment::id)
                                .toList())
                .with("roles", CourseRole.values());
    }

    private Optional<Person> accountOf(Member member) {
        return Optional.ofNullable(member.personId()).flatMap(accounts::find);
    }

    private Reply update(Request request, Within<Member> at) {
        Member member = at.subject();
        members.update(
                member,
                request.form().choice("role", CourseRole.class),
                entry(request.form(), member.login(), member.canvasId()));
        return backTo(at, "Saved.");
    }

    private Reply remove(Request request, Within<Member> at) {
        members.remove(at.subject());
        return CourseFrame.redirect(at.reader(), "/people", "Removed from the course. Any work of theirs is kept.");
    }

    private Reply invite(Request request, Within<Member> at) {
        Enrolment.Invitation invitation = enrolment.invite(List.of(at.subject())).stream()
                .findFirst()
                .orElseThrow(() -> new RefusedException("They have already joined, or have been removed."));
        return person(request, at)
                .with("link", link(request, invitation))
                .with("linkPurpose", "Send them this invitation, which lasts 30 days");
    }

    private Reply resetPassword(Request request, Within<Member> at) {
        Person account = accountOf(at.subject())
                .orElseThrow(() -> new RefusedException("They have not joined yet. Send an invitation instead."));
        String link = request.link(
                "/reset/" + passwordLinks.issueResetWithin(at.course().id(), account));
        return person(request, at).with("link", link).with("linkPurpose", "Give them this link within three days");
    }

    private Reply extend(Request request, Within<Member> at) {
        Form form = request.form();
        Assignment assignment = form.integer("assignment", "The assignment", 1, Integer.MAX_VALUE)
                .flatMap(id -> assignments.find(at.course(), id))
                .orElseThrow(() -> new RefusedException("Choose one of the course's assignments."));
        adjustments.extend(
                at.reader(),
                at.subject(),
                assignment,
                TimeFields.instant(form, "due", "The new due time", at.course()),
                form.integer("extra-attempts", "The number of extra attempts", 0, 1000)
                        .orElse(0));
        return backTo(at, "Extension saved.");
    }

    private static Reply backTo(Within<Member> at, String notice) {
        return CourseFrame.redirect(at.reader(), "/people/" + at.subject().id(), notice);
    }
}
