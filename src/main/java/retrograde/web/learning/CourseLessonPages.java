package retrograde.web.learning;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.lessons.CourseLessons;
import retrograde.courses.lessons.Lesson;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;
import retrograde.courses.people.Members;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Topic;
import retrograde.study.CourseQuizzes;
import retrograde.study.Mastery;
import retrograde.study.Quizzes;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.TimeFields;
import retrograde.web.http.Access;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** A course's lessons: the list with its quiz, each lesson, and the form in which an instructor writes one. */
public final class CourseLessonPages {
    private static final String LESSONS = COURSE + "/lessons";

    /** A lesson in the list. The result is for staff. */
    public record Listed(
            Lesson lesson,
            boolean isOpen,
            boolean hasQuiz,
            Mastery mastery,
            boolean isDue,
            CourseQuizzes.@Nullable ClassResult result) {
        public String topic() {
            return CourseQuizzes.topicOf(lesson);
        }
    }

    @Template("learning/course-lessons")
    public record ListModel(Member reader, List<Listed> lessons, List<Topic> bundled) implements CourseModel {
        public List<Listed> quizzed() {
            return lessons.stream().filter(Listed::hasQuiz).toList();
        }

        /** Those that the class has answered questions on, the hardest first. */
        public List<Listed> byDifficulty() {
            return lessons.stream()
                    .filter(listed -> listed.result != null && listed.result.answers() > 0)
                    .sorted(Comparator.comparingDouble(
                            listed -> Objects.requireNonNull(listed.result).shareRight()))
                    .toList();
        }

        public boolean hasLevels() {
            return quizzed().stream()
                    .anyMatch(listed -> !listed.lesson.bundledTopic().isEmpty());
        }
    }

    @Template("learning/course-lesson")
    public record ReadModel(
            Member reader, Lesson lesson, boolean isOpen, boolean hasQuiz, boolean isAsBundled, Optional<Lesson> next)
            implements CourseModel {
        public String topic() {
            return CourseQuizzes.topicOf(lesson);
        }
    }

    /** {@code text} is what the preview shows, which may not be saved yet. */
    @Template("learning/lesson-form")
    public record FormModel(
            Member reader, Lesson lesson, String text, List<CourseExercise> exercises, List<Topic> bundled)
            implements CourseModel {
        public Basis basis() {
            return basisOf(lesson, course());
        }

        public String opens() {
            return lesson.opensAt() == null
                    ? ""
                    : course().localTime(lesson.opensAt()).toString();
        }
    }

    /** The preview alone, which a script fetches as the author types. */
    @Template("learning/lesson-preview")
    public record LessonPreviewModel(String text) {}

    private final CourseLessons lessons;
    private final CourseQuizzes courseQuizzes;
    private final Quizzes quizzes;
    private final CourseExercises exercises;
    private final Members members;
    private final Catalogue catalogue;
    private final CourseAccess access;
    private final CourseForms forms;

    public CourseLessonPages(Services services) {
        this.lessons = services.teaching.lessons;
        this.courseQuizzes = services.courseQuizzes;
        this.quizzes = services.quizzes;
        this.exercises = services.teaching.editing.exercises;
        this.members = services.teaching.people.members;
        this.catalogue = services.catalogue;
        this.access = new CourseAccess(services.teaching);
        this.forms = new CourseForms(services.teaching);
    }

    public void register(Routes routes) {
        Access<Within<Lesson>> unsaved = access.instructor.then((request, instructor) -> Optional.of(
                new Within<>(instructor, new Lesson(0, nextPosition(instructor), "", "", null, "", List.of()))));
        routes.get(LESSONS, access.member, this::list);
        routes.post(LESSONS + "/quiz", access.member, this::startQuiz, this::list);
        forms.post(routes, LESSONS + "/adopt", access.instructor, this::adopt, this::list);
        routes.post(
                LESSONS + "/preview",
                access.instructor,
                request -> Page.fragment(new LessonPreviewModel(request.form().text("text"))));
        routes.get(LESSONS + "/new", unsaved, this::form);
        forms.post(routes, LESSONS + "/new", unsaved, this::save, this::form);
        routes.get(LESSONS + "/{lesson}", lesson(access.member), this::read);
        routes.get(LESSONS + "/{lesson}/edit", lesson(access.instructor), this::form);
        forms.post(routes, LESSONS + "/{lesson}/edit", lesson(access.instructor), this::save, this::form);
        forms.post(routes, LESSONS + "/{lesson}/delete", lesson(access.instructor), this::delete, this::form);
    }

    /** To a student, a lesson that has not been released does not exist. */
    private Access<Within<Lesson>> lesson(Access<Member> who) {
        return who.then((request, reader) -> lessons.find(reader.course(), request.id("lesson"))
                .filter(lesson -> maySee(request, reader, lesson))
                .map(lesson -> new Within<>(reader, lesson)));
    }

    private static boolean maySee(Request request, Member reader, Lesson lesson) {
        return reader.isStaff() || lesson.isOpen(request.arrivedAt());
    }

