package retrograde.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.storage.backup.Databases;
import retrograde.web.Services;

/** A data folder with a made-up course of 1,000 students and 50 exercises, and what it takes to act as them. */
final class LargeCourse {
    static final int STUDENTS = 1000;

    private static final int EXERCISES = 50;
    private static final int ANSWERS_PER_EXERCISE = 40;
    private static final int ATTEMPTS_PER_STUDENT = 100;
    private static final int ATTEMPTS_AT_THE_REGRADED_EXERCISE = 10;

    record Question(Item item, List<String> answers, List<Grade> grades) {}

    final List<Question> questions = new ArrayList<>();
    final List<String> studentSessions = new ArrayList<>();
    final String instructorSession;
    final String path;
    final Path folder;

    private final Random random = new Random(1);
    private final Course course;

    /** Stores 100,000 attempts. The first exercise has 10,000 of them, and a newer version that awaits a regrade. */
    LargeCourse(Path folder) {
        this.folder = folder;
        try (Services services = open()) {
            Teaching teaching = services.teaching;
            Person instructor = services.accounts.create(
                    "instructor", "Made-up Instructor", "made-up password", SiteRole.INSTRUCTOR);
            instructorSession =
                    services.sessions.signIn(instructor, Optional.empty()).token();
            course = teaching.courses
                    .create(instructor, "Made-up course", ZoneOffset.UTC)
                    .course();
            path = "/courses/" + course.id();
            List<CourseExercise> exercises = assign(teaching);
            enrol(services, course, "student", STUDENTS, studentSessions);
            String revised = exercises.get(0).draft() + "scoring: all-or-nothing\n";
            teaching.exercises.publish(exercises.get(0), revised);
        }
    }

    private Services open() {
        return new Services(Databases.open(folder), Clock.systemUTC());
    }

    private List<CourseExercise> assign(Teaching teaching) {
        List<Exercise> bundled = Inputs.exercisesWithAutomata();
        List<CourseExercise> own = IntStream.range(0, EXERCISES)
                .mapToObj(i -> teaching.exercises.publishNew(
                        course, bundled.get(i % bundled.size()).source()))
                .toList();
        Instant due = Instant.now().plus(Duration.ofDays(7));
        Rules rules = new Rules(
                due.minus(Duration.ofDays(14)),
                due,
                due,
                0,
                false,
                0,
                Rules.Counting.BEST,
                Rules.Feedback.FULL,
                true,
                Rules.Solutions.WITHHELD);
        for (int first = 0; first < EXERCISES; first += 5) {
            List<AssignmentDraft.Question> asked = own.subList(first, first + 5).stream()
                    .map(exercise -> new AssignmentDraft.Question(new AssignmentDraft.OfCourse(exercise.id()), 10))
                    .toList();
            long id = teaching.assignmentEditor.create(
                    course, new AssignmentDraft("Sheet " + first / 5, "", true, rules, asked));
            for (Item item : teaching.assignments.find(course, id).orElseThrow().items()) {
                Exercise exercise = bundled.get(questions.size() % bundled.size());
                Automaton model = Inputs.model(exercise);
                List<String> answers = Stream.generate(() -> Inputs.studentAnswer(model, random))
                        .limit(ANSWERS_PER_EXERCISE)
                        .toList();
                questions.add(new Question(
                        item,
                        answers,
                        answers.stream()
                                .map(answer -> exercise.grade(answer.getBytes(UTF_8), Budget.interactive()))
                                .toList()));
            }
        }
        return own;
    }

    /** Adds the attempts of nine more classes like this one. */
    void growTenfold() {
        try (Services services = open()) {
            enrol(services, course, "other", 9 * STUDENTS, new ArrayList<>());
        }
    }

    /** Writes the rows directly: hashing a password and grading each attempt again would only take time. */
    private void enrol(Services services, Course into, String prefix, int count, List<String> sessions) {
        for (int first = 0; first < count; first += 100) {
            int from = first;
            services.database.change(handle -> {
                for (int i = from; i < from + 100; i++) {
                    handle.execute(
                            "INSERT INTO person (username, name, site_role, created_at) VALUES (?, ?, 'LEARNER', ?)",
                            prefix + i,
                            "Made-up " + prefix + " " + i,
                            Instant.now());
                    Person person = services.accounts.named(prefix + i).orElseThrow();
                    sessions.add(
                            services.sessions.signIn(person, Optional.empty()).token());
                    storeAttempts(
                            handle,
                            services.teaching.enrolment.joinByCode(into, person).orElseThrow());
                }
            });
        }
    }

    private void storeAttempts(Handle handle, Member student) {
        try (PreparedBatch batch = handle.prepareBatch("""
                INSERT INTO submission (member_id, item_id, kind, arrived_at, answer_bytes, answer_file_name, feedback_shown,
                    first_version, first_grade, version, correct, score)
                VALUES (:member, :item, 'COUNTED', :at, :bytes, '', 'FULL', :version, :grade, :version, :grade.correct, :grade.score)""")) {
            for (int i = 0; i < ATTEMPTS_PER_STUDENT; i++) {
                Question question = questions.get(i < ATTEMPTS_AT_THE_REGRADED_EXERCISE ? 0 : 1 + i % (EXERCISES - 1));
                int which = random.nextInt(ANSWERS_PER_EXERCISE);
                batch.bind("member", student.id())
                        .bind("item", question.item().id())
                        .bind("at", Instant.now().minus(Duration.ofDays(1)))
                        .bind("bytes", question.answers().get(which).getBytes(UTF_8))
                        .bind("version", question.item().version())
                        .bind("grade", question.grades().get(which))
                        .bind("grade.correct", question.grades().get(which).correct())
                        .bind("grade.score", question.grades().get(which).score())
                        .add();
            }
            batch.execute();
        }
    }
}
