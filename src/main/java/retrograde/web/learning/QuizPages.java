package retrograde.web.learning;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import retrograde.answers.Answer;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Topic;
import retrograde.grading.Grade;
import retrograde.study.LearningProgress;
import retrograde.study.QuizQuestion;
import retrograde.study.Quizzes;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.Solutions;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

public final class QuizPages {
    private static final int HARDEST = 3;

    /** A question among those of its quiz. */
    private record Place(List<QuizQuestion> quiz, QuizQuestion question) {}

    /** A line of the summary. */
    public record Result(QuizQuestion question, String title, Topic topic) {}

    private final Catalogue catalogue;
    private final Quizzes quizzes;
    private final Solutions solutions;
    private final Function<Request, LearningProgress> progressOf;

    public QuizPages(
            Catalogue catalogue, Quizzes quizzes, Solutions solutions, Function<Request, LearningProgress> progressOf) {
        this.catalogue = catalogue;
        this.quizzes = quizzes;
        this.solutions = solutions;
        this.progressOf = progressOf;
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
    }

    private Page setUp(Request request) {
        List<LearningProgress.Stage> stages = progressOf.apply(request).stages();
        List<String> suggested = request.query("topics").isEmpty()
                ? stages.stream()
                        .filter(stage -> stage.read() || stage.due())
                        .map(stage -> stage.topic().id())
                        .toList()
                : List.of(request.query("topics").split(",", -1));
        return LessonPages.page("quiz-setup", "Quiz")
                .with("stages", stages)
                .with(
                        "suggested",
                        suggested.isEmpty() ? List.of(stages.get(0).topic().id()) : suggested)
                .with("unfinished", request.person().flatMap(quizzes::unfinished));
    }

    private Reply start(Request request) {
        int level = request.form().integer("level", "The level", 1, HARDEST).orElse(1);
        return Reply.redirect("/quiz/"
                + quizzes.start(
                        request::learner, request.form().all("topic"), level, request.arrivedAt(), new Random()));
    }

    private Reply resume(Request request, List<QuizQuestion> quiz) {
        Optional<QuizQuestion> open =
                quiz.stream().filter(question -> !question.isAnswered()).findFirst();
        if (open.isPresent()) {
            return Reply.redirect(address(open.get()));
        }
        List<Result> results = quiz.stream()
                .flatMap(question -> catalogue
                        .topic(question.topic())
                        .map(topic -> new Result(question, question.exercise().title(), topic))
                        .stream())
                .toList();
        return LessonPages.page("quiz-summary", "Your quiz")
                .with("results", results)
                .with("right", quiz.stream().filter(QuizQuestion::correct).count())
                .with(
                        "missed",
                        results.stream()
                                .filter(result -> !result.question().correct())
                                .map(Result::topic)
                                .distinct()
                                .toList())
                .with("next", NextStep.of(progressOf.apply(request).next()));
    }

    private Page question(Request request, Place place) {
        QuizQuestion question = place.question();
        Exercise exercise = question.exercise();
        Optional<Answer> given = Optional.of(question.answer()).filter(answer -> answer.bytes().length > 0);
        Optional<Grade> grade = Optional.ofNullable(question.grade());
        return LessonPages.page("quiz-question", "Question " + question.place())
                .with("quiz", place.quiz())
                .with("question", question)
                .with("exercise", exercise)
                .with("topic", catalogue.topic(question.topic()))
                .with(
                        "box",
                        AnswerBox.of(
                                exercise, request.form(), given, "quiz:" + question.quizId() + ":" + question.place()))
                .with(
                        "feedback",
                        given.flatMap(answer -> grade.map(known -> FeedbackView.full(exercise, answer, known))))
                .with("solution", grade.map(known -> solutions.of(exercise)))
                .with("last", place.quiz().stream().allMatch(QuizQuestion::isAnswered));
    }

    private Reply answer(Request request, Place place) {
        QuizQuestion question = place.question();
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
