package retrograde.study;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Person;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.lessons.Lesson;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.exercises.ExerciseVariants;
import retrograde.storage.Database;

/** The self-study quiz of a course. Each of its lessons is a topic, with the same mastery and reviews as the bundled ones. */
public final class CourseQuizzes {
    private static final String LESSON = "lesson:";

    /**
     * How the class does in one lesson's quiz questions.
     *
     * @param mostMissed the title of the course's own exercise that was missed most often
     */
    public record ClassResult(
            int students,
            int mastered,
            int answers,
            int right,
            @Nullable String mostMissed) {
        public double shareRight() {
            return (double) right / Math.max(1, answers);
        }
    }

    private final Database database;
    private final Quizzes quizzes;
    private final Teaching teaching;
    private final ExerciseVersions versions;

    public CourseQuizzes(Database database, Quizzes quizzes, Teaching teaching, ExerciseVersions versions) {
        this.database = database;
        this.quizzes = quizzes;
        this.teaching = teaching;
        this.versions = versions;
    }

    public static String topicOf(Lesson lesson) {
        return LESSON + lesson.id();
    }

    /** The lesson that a quiz question is from, if it is a course's. */
    public Optional<Lesson> lessonOf(QuizQuestion question) {
        return courseOf(question).flatMap(course -> teaching.lessons.find(course, lessonId(question)));
    }

    public Optional<Course> courseOf(QuizQuestion question) {
        return question.topic().startsWith(LESSON)
                ? teaching.lessons.courseOf(lessonId(question)).flatMap(teaching.people.courses::find)
                : Optional.empty();
    }

    private static long lessonId(QuizQuestion question) {
        return Long.parseLong(question.topic().substring(LESSON.length()));
    }

    /** A quiz question takes one answer and is graded at once. */
    public boolean suitsAQuiz(CourseExercise exercise) {
        return exercise.version() != null
                && versions.get(exercise.version()).parts().isEmpty()
                && !versions.get(exercise.version()).isWritten();
    }

    /** What the lesson's quiz can ask now, which leaves out whatever an assignment is still to ask. */
    public QuizTopic topic(Course course, Lesson lesson, Instant now) {
        Stream<QuizTopic.Source> own = lesson.exerciseIds().stream()
                .flatMap(id -> teaching.editing.exercises.find(course, id).stream())
                .filter(exercise -> suitsAQuiz(exercise) && !isHeldBack(course, exercise, now))
                .map(exercise -> new QuizTopic.Source(
                        exercise.id(),
                        1,
                        (level, seed) -> ExerciseVariants.numbered(
                                        versions.get(Objects.requireNonNull(exercise.version())), seed)
                                .source()));
        return new QuizTopic(
                topicOf(lesson),
                lesson.isOpen(now)
                        ? Stream.concat(own, QuizTopic.bundled(lesson.bundledTopic()).sources().stream())
                                .toList()
                        : List.of());
    }

    private boolean isHeldBack(Course course, CourseExercise exercise, Instant now) {
        return exercise.version() != null && teaching.assignments.holdsBack(course, exercise.version(), now);
    }

    /** True of a question whose exercise has been put into an assignment since it was asked, until that has closed. */
    public boolean isHeldBack(QuizQuestion question, Instant now) {
        Long exerciseId = question.exerciseId();
        return exerciseId != null
                && database.read(handle -> handle.select(
                                        "SELECT course_id FROM course_exercise WHERE id = ?", exerciseId)
                                .mapTo(long.class)
                                .findOne())
                        .flatMap(teaching.people.courses::find)
                        .filter(course -> teaching.editing
                                .exercises
                                .find(course, exerciseId)
                                .filter(exercise -> isHeldBack(course, exercise, now))
                                .isPresent())
                        .isPresent();
    }

    public long start(
            Supplier<Person> learner, Course course, List<String> topics, int level, Instant now, Random random) {
        Map<String, Lesson> lessons = teaching.lessons.of(course).stream()
                .collect(Collectors.toMap(CourseQuizzes::topicOf, lesson -> lesson));
        return quizzes.start(
                learner,
                topics,
                id -> Optional.ofNullable(lessons.get(id))
                        .map(lesson -> topic(course, lesson, now))
                        .orElse(new QuizTopic(id, List.of())),
                level,
                now,
                random);
    }

    /** It counts only the course's quiz, and not what these students do by themselves elsewhere on the site. */
    public ClassResult resultOf(Course course, Lesson lesson, List<Member> students) {
        Set<Long> people = students.stream()
                .flatMap(student -> Stream.ofNullable(student.personId()))
                .collect(Collectors.toSet());
        List<Quizzes.Outcome> all = quizzes.outcomes("q.topic = ?", topicOf(lesson)).stream()
                .filter(outcome -> people.contains(outcome.personId()))
                .toList();
        Collection<List<Quizzes.Outcome>> byPerson = all.stream()
                .collect(Collectors.groupingBy(Quizzes.Outcome::personId))
                .values();
        Optional<String> mostMissed = all.stream()
                .filter(outcome -> !outcome.correct())
                .flatMap(outcome -> Stream.ofNullable(outcome.exerciseId()))
                .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .flatMap(most -> teaching.editing.exercises.find(course, most.getKey()))
                .map(CourseExercise::title);
        return new ClassResult(
                byPerson.size(),
                (int) byPerson.stream()
                        .filter(own ->
                                Quizzes.masteryAfter(own).values().stream().anyMatch(Mastery::isMastered))
                        .count(),
                all.size(),
                (int) all.stream().filter(Quizzes.Outcome::correct).count(),
                mostMissed.orElse(null));
    }
}
