package retrograde.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.lessons.Lesson;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Members;
import retrograde.exercises.Catalogue;
import retrograde.lti.platforms.Platform;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;
import retrograde.web.http.Routes;

/**
 * Tries every registered route as every kind of person, against the rules in {@code routes.txt}. Every text in the
 * course carries markup and every secret a marker, so each reply is also searched for leaks and for markup that came alive.
 */
class AccessTest {
    private static final String MARKUP = "\"'></textarea></title><img src=x onerror=alert(1)><script>alert(1)</script>";
    private static final String STATE = "<img/onerror=alert>";
    private static final String EXERCISE = """
            title: |-
              %1$s
            statement: |
              %1$s [link](javascript:alert(1))
            alphabet: [a, b]
            reference: |
              initial: SECRET_REFERENCE
              final: SECRET_REFERENCE
              SECRET_REFERENCE -a-> q
              q -b-> SECRET_REFERENCE
            hints:
              - |-
                %1$s
            solution: SECRET_SOLUTION
            """.formatted(MARKUP);

    private enum Role {
        VISITOR,
        OWNER,
        CLASSMATE,
        ASSISTANT,
        INSTRUCTOR,
        OTHER_INSTRUCTOR,
        /** Has entered the code, and is not approved yet. */
        WAITING,
        ADMINISTRATOR
    }

    private static final Map<String, Set<Role>> AUDIENCES = Map.of(
            "anyone", EnumSet.allOf(Role.class),
            "account", EnumSet.complementOf(EnumSet.of(Role.VISITOR)),
            "teacher", Set.of(Role.INSTRUCTOR, Role.OTHER_INSTRUCTOR, Role.ADMINISTRATOR),
            "admin", Set.of(Role.ADMINISTRATOR),
            "link", Set.of(),
            "member", Set.of(Role.OWNER, Role.CLASSMATE, Role.ASSISTANT, Role.INSTRUCTOR),
            "student", Set.of(Role.OWNER, Role.CLASSMATE),
            "owner", Set.of(Role.OWNER),
            "staff", Set.of(Role.ASSISTANT, Role.INSTRUCTOR),
            "instructor", Set.of(Role.INSTRUCTOR));

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static final Map<Role, Person> people = new EnumMap<>(Role.class);
    private static final Map<String, Object> ids = new HashMap<>();
    private static TestCourse otherCourse;
    private static Assignment unopened;
    private static Item writtenItem;

    @BeforeAll
    static void fillACourse() {
        TestCourse course =
                new TestCourse(site, MARKUP, EXERCISE, List.of("title", MARKUP, "instructions", MARKUP, "hints", "on"));
        otherCourse = new TestCourse(site);
        unopened = course.assign(
                "title",
                "SECRET_UNOPENED",
                "opens",
                TestCourse.inDays(site, 1),
                "add",
                "course:" + course.exercise.id());
        Attendee owner = course.enrol("OWNERS_NAME " + MARKUP);
        String answer =
                "initial: OWNERS_STATE\nfinal: \"" + STATE + "\"\nOWNERS_STATE -a-> \"" + STATE + "\"\n# " + MARKUP;
        assertThat(course.handIn(owner, answer).text(".feedback")).contains(STATE);
        owner.client().post(course.question() + "/request", "message", "OWNERS_REQUEST " + MARKUP);
        Client staff = course.instructor.client();
        staff.post(course.reviewOf(owner), "points", "1", "comment", "OWNERS_COMMENT " + MARKUP);
        staff.submit(staff.get(course.question() + "/mistakes"), ".mistake form", "comment", MARKUP);
        String practised = owner.client()
                .post("/exercises/a-plus-over-f2", "answer", answer)
                .path();

        people.putAll(Map.of(
                Role.OWNER, owner.person(),
                Role.CLASSMATE, course.enrol(MARKUP).person(),
                Role.ASSISTANT, course.enrol(MARKUP, CourseRole.ASSISTANT).person(),
                Role.INSTRUCTOR, course.instructor.person(),
                Role.OTHER_INSTRUCTOR, otherCourse.instructor.person(),
                Role.ADMINISTRATOR, site.account(MARKUP, SiteRole.ADMINISTRATOR)));
        String written =
                "title: Proof\nkind: written\nstatement: Prove it.\nsolution: SECRET_SOLUTION\nrubric:\n  - points: 1\n    text: |-\n      SECRET_RUBRIC "
                        + MARKUP;
        writtenItem = course.assign(
                        "add",
                        "course:"
                                + site.services()
                                        .teaching
                                        .editing
                                        .exercises
                                        .publishNew(course.course, written)
                                        .id())
                .items()
                .get(0);
        owner.client()
                .post(
                        course.path("/questions/" + writtenItem.id()),
                        "answer",
                        MARKUP + " ![x](/healthz) [y](javascript:alert(1))");
        String address = "http://localhost:1/";
        ids.put(
                "platform",
                site.services()
                        .lti
                        .platforms
                        .save(new Platform(0, MARKUP, MARKUP, MARKUP, address, address, address, "", "", "", ""))
                        .id());
        staff.post(course.path("/people"), "email", "listed@example.edu", "role", "STUDENT");
        people.put(Role.WAITING, site.account(MARKUP, SiteRole.LEARNER));
        assertThat(site.signedIn(people.get(Role.WAITING))
                        .post("/join", "code", course.course.joinCode())
                        .text())
                .contains("waiting for approval");
        ids.putAll(Map.of(
                "course",
                course.course.id(),
                "assignment",
                course.assignment.id(),
                "item",
                course.item.id(),
                "exercise",
                course.exercise.id(),
                "member",
                owner.member().id(),
                "person",
                owner.person().id(),
                "submission",
                course.standing(owner).attempts().get(0).id(),
                "attempt",
                practised.replaceFirst(".*=", ""),
                "id",
                "a-plus-over-f2",
                "topic",
                Catalogue.bundled().topics().get(0).id()));
    }

