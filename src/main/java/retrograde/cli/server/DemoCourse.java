package retrograde.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.accounts.Tokens;
import retrograde.answers.Answer;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Schedule;
import retrograde.courses.assignments.Variants;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.grades.Adjustments;
import retrograde.courses.inbox.WrittenInbox;
import retrograde.courses.lessons.Lesson;
import retrograde.courses.people.Accommodation;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Member;
import retrograde.courses.people.RosterEntry;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.Topic;
import retrograde.exercises.generation.Generator;
import retrograde.web.services.Services;

/**
 * Fills an empty database with a made-up course. Its people are fictitious; their answers go through the real grader.
 */
final class DemoCourse {
    private static final List<String> GIVEN_NAMES = List.of("Alpha", "Beta", "Gamma", "Delta", "Epsilon", "Zeta");
    private static final List<String> FAMILY_NAMES = List.of("Example", "Madeup", "Placeholder", "Sample");
    private static final int MAX_WRONG_TRIES = 3;
    /** Two students hand this in, so that the report on similar answers has something to show. */
    private static final String COPIED =
            "initial: start\nfinal: gotcha\nstart -b-> middle\nmiddle -a-> gotcha\ngotcha -b-> start\n";

    private static final List<String> PROOFS = List.of(
            "Take a $b$ of $uv$. It lies in $u$ or in $v$, where an $a$ follows it. That $a$ follows it in $uv$ too.",
            "For example, $ba$ and $aba$ are in $L$, and so is $baaba$.",
            "We have $L = (a \\cup ba)^*$, and a star is closed under concatenation.");

    private final Services services;
    private final Teaching teaching;
    private final String password = Tokens.fresh().substring(0, 12);
    private final Random random = new Random(1);
    private final Instant now;

    DemoCourse(Services services) {
        this.services = services;
        this.teaching = services.teaching;
        this.now = services.clock.instant().truncatedTo(ChronoUnit.HOURS);
    }

    /** Returns the lines that say how to sign in. */
    List<String> fill() {
        account("admin", "Demo Administrator", SiteRole.ADMINISTRATOR);
        Member instructor = teaching.people.courses.create(
                account("instructor", "Demo Instructor", SiteRole.INSTRUCTOR),
                "Demo course (everyone here is made up)",
                ZoneId.of("Europe/Paris"));
        Course course = instructor.course();
        Member assistant = teaching.people
                .enrolment
                .joinByCode(course, account("assistant", "Demo Assistant", SiteRole.LEARNER))
                .orElseThrow();
        teaching.people.members.update(
                assistant, CourseRole.ASSISTANT, new RosterEntry(assistant.name(), assistant.email(), ""));
        List<Member> students = enrolStudents(course);

        Assignment closed = assign(course, "Homework 1", -14, "ab-star", "one-letter");
        Assignment open = assign(course, "Homework 2", -3, "contains-a");
        students.forEach(student -> work(student, closed, Duration.ofDays(8)));
        students.stream()
                .skip(1)
                .filter(student -> random.nextInt(5) > 0)
                .forEach(student -> work(student, open, Duration.ofDays(2)));

        Item first = closed.items().get(0);
        teaching.grades.adjustments.gradeByHand(
                instructor, students.get(0), first, 8, "Explained a correct automaton in the office hour.");
        teaching.grades.adjustments.extend(
                instructor,
                students.get(3),
                open,
                new Adjustments.Grant(Optional.of(open.rules().dueAt().plus(Duration.ofDays(3))), 1, 0));
        teaching.grades.adjustments.setExcused(instructor, List.of(students.get(5)), closed, true);
        teaching.editing.memberEditor.accommodate(instructor, students.get(0), new Accommodation(150, 0));
        students.subList(6, 8)
                .forEach(student ->
                        teaching.handIn(student, open.items().get(0), Answer.typed(COPIED), now.minusSeconds(600)));
        setSheet(course, students);
        setExam(course);
        // Listing a student gives the course a roster, so whoever enters the code from now on waits for approval.
        teaching.editing.memberEditor.add(
                instructor, CourseRole.STUDENT, new RosterEntry("Eta Example", "eta.example@example.edu", "1007"));
        teaching.people.enrolment.joinByCode(
                course, account("eta.example@example.edu", "Eta Example", SiteRole.LEARNER));
        teaching.grades.regradeRequests.ask(
                teaching.grades.gradebooks.coursework(students.get(4), closed, now),
                first,
                "I think I handed in the wrong file.");
        return List.of(
                "This is a demonstration with made-up people. Everything in it is discarded when the server stops.",
                "Sign in as student, assistant, instructor or admin. The password of each is " + password);
    }