    private int nextPosition(Member instructor) {
        return Math.min(
                1000,
                lessons.of(instructor.course()).stream()
                                .mapToInt(Lesson::position)
                                .max()
                                .orElse(0)
                        + 1);
    }

    private boolean hasQuiz(Request request, Member reader, Lesson lesson) {
        return !courseQuizzes
                .topic(reader.course(), lesson, request.arrivedAt())
                .sources()
                .isEmpty();
    }

    private static <M extends Record & CourseModel> Page page(String title, M model) {
        return CourseFrame.page(title, model).stylesheet("/css/learning.css");
    }

    private Page list(Request request, Member reader) {
        Instant now = request.arrivedAt();
        Map<String, Mastery> mastery = quizzes.mastery(request.account().orElseThrow());
        List<Member> students = reader.isStaff() ? members.studentsOf(reader) : List.of();
        List<Listed> listed = lessons.of(reader.course()).stream()
                .filter(lesson -> maySee(request, reader, lesson))
                .map(lesson -> {
                    Mastery own = mastery.getOrDefault(CourseQuizzes.topicOf(lesson), Mastery.NONE);
                    return new Listed(
                            lesson,
                            lesson.isOpen(now),
                            hasQuiz(request, reader, lesson),
                            own,
                            own.isDue(now),
                            reader.isStaff() ? courseQuizzes.resultOf(reader.course(), lesson, students) : null);
                })
                .toList();
        return page("Lessons", new ListModel(reader, listed, catalogue.topics()));
    }

    private Page read(Request request, Within<Lesson> at) {
        Lesson lesson = at.subject();
        Optional<Lesson> next = lessons.of(at.course()).stream()
                .filter(each -> maySee(request, at.reader(), each))
                .dropWhile(each -> each.id() != lesson.id())
                .skip(1)
                .findFirst();
        return page(
                lesson.title(),
                new ReadModel(
                        at.reader(),
                        lesson,
                        lesson.isOpen(request.arrivedAt()),
                        hasQuiz(request, at.reader(), lesson),
                        catalogue.topics().stream()
                                .anyMatch(topic ->
                                        topic.lesson().equals(lesson.text().strip())),
                        next));
    }

    private Reply startQuiz(Request request, Member reader) {
        int level = request.form()
                .integer("level", "The level", 1, QuizPages.HARDEST)
                .orElse(1);
        return Reply.redirect("/quiz/"
                + courseQuizzes.start(
                        request::learner,
                        reader.course(),
                        request.form().all("topic"),
                        level,
                        request.arrivedAt(),
                        new Random()));
    }

    private Reply adopt(Request request, Member instructor) {
        List<Topic> chosen = catalogue.topics().stream()
                .filter(topic -> request.form().all("bundled").contains(topic.id()))
                .toList();
        if (chosen.isEmpty()) {
            throw new RefusedException("Tick at least one lesson.");
        }
        chosen.forEach(topic -> lessons.save(
                instructor.course(),
                new Lesson(
                        0,
                        nextPosition(instructor),
                        topic.title(),
                        topic.lesson(),
                        request.arrivedAt(),
                        topic.id(),
                        List.of())));
        return CourseFrame.redirect(
                instructor, "/lessons", "Adopted and released. Edit a lesson to change its text or its date.");
    }

    private static Basis basisOf(Lesson stored, Course course) {
        return stored.id() == 0 ? Basis.of("") : Basis.of("", stored, course.timeZone());
    }

    private Page form(Request request, Within<Lesson> at) {
        Lesson lesson = at.subject();
        List<CourseExercise> offered = exercises.of(at.course()).stream()
                .filter(exercise -> courseQuizzes.suitsAQuiz(exercise)
                        || lesson.exerciseIds().contains(exercise.id()))
                .toList();
        return page(
                        lesson.id() == 0 ? "New lesson" : lesson.title(),
                        new FormModel(
                                at.reader(),
                                lesson,
                                request.form().value("text", lesson.text()),
                                offered,
                                catalogue.topics()))
                .script("/js/authoring.js")
                .script("/js/unsaved.js");
    }

    private Reply save(Request request, Within<Lesson> at) {
        Form form = request.form();
        if (form.has("preview")) {
            return form(request, at);
        }
        basisOf(at.subject(), at.course()).check(form, "This lesson", "");
        long id = lessons.save(
                at.course(),
                new Lesson(
                        at.subject().id(),
                        form.integer("position", "The lesson's place", 0, 1000)
                                .orElse(at.subject().position()),
                        form.text("title"),
                        form.text("text"),
                        TimeFields.instant(form, "opens", "The release date", at.course())
                                .orElse(null),
                        form.text("generated"),
                        List.copyOf(form.ids("exercise"))));
        return CourseFrame.redirect(at.reader(), "/lessons/" + id, "The lesson is saved.");
    }

    private Reply delete(Request request, Within<Lesson> at) {
        lessons.delete(at.subject());
        return CourseFrame.redirect(at.reader(), "/lessons", "The lesson is deleted.");
    }
}
