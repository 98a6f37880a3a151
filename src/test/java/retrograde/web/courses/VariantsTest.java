package retrograde.web.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import retrograde.automata.work.Budget;
import retrograde.courses.assignments.Item;
import retrograde.exercises.Exercise;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Concurrently;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

public class VariantsTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final TestCourse course = new TestCourse(site);
    private final Item item = course.assign("add", "generated:repair-over-f2", "level", "2")
            .items()
            .get(0);
    private final String question = course.path("/questions/" + item.id());

    private Exercise setFor(Attendee student) {
        return site.services().teaching.questions.setFor(student.member(), item);
    }

    @Test
    void eachStudentGetsAQuestionOfTheirOwnAndIsGradedOnThat() {
        List<Attendee> students = IntStream.range(0, 6)
                .mapToObj(i -> course.enrol("Student " + i))
                .toList();
        assertThat(students.stream().map(student -> setFor(student).prompt())).doesNotHaveDuplicates();
        for (Attendee student : students) {
            Response page =
                    student.client().post(question, "answer", setFor(student).modelAnswer(Budget.interactive()));
            assertThat(page.text("#points")).isEqualTo("10 / 10 points");
        }
    }

    @Test
    void aVariantIsTheSameInEveryTabAndAfterItsGeneratorHasChanged() {
        Attendee student = course.enrol("Many tabs");
        List<String> statements =
                Concurrently.run(4, i -> student.client().get(question).text(".statement"));
        site.services()
                .database
                .change(handle -> handle.execute("UPDATE item SET generator = 'monoid-1' WHERE id = ?", item.id()));
        assertThat(statements).containsOnly(student.client().get(question).text(".statement"));
    }

    @Test
    void anInstructorLeafsThroughSamplesBeforeAndAfterSettingThem() {
        Client staff = course.instructor.client();
        String beforeSetting = course.path("/variants?of=repair-over-f2-2");
        for (String path : List.of(beforeSetting, question + "/preview")) {
            Response first = staff.get(path);
            Response second = staff.get(
                    first.html().expectFirst("a:contains(another variant)").attr("href"));
            assertThat(second.text(".statement")).isNotBlank().isNotEqualTo(first.text(".statement"));
        }
    }
}