    /** Parts, a written answer to be graded, a checked proof, a variant for each student, and two lessons. */
    private void setSheet(Course course, List<Member> students) {
        long remainders = teaching.editing
                .exercises
                .publishNew(course, source("remainders"))
                .id();
        long id = teaching.editing.assignmentEditor.create(
                course,
                new AssignmentDraft(
                        "Homework 3",
                        "",
                        true,
                        Rules.lenient(now.minus(Duration.ofDays(1)), now.plus(Duration.ofDays(10))),
                        List.of(
                                bundled("four-views"),
                                bundled("draw-then-prove"),
                                new AssignmentDraft.Question(new AssignmentDraft.OfCourse(remainders), 10))));
        Item proof = teaching.assignments.find(course, id).orElseThrow().items().stream()
                .filter(Item::written)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < PROOFS.size(); i++) {
            teaching.writtenInbox.receive(
                    students.get(i + 1),
                    proof,
                    requireNonNull(proof.version()),
                    new WrittenInbox.Sent(PROOFS.get(i), List.of(), Set.of()),
                    now.minusSeconds(3_600));
        }
        for (int i = 0; i < 2; i++) {
            Topic topic = services.catalogue.topics().get(i);
            teaching.lessons.save(
                    course,
                    new Lesson(
                            0,
                            i + 1,
                            topic.title(),
                            topic.lesson(),
                            now.minus(Duration.ofDays(14)),
                            topic.id(),
                            List.of()));
        }
    }

    private AssignmentDraft.Question bundled(String id) {
        return new AssignmentDraft.Question(
                new AssignmentDraft.Bundled(services.catalogue.exercise(id).orElseThrow()), 10);
    }

    private void setExam(Course course) {
        Instant due = now.plus(Duration.ofDays(7));
        Rules rules = Rules.lenient(now, due)
                .with(new AttemptRules(2, AttemptRules.Counting.BEST, true))
                .with(new Disclosure(Disclosure.Feedback.VERDICT, false, Disclosure.Solutions.AFTER_CLOSING));
        List<AssignmentDraft.Question> questions = Stream.of(Generator.values())
                .limit(2)
                .map(generator ->
                        new AssignmentDraft.Question(new AssignmentDraft.Generated(new Variants(generator, 1)), 10))
                .toList();
        teaching.editing.assignmentEditor.create(
                course,
                new AssignmentDraft(
                        "Midterm exam",
                        "In this demonstration the access code is `demo`.",
                        true,
                        rules,
                        new Exam(20, "demo", false),
                        List.of(),
                        questions));
    }

    private Person account(String username, String name, SiteRole role) {
        return services.accounts.create(username, name, password, role);
    }

    private List<Member> enrolStudents(Course course) {
        List<Member> students = new ArrayList<>();
        for (String family : FAMILY_NAMES) {
            for (String given : GIVEN_NAMES) {
                String username = students.isEmpty() ? "student" : given + "." + family + "@example.edu";
                Member student = teaching.people
                        .enrolment
                        .joinByCode(course, account(username, given + " " + family, SiteRole.LEARNER))
                        .orElseThrow();
                teaching.people.members.setTerms(
                        student, students.size() % 2 == 0 ? "Monday group" : "Thursday group", Accommodation.NONE);
                students.add(student);
            }
        }
        return teaching.people.members.reload(students);
    }

    private Assignment assign(Course course, String title, int opensInDays, String... exercises) {
        Instant opens = now.plus(Duration.ofDays(opensInDays));
        Instant due = opens.plus(Duration.ofDays(7));
        Rules rules = Rules.lenient(opens, due)
                .with(new Schedule(opens, due, due.plus(Duration.ofDays(2))))
                .with(new AttemptRules(5, AttemptRules.Counting.BEST, true));
        List<AssignmentDraft.Question> questions = Stream.of(exercises)
                .map(name -> teaching.editing.exercises.publishNew(course, source(name)))
                .map(exercise -> new AssignmentDraft.Question(new AssignmentDraft.OfCourse(exercise.id()), 10))
                .toList();
        long id = teaching.editing.assignmentEditor.create(
                course, new AssignmentDraft(title, "", true, rules, questions));
        return teaching.assignments.find(course, id).orElseThrow();
    }

    /**
     * Hands in one student's answers: a few wrong ones, most often from the start of the list, and then usually the
     * right one.
     */
    private void work(Member student, Assignment assignment, Duration within) {
        for (Item item : assignment.items()) {
            List<Answer> answers = listedAnswers(teaching.questions.setFor(student, item));
            Instant time = assignment.rules().opensAt().plusSeconds(random.nextLong(within.toSeconds()));
            int wrongTries = random.nextInt(MAX_WRONG_TRIES + 1);
            for (int i = 0; i < wrongTries; i++) {
                int mistake = 1 + Math.min(random.nextInt(answers.size() - 1), random.nextInt(answers.size() - 1));
                teaching.handIn(student, item, answers.get(mistake), time.plusSeconds(300L * i));
            }
            if (wrongTries == 0 || random.nextInt(4) > 0) {
                teaching.handIn(student, item, answers.get(0), time.plusSeconds(300L * wrongTries));
            }
        }
    }

    private static List<Answer> listedAnswers(Exercise exercise) {
        List<?> listed =
                (List<?>) requireNonNull(ExerciseFile.tree(exercise.source()).get("answers"));
        return listed.stream()
                .map(entry -> Answer.typed(String.valueOf(((Map<?, ?>) entry).get("answer"))))
                .toList();
    }

    private static String source(String name) {
        try (InputStream file = requireNonNull(DemoCourse.class.getResourceAsStream("/demo/" + name + ".yaml"))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
