package retrograde.web.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static retrograde.testing.TestCourse.MIRRORED;
import static retrograde.testing.TestCourse.RIGHT;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.courses.people.Claim;
import retrograde.courses.people.Member;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

/** Who gets to hold a listed student's place, and how staff put mistakes right. */
public class PlacesTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final TestCourse course = new TestCourse(site);
    private final Client staff = course.instructor.client();

    private List<Member> students() {
        return site.services().teaching.people.members.students(course.course);
    }

    private Client enterTheCode(Person person) {
        Client client = site.signedIn(person);
        client.post("/join", "code", course.course.joinCode());
        return client;
    }

    private String pageOf(Member member) {
        return course.path("/people/" + member.id());
    }

    @Test
    void anUnverifiedAddressClaimsNothingAndTheInvitationStillWorks() {
        Person impostor = site.account("Impostor", SiteRole.LEARNER);
        course.applyRoster("name,email,id\nListed Student," + impostor.username() + ",4711");
        String sheet = staff.post(course.path("/invitations")).body();

        Client waiting = enterTheCode(impostor);
        assertThat(waiting.get("/courses").text()).contains("waiting for approval");
        assertThat(waiting.get(course.question()).status()).isEqualTo(404);
        assertThat(waiting.get("/account/export").body()).doesNotContain("4711");
        assertThat(staff.get(course.path("/gradebook")).text()
                        + staff.get(course.path("/gradebook/export")).body())
                .doesNotContain("Impostor");
        assertThat(staff.get(course.path("")).text(".queue")).contains("1 request to join");

        Client owner = site.signedIn(SiteRole.LEARNER);
        assertThat(owner.post(sheet.substring(sheet.indexOf("/invitation/")).strip())
                        .text())
                .contains("Homework");
        assertThat(staff.get(pageOf(students().get(0))).text()).contains("joined by an invitation link");
        assertThat(staff.get(course.path("/applicants")).text()).contains("A second account of Listed Student?");
        assertThat(staff.post(course.path("/applicants"), "person", "" + impostor.id())
                        .text("[role=alert]"))
                .contains("already on this course's list");
    }

    @Test
    void aListedAssistantIsNotAddedAsANewStudentAndTheRefusalSaysWhatToEnter() {
        Person helper = site.account("Helper", SiteRole.LEARNER);
        staff.post(course.path("/people"), "name", "Helper", "email", helper.username(), "role", "ASSISTANT");
        course.applyRoster("name,email\nListed Student,listed@example.edu");
        enterTheCode(helper);
        assertThat(staff.post(course.path("/applicants"), "person", "" + helper.id())
                        .text("[role=alert]"))
                .contains("enter " + helper.username() + " as their place");
    }

    @Test
    void staffMatchApplicantsToPlacesAddThemOrDeclineThem() {
        course.applyRoster("name,email,id\nListed Student,listed@example.edu,4711");
        Person matched = site.account("Student, Listed", SiteRole.LEARNER);
        Person added = site.account("Guest", SiteRole.LEARNER);
        Person declined = site.account("Stranger", SiteRole.LEARNER);
        Stream.of(matched, added, declined).forEach(this::enterTheCode);
        String page = course.path("/applicants");
        assertThat(staff.get(page).html().select("input[list]").eachAttr("value"))
                .containsExactly("listed@example.edu", "", "");

        staff.post(page, "person", "" + matched.id(), "place." + matched.id(), "4711", "person", "" + added.id());
        staff.post(page, "person", "" + declined.id(), "decline", "true");
        assertThat(students())
                .extracting(Member::name, Member::personId, Member::claim)
                .containsExactly(
                        tuple("Guest", added.id(), Claim.APPROVAL),
                        tuple("Listed Student", matched.id(), Claim.APPROVAL));
        assertThat(staff.get(page).text()).contains("Nobody is waiting");
    }

    @Test
    void aRosterPointsOutStudentsWhoJoinedEarlierOnTheirOwnWord() {
        Attendee early = course.enrol("Early");
        String csv = "name,email,id\nOfficial," + early.person().username() + ",7";
        assertThat(staff.upload(course.path("/roster"), "roster", "class.csv", csv.getBytes(UTF_8))
                        .text("#unconfirmed"))
                .contains("Early");
    }

    @Test
    void noTwoMembersGetOneEmailOrNumberAndAChangeOfIdentityIsLogged() {
        course.applyRoster("name,email,id\nAda,ada@example.edu,1\nBo,bo@example.edu,2");
        String bo = pageOf(students().get(1));
        assertThat(staff.post(bo, "email", "ADA@example.edu", "role", "STUDENT").status())
                .isEqualTo(422);
        assertThat(staff.post(bo, "email", "bo@example.edu", "student-number", "1", "role", "STUDENT")
                        .status())
                .isEqualTo(422);
        staff.post(bo, "name", "Bo", "email", "bo@example.edu", "student-number", "3", "role", "STUDENT");
        staff.post(course.pageOf(course.enrol("Leaver")) + "/remove");
        assertThat(staff.get(course.path("/audit")).text(".log"))
                .contains("Bo: Student number: 2 → 3", "Leaver: Removed from the course");
    }

    @Test
    void mergingASecondAccountGainsNoAttempts() {
        course.edit("max-attempts", "1");
        Attendee first = course.enrol("First account");
        Attendee second = course.enrol("Second account");
        course.handIn(first, MIRRORED);
        site.clock().advance(Duration.ofMinutes(1));
        course.handIn(second, RIGHT);

        Response preview = staff.post(
                course.pageOf(second) + "/merge", "other", first.person().username());
        assertThat(preview.text()).contains("Practice from now on: 1 answer", "10 0 ▼");
        assertThat(course.standing(second).points()).contains(10.0);
        assertThat(course.standing(first).attempts()).hasSize(1);

        staff.submit(preview, "main form");
        assertThat(students()).extracting(Member::name).containsExactly("Second account");
        assertThat(course.standing(second).points()).contains(0.0);
        assertThat(staff.get(course.reviewOf(second)).text()).contains("Two records merged", "10 → 0");
        assertThat(first.client()
                        .post("/join", "code", course.course.joinCode())
                        .text())
                .contains("You were removed");
    }

    @Test
    void aListedPlaceTakesTheAccountAndWorkOfTheRecordThatIsMergedIntoIt() {
        Attendee joined = course.enrol("Nickname");
        course.handIn(joined, RIGHT);
        course.applyRoster("name,email,id\nOfficial,official@example.edu,7");
        staff.submit(
                staff.post(
                        pageOf(students().get(1)) + "/merge",
                        "other",
                        joined.person().username()),
                "main form");
        assertThat(site.services().teaching.people.members.all(course.course))
                .filteredOn(Member::isStudent)
                .extracting(Member::name)
                .containsExactly("Official");
        assertThat(joined.client().get(course.question()).text("#points")).isEqualTo("10 / 10 points");
    }

    @Test
    void aDetachedAccountTakesItsAttemptsAlongAndThePlaceCanThenBeErased() {
        Attendee wrong = course.enrol("Taken place");
        course.handIn(wrong, RIGHT);
        staff.post(course.pageOf(wrong) + "/detach", "answers", "SET_ASIDE");
        assertThat(course.standing(wrong).attempts()).isEmpty();
        assertThat(staff.get(course.reviewOf(wrong)).text()).contains("A wrong account detached", "10 → –");
        assertThat(wrong.client().get(course.question()).status()).isEqualTo(404);
        assertThat(wrong.client()
                        .post("/join", "code", course.course.joinCode())
                        .text())
                .contains("You were removed");

        staff.post(
                course.pageOf(wrong) + "/erase", "confirmation", wrong.member().email());
        assertThat(students()).isEmpty();
        Attendee other = course.enrol("Has an account");
        assertThat(staff.post(
                                course.pageOf(other) + "/erase",
                                "confirmation",
                                other.member().email())
                        .status())
                .isEqualTo(422);
    }

    @Test
    void anArchivedCourseIsReadOnlyAndCanBeDeletedWhole() {
        Attendee student = course.enrol("Student");
        course.handIn(student, MIRRORED);
        staff.post(course.reviewOf(student), "points", "3", "comment", "Some.");
        assertThat(staff.post(course.path("/settings/delete"), "confirmation", "Automata")
                        .text())
                .contains("Archive the course before");

        staff.post(course.path("/settings/archive"), "archive", "true");
        assertThat(course.handIn(student, RIGHT).status()).isEqualTo(403);
        assertThat(student.client().get(course.question()).text("#points")).isEqualTo("3 / 10 points");
        assertThat(site.signedIn(SiteRole.LEARNER)
                        .post("/join", "code", course.course.joinCode())
                        .status())
                .isEqualTo(422);

        assertThat(staff.post(course.path("/settings/delete"), "confirmation", "Automata")
                        .text())
                .contains("The course is deleted");
        assertThat(student.client().get(course.question()).status()).isEqualTo(404);
    }
}
