package retrograde.web.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

class GuessingTest {
    private static final String WORDS =
            "title: In or out\nkind: coefficients\nstatement: Which?\ngiven: |\n  initial: p\n  final: q\n  p -a-> q\nwords: [a, aa, aaa, aaaa]\n";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static String choice(int options) {
        return IntStream.range(0, options)
                .mapToObj(i -> "  - {text: Option %d, correct: %b, why: WHY_%d}\n".formatted(i, i == options - 1, i))
                .collect(Collectors.joining("", "title: Pick\nkind: choice\nstatement: Which?\noptions:\n", ""));
    }

    private static TestCourse costly(String source, String... terms) {
        return new TestCourse(
                site,
                "Automata",
                source,
                Stream.concat(Stream.of(terms), Stream.of("guessing-costs", "on"))
                        .toList());
    }

    private static Response pick(TestCourse course, Attendee student, int option) {
        return student.client().post(course.question(), "answer.choice", Character.toString('a' + option));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void tryingTheOptionsInTurnEarnsAtMostThirtyPerCentOnAverageAndAfterAnyWrongTry(int options) {
        TestCourse course = costly(choice(options));
        List<Double> points = IntStream.range(0, options)
                .mapToObj(wrongTries -> {
                    Attendee student = course.enrol("Student");
                    IntStream.range(options - 1 - wrongTries, options).forEach(option -> pick(course, student, option));
                    return course.standing(student).points().orElseThrow();
                })
                .toList();
        assertThat(points.get(0)).isEqualTo(10);
        assertThat(points.get(1)).isBetween(1.5, 3.0);
        assertThat(points).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(points.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isLessThanOrEqualTo(3);
    }

    @Test
    void theStudentIsToldBeforehandAndASecondTryAddsToPartialCredit() {
        TestCourse course = costly(WORDS);
        Attendee student = course.enrol("Student");
        assertThat(student.client().get(course.question()).text())
                .contains("After a wrong try, the next one earns 30% of what it improves");
        assertThat(student.client()
                        .post(course.question(), "answer.1", "1", "answer.2", "1", "answer.3", "0", "answer.4", "0")
                        .text())
                .contains("After a wrong try, this one earns 30%");
        assertThat(student.client()
                        .post(course.question(), "answer.1", "1", "answer.2", "0", "answer.3", "0", "answer.4", "0")
                        .text())
                .contains("8.25 / 10 points", "Retry, at 30%");
    }

    @Test
    void verdictsOnSingleOptionsWaitWhileAttemptsCount() {
        TestCourse course = costly(choice(4), "max-attempts", "2");
        Attendee student = course.enrol("Student");
        Response first = pick(course, student, 0);
        assertThat(first.body() + student.client().get("/account/export").body())
                .contains("shown once you have solved this")
                .doesNotContain("WHY_0");
        Response review = course.instructor.client().get(course.reviewOf(student));
        assertThat(review.text("#seen")).doesNotContain("WHY_0");
        assertThat(review.text("#current")).contains("WHY_0");
        assertThat(pick(course, student, 1).text()).contains("WHY_1");
        assertThat(student.client().get(first.path()).text()).contains("WHY_0");
    }

    @Test
    void automataCostNothingAndNeitherDoesAChangeOfMindWithoutFeedback() {
        TestCourse drawing = costly(TestCourse.EXERCISE);
        Attendee student = drawing.enrol("Student");
        drawing.handIn(student, TestCourse.MIRRORED);
        assertThat(drawing.handIn(student, TestCourse.RIGHT).text())
                .contains("10 / 10 points")
                .doesNotContain("Guessing");

        TestCourse silent = costly(choice(4), "feedback", "NONE", "counting", "LAST");
        Attendee other = silent.enrol("Student");
        pick(silent, other, 0);
        pick(silent, other, 3);
        assertThat(silent.standing(other).points()).contains(10.0);
    }

    @Test
    void handingInEveryOptionUnseenDoesNotPayWhereTheBestCountsAndTheNoticeTellsNothing() {
        TestCourse course = costly(choice(4), "feedback", "NONE", "counting", "BEST");
        Attendee guesser = course.enrol("Guesser");
        List<String> notices = IntStream.range(0, 4)
                .mapToObj(option -> pick(course, guesser, option).text(".answer > .notice"))
                .toList();
        assertThat(course.standing(guesser).points().orElseThrow()).isLessThan(1);
        assertThat(notices).containsOnly(notices.get(0));
        assertThat(notices.get(0)).contains("Guessing costs points here");
    }

    @Test
    void aScriptKeepsItsRulesAndSwitchingTheCostOnIsPreviewed() {
        TestCourse course = new TestCourse(site, "Automata", choice(5), List.of());
        site.services()
                .database
                .change(handle -> handle.execute("UPDATE item SET retry_share = NULL WHERE id = ?", course.item.id()));
        Attendee student = course.enrol("Student");
        assertThat(pick(course, student, 0).text()).contains("WHY_0");
        pick(course, student, 4);
        assertThat(course.standing(student).points()).contains(10.0);

        Client staff = course.instructor.client();
        assertThat(staff.get(course.path("/assignments/new")).html().select("[name=guessing-costs][checked]"))
                .hasSize(1);
        Response preview = staff.save(
                staff.get(course.assignmentPage() + "/edit"), "main form", "guessing-costs", "on", "publish", "true");
        assertThat(preview.text("#changes")).contains("10 3");
        staff.submit(preview, "main form");
        course.edit();
        course.revise(choice(5).replace("  - {text: Option 0, correct: false, why: WHY_0}\n", ""));
        assertThat(course.standing(student).points()).contains(3.0);
    }
}
