package retrograde.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import retrograde.accounts.Person;
import retrograde.answers.Answer;
import retrograde.answers.Attachment;
import retrograde.answers.WrittenAnswer;
import retrograde.automata.work.Budget;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Submission;
import retrograde.courses.inbox.WrittenInbox;
import retrograde.courses.lessons.Lesson;
import retrograde.courses.people.Member;
import retrograde.courses.written.RubricItem;
import retrograde.courses.written.WrittenGrade;
import retrograde.exercises.Exercise;
import retrograde.study.CourseQuizzes;
import retrograde.web.services.Services;

/**
 * What the demo course holds in the fixtures from release 1.2.0 on: a finished part, a graded written answer with a
 * photo, a variant, a quiz on the course's lessons, a disabled account and an answer that waits for its grade.
 */
final class FixtureSheet {
    private static final String DISABLED = "zeta.sample@example.edu";
    private static final String COMMENT = "Say where the next letter lies.";

    private final Services services;
    private final Teaching teaching;
    private final Instant now;
    private final Person learner;
    private final Member student;
    private final Member instructor;
    private final Assignment sheet;
    private final Item written;
    private final Item variant;

    FixtureSheet(Services services) {
        this.services = services;
        teaching = services.teaching;
        now = services.clock.instant();
        learner = account("student");
        student = teaching.people.members.of(learner).get(0);
        instructor = teaching.people.members.of(account("instructor")).get(0);
        sheet = teaching.assignments.of(student.course()).stream()
                .filter(assignment -> assignment.title().equals("Homework 3"))
                .findFirst()
                .orElseThrow();
        written = sheet.items().stream().filter(Item::written).findFirst().orElseThrow();
        variant = sheet.items().get(sheet.items().size() - 1);
    }

    /** It stops the graders, so it comes last. */
    void fill() throws IOException {
        teaching.inbox.finishPart(student, sheet.items().get(1), now);
        WrittenInbox.Sent proof = new WrittenInbox.Sent(
                "Jedes $b$ liegt in $u$ oder in $v$.", List.of(new Answer(photo(), "page-é.png")), Set.of());
        long id = teaching.writtenInbox
                .receive(student, written, written.version(), proof, now)
                .id();
        RubricItem added = teaching.written.rubrics.add(instructor, written, "Names both cases", written.points() / 4);
        teaching.written.grades.save(
                instructor, student, sheet, written, id, new WrittenGrade(List.of(added), 0.25, COMMENT));

        String lesson =
                CourseQuizzes.topicOf(teaching.lessons.of(student.course()).get(0));
        Person other = account(DISABLED);
        long quiz = services.courseQuizzes.start(() -> other, student.course(), List.of(lesson), 1, now, new Random(1));
        services.quizzes.passOver(services.quizzes.questions(other, quiz).get(0), now);
        services.accounts.setDisabled(other, true);

        teaching.inbox.close();
        Exercise set = teaching.questions.setFor(student, variant);
        teaching.inbox.receive(
                student, variant, set.version(), Answer.typed(set.modelAnswer(Budget.batch())), now, false);
    }

    void assertIntact() throws IOException {
        Coursework work = teaching.grades.gradebooks.coursework(student, sheet, now);
        assertThat(work.hasFinished(sheet.items().get(1))).isTrue();

        Submission proof =
                teaching.grades.submissions.latest(work.questionGrade(written)).orElseThrow();
        assertThat(work.questionGrade(written).points()).contains(written.points() / 2);
        WrittenGrade grade = teaching.written.grades.of(proof.id()).orElseThrow();
        assertThat(grade.comment()).isEqualTo(COMMENT);
        assertThat(grade.ticked()).extracting(RubricItem::text).containsExactly("Names both cases");
        Attachment photo = WrittenAnswer.of(proof.answer()).files().get(0);
        assertThat(photo.name()).isEqualTo("page-é.png");
        byte[] content =
                teaching.written.attachments.content(student.id(), photo).orElseThrow();
        assertThat(ImageIO.read(new ByteArrayInputStream(content)).getWidth()).isEqualTo(3);

        Lesson lesson = teaching.lessons.of(student.course()).get(0);
        assertThat(services.courseQuizzes
                        .resultOf(student.course(), lesson, teaching.people.members.of(account(DISABLED)))
                        .answers())
                .isEqualTo(1);
        assertThat(account(DISABLED).disabled()).isTrue();

        Submission waiting =
                teaching.grades.submissions.latest(work.questionGrade(variant)).orElseThrow();
        assertThat(waiting.isWaiting()).isTrue();
        // The same bytes again are the same answer, and this waits for its grade.
        teaching.handIn(student, variant, waiting.answer(), now);
        assertThat(teaching.grades
                        .gradebooks
                        .coursework(student, sheet, now)
                        .questionGrade(variant)
                        .attempts())
                .singleElement()
                .matches(Attempt::correct);
    }

    private static byte[] photo() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }

    private Person account(String username) {
        return services.accounts.named(username).orElseThrow();
    }
}
