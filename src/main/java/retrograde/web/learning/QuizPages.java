package retrograde.web.learning;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import retrograde.answers.Answer;
import retrograde.courses.assignments.Disclosure;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.grading.Grade;
import retrograde.study.CourseQuizzes;
import retrograde.study.Drafts;
import retrograde.study.LearningProgress;
import retrograde.study.QuizQuestion;
import retrograde.study.Quizzes;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.Illustrator;
import retrograde.web.answers.Solutions;
import retrograde.web.answers.WordTables;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

public final class QuizPages {
    static final int HARDEST = 3;

    /** A question among those of its quiz. */
    private record Place(List<QuizQuestion> quiz, QuizQuestion question) {}

    /** A line of the summary. */
    public record Result(QuizQuestion question, String title, LessonLink topic) {}

    /** The lesson that a question is from, and the page that lists it. */
    public record LessonLink(String title, String address, String listAddress) {}

    /** Stands for a question that an assignment has since come to ask. */
    @Template("learning/quiz-held-back")
    public record HeldBackModel(long quizId) {}

    /** The topics are suggested by id. */
    @Template("learning/quiz-setup")
    public record QuizSetupModel(
            List<LearningProgress.Stage> stages, List<String> suggested, Optional<Long> unfinished) {
        public List<String> levels() {
            return List.of("First steps", "Intermediate", "Hard");
        }
    }

    @Template("learning/quiz-question")
    public record QuizQuestionModel(
            List<QuizQuestion> quiz,
            QuizQuestion question,
            Exercise exercise,
            Optional<LessonLink> topic,
            AnswerBox box,
            Optional<FeedbackView> feedback,
            Optional<String> solution) {
        public String listAddress() {
            return topic.map(LessonLink::listAddress).orElse("/learn");
        }

        public String onwardLabel() {
            return quiz.stream().allMatch(QuizQuestion::isAnswered) ? "See the summary" : "Next question";
        }

        /** The CSS class of a question's dot; empty until it is answered. */
        public String dot(QuizQuestion each) {
            if (!each.isAnswered()) {
                return "";
            }
            return each.correct() ? "right" : "missed";
        }
    }

    @Template("learning/quiz-summary")
    public record QuizSummaryModel(List<Result> results, long right, NextStep next) {
        public String listAddress() {
            return results.stream()
                    .map(result -> result.topic().listAddress())
                    .findFirst()
                    .orElse("/learn");
        }

        public boolean isOfACourse() {
            return !listAddress().equals("/learn");
        }

        public List<LessonLink> missed() {
            return results.stream()
                    .filter(result -> !result.question().correct())
                    .map(Result::topic)
                    .distinct()
                    .toList();
        }
    }

    private final Catalogue catalogue;
    private final Quizzes quizzes;
    private final CourseQuizzes courseQuizzes;
    private final Drafts drafts;
    private final Solutions solutions;
    private final Function<Request, LearningProgress> progressOf;

    public QuizPages(Services services, Solutions solutions) {
        this.catalogue = services.catalogue;
        this.quizzes = services.quizzes;
        this.courseQuizzes = services.courseQuizzes;
        this.drafts = services.drafts;
        this.solutions = solutions;
        this.progressOf = request -> services.progressOf(request.person(), request.arrivedAt());
    }

    public void register(Routes routes) {
        Access<List<QuizQuestion>> own = Access.ANYONE.then((request, anyone) -> request.person()
                .map(person -> quizzes.questions(person, request.id("quiz")))
                .filter(questions -> !questions.isEmpty()));
        Access<Place> place = own.then((request, quiz) -> quiz.stream()
                .filter(question -> question.place() == request.id("place"))
                .findFirst()
                .map(question -> new Place(quiz, question)));
        routes.form("/quiz", Access.ANYONE, (request, anyone) -> setUp(request), (request, anyone) -> start(request));
        routes.get("/quiz/{quiz}", own, this::resume);
        routes.form("/quiz/{quiz}/{place}", place, this::question, this::answer);
        routes.post("/quiz/{quiz}/{place}/table", place, this::table);
    }