    private static Map<String, String> rules() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", 2))
                .collect(Collectors.toMap(parts -> parts[1], parts -> parts[0]));
    }

    private static String name(Routes.Route route) {
        return route.kind() + " " + route.path();
    }

    private static Response ask(Role role, Routes.Route route, Map<String, Object> otherIds) {
        Map<String, Object> usual = new HashMap<>(ids);
        if (route.path().contains("{lesson}")) {
            Course course = site.services()
                    .teaching
                    .people
                    .courses
                    .find((Long) ids.get("course"))
                    .orElseThrow();
            usual.put(
                    "lesson",
                    site.services()
                            .teaching
                            .lessons
                            .save(
                                    course,
                                    new Lesson(
                                            0, 1, MARKUP, MARKUP, site.clock().instant(), "", List.of())));
        }
        if (route.path().contains("/grading")) {
            usual.put("item", writtenItem.id());
        }
        String path = Pattern.compile("\\{(\\w+)}")
                .matcher(route.path())
                .replaceAll(name -> otherIds.getOrDefault(name.group(1), usual.getOrDefault(name.group(1), 0))
                        .toString());
        Client client = role == Role.VISITOR ? site.visitor() : site.signedIn(people.get(role));
        String target = path + "?of=construct-1&attempt=" + ids.get("submission");
        return route.kind() == Routes.Kind.GET ? client.get(target) : client.post(target);
    }

    private static boolean isTurnedAway(Response reply) {
        return Set.of(401, 403, 404, 410).contains(reply.status())
                || reply.path().startsWith("/sign-in?next");
    }

    @Test
    void everyRouteHasARuleAndEveryRuleARoute() throws IOException {
        assertThat(site.routes().stream().map(AccessTest::name)).containsExactlyInAnyOrderElementsOf(rules().keySet());
    }

    /** The two routes that change who is in the course come last, and last of all the one that removes the student. */
    @TestFactory
    Stream<DynamicTest> everyRouteAdmitsExactlyItsAudience() throws IOException {
        Map<String, String> rules = rules();
        Comparator<Routes.Route> order = Comparator.comparing(route ->
                route.path().startsWith("/admin/courses") ? 1 : route.path().endsWith("/remove") ? 2 : 0);
        return site.routes().stream()
                .sorted(order)
                .map(route -> DynamicTest.dynamicTest(name(route), () -> {
                    assertThat(rules).containsKey(name(route));
                    check(route, AUDIENCES.get(rules.get(name(route))));
                }));
    }

    private static void check(Routes.Route route, Set<Role> audience) {
        for (Role role : Role.values()) {
            // The accounts that ask must stay enabled.
            Response reply = ask(
                    role,
                    route,
                    route.path().endsWith("/disable")
                            ? Map.of(
                                    "person",
                                    site.account(MARKUP, SiteRole.LEARNER).id())
                            : Map.of());
            assertThat(reply.status()).as("%s as %s", name(route), role).isLessThan(500);
            assertThat(isTurnedAway(reply))
                    .as("%s turns away %s", name(route), role)
                    .isEqualTo(!audience.contains(role));
            assertNothingLeaks(role, reply);
            if (reply.header("Content-Type").startsWith("text/html")) {
                assertThat(reply.html().select("img, script:not([src]), [onerror], [href^=javascript]"))
                        .as("live markup in %s", name(route))
                        .isEmpty();
            }
            if (route.path().endsWith("/admin/courses/{course}/join") && audience.contains(role)) {
                Members members = site.services().teaching.people.members;
                members.of(people.get(role)).forEach(members::remove);
            }
        }
        boolean namesMoreThanTheCourse = route.path().matches("/courses/\\{course}/.*\\{.*");
        if (namesMoreThanTheCourse) {
            Response throughOwnCourse = ask(Role.OTHER_INSTRUCTOR, route, Map.of("course", otherCourse.course.id()));
            assertThat(isTurnedAway(throughOwnCourse))
                    .as("%s through another course", name(route))
                    .isTrue();
        }
        if (route.path().matches(".*\\{(assignment|item)}.*")) {
            Response early = ask(
                    Role.CLASSMATE,
                    route,
                    Map.of(
                            "assignment",
                            unopened.id(),
                            "item",
                            unopened.items().get(0).id()));
            assertThat(isTurnedAway(early))
                    .as("%s before it opens", name(route))
                    .isTrue();
        }
    }

    private static void assertNothingLeaks(Role role, Response reply) {
        if (!Set.of(Role.ASSISTANT, Role.INSTRUCTOR, Role.ADMINISTRATOR).contains(role)) {
            assertThat(reply.body()).as("%s as %s", reply.path(), role).doesNotContain("SECRET_");
            if (role != Role.OWNER) {
                assertThat(reply.body()).as("%s as %s", reply.path(), role).doesNotContain("OWNERS_");
            }
        }
    }
}