    private Page setUp(Request request) {
        List<LearningProgress.Stage> stages = progressOf.apply(request).stages();
        List<String> suggested = request.query("topics").isEmpty()
                ? stages.stream()
                        .filter(stage -> stage.read() || stage.due())
                        .map(stage -> stage.topic().id())
                        .toList()
                : List.of(request.query("topics").split(",", -1));
        return LessonPages.page(
                "Quiz",
                new QuizSetupModel(
                        stages,
                        suggested.isEmpty() ? List.of(stages.get(0).topic().id()) : suggested,
                        request.person().flatMap(quizzes::unfinished)));
    }

    private Reply start(Request request) {
        int level = request.form().integer("level", "The level", 1, HARDEST).orElse(1);
        return Reply.redirect("/quiz/"
                + quizzes.start(
                        request::learner, request.form().all("topic"), level, request.arrivedAt(), new Random()));
    }

    private Optional<LessonLink> lessonOf(QuizQuestion question) {
        return catalogue
                .topic(question.topic())
                .map(topic -> new LessonLink(topic.title(), "/learn/" + topic.id(), "/learn"))
                .or(() -> courseQuizzes
                        .courseOf(question)
                        .map(course -> "/courses/" + course.id() + "/lessons")
                        .flatMap(list -> courseQuizzes
                                .lessonOf(question)
                                .map(lesson -> new LessonLink(lesson.title(), list + "/" + lesson.id(), list))));
    }

    private Reply resume(Request request, List<QuizQuestion> whole) {
        List<QuizQuestion> quiz = whole.stream()
                .filter(question -> !courseQuizzes.isHeldBack(question, request.arrivedAt()))
                .toList();
        Optional<QuizQuestion> open =
                quiz.stream().filter(question -> !question.isAnswered()).findFirst();
        if (open.isPresent()) {
            return Reply.redirect(address(open.get()));
        }
        List<Result> results = quiz.stream()
                .flatMap(question ->
                        lessonOf(question)
                                .map(topic ->
                                        new Result(question, question.exercise().title(), topic))
                                .stream())
                .toList();
        long right = quiz.stream().filter(QuizQuestion::correct).count();
        return LessonPages.page(
                "Your quiz",
                new QuizSummaryModel(
                        results, right, NextStep.of(progressOf.apply(request).next())));
    }

    private Page question(Request request, Place place) {
        QuizQuestion question = place.question();
        if (courseQuizzes.isHeldBack(question, request.arrivedAt())) {
            return LessonPages.page("Question " + question.place(), new HeldBackModel(question.quizId()));
        }
        Exercise exercise = question.exercise();
        Optional<Answer> given = Optional.of(question.answer()).filter(answer -> answer.bytes().length > 0);
        Optional<Grade> grade = Optional.ofNullable(question.grade());
        String draftKey = "quiz:" + question.quizId() + ":" + question.place();
        return LessonPages.page(
                "Question " + question.place(),
                new QuizQuestionModel(
                        place.quiz(),
                        question,
                        exercise,
                        lessonOf(question),
                        AnswerBox.of(exercise, request.form(), given, draftKey).withDrafts(drafts, request),
                        given.flatMap(answer -> grade.map(known -> FeedbackView.of(
                                exercise, answer, known, Disclosure.Feedback.FULL, Illustrator.RUNNABLE))),
                        grade.map(known -> solutions.of(exercise))));
    }

    private Reply table(Request request, Place place) {
        if (courseQuizzes.isHeldBack(place.question(), request.arrivedAt())) {
            throw Problem.forbidden("This question is held back for now.");
        }
        return WordTables.fragment(place.question().exercise(), request.form());
    }

    private Reply answer(Request request, Place place) {
        QuizQuestion question = place.question();
        if (courseQuizzes.isHeldBack(question, request.arrivedAt())) {
            return Reply.redirect(address(question));
        }
        request.reserveStorage();
        if (request.form().has("pass")) {
            quizzes.passOver(question, request.arrivedAt());
        } else {
            quizzes.answer(question, AnswerBox.read(question.exercise(), request.form()), request.arrivedAt());
        }
        return Reply.redirect(address(question) + "#outcome");
    }

    private static String address(QuizQuestion question) {
        return "/quiz/" + question.quizId() + "/" + question.place();
    }
}
