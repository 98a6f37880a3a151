package retrograde.web.authoring;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.answers.Attachment;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Questions;
import retrograde.courses.assignments.Variants;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.people.Member;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.Part;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.WordTables;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** Staff see an exercise as a student will, and try any answer. Nothing is stored. */
final class TrialPages {
    /** What is being tried, and the page of the course that it belongs to. */
    private record Trial(Member staff, Exercise exercise, String backPath, String backLabel, boolean isVariant) {}

    /** For a generated question, {@code nextSample} is the seed of another variant of the same family. */
    @Template("authoring/trial")
    public record TrialModel(
            Member reader,
            Exercise whole,
            List<Tried> questions,
            String back,
            String backLabel,
            Optional<Long> nextSample,
            String family)
            implements CourseModel {
        public boolean hasParts() {
            return !whole.parts().isEmpty();
        }
    }

    /** The exercise, or one of its parts. */
    public record Tried(
            Exercise exercise, AnswerBox box, @Nullable FeedbackView feedback, String solution) {
        public @Nullable String part() {
            return exercise.part().map(Part::letter).orElse(null);
        }

        public List<Attachment> files() {
            return List.of();
        }
    }

    private final Questions questions;
    private final CourseAccess access;

    TrialPages(Services services) {
        this.questions = services.teaching.questions;
        this.access = new CourseAccess(services.teaching);
    }

    void register(Routes routes) {
        Access<Trial> draft = access.exercise(access.staff).then((request, at) -> {
            Exercise exercise =
                    ExerciseVariants.numbered(CourseExercises.read(at.subject().draft()), seed(request));
            return Optional.of(
                    at.reader().isInstructor()
                            ? new Trial(
                                    at.reader(),
                                    exercise,
                                    "/exercises/" + at.subject().id() + "/edit",
                                    "Back to editing",
                                    exercise.varies())
                            : new Trial(
                                    at.reader(), exercise, "/exercises", "Back to the exercises", exercise.varies()));
        });
        register(routes, COURSE + "/exercises/{exercise}/try", draft);

        Access<Trial> set = access.question(access.staff).then((request, at) -> {
            Item item = at.subject().item();
            Exercise exercise = questions.wholeSample(item, seed(request));
            return Optional.of(new Trial(
                    at.reader(),
                    exercise,
                    "/assignments/" + item.assignmentId(),
                    "Back to the assignment",
                    questions.varies(item)));
        });
        register(routes, COURSE + "/questions/{item}/preview", set);

        Access<Trial> generated = access.staff.then((request, staff) -> Variants.withId(request.query("of"))
                .map(variants -> new Trial(staff, variants.sample(seed(request)), "", "Back to the course", true)));
        register(routes, COURSE + "/variants", generated);
    }

    private void register(Routes routes, String path, Access<Trial> access) {
        routes.form(path, access, this::show, this::grade);
        routes.post(
                path + "/table",
                access,
                (request, trial) -> WordTables.fragment(tried(request, trial), request.form()));
    }

    private static Exercise tried(Request request, Trial trial) {
        return trial.exercise()
                .question(request.form().text("part"))
                .map(TrialPages::asTried)
                .orElseThrow(() -> new RefusedException("The exercise's parts have changed. Try again."));
    }

    /** No answer is stored here, so a proof about an earlier part is about that part's solution, if it has one. */
    private static Exercise asTried(Exercise question) {
        try {
            return question.aboutTheSolution(Budget.interactive());
        } catch (InputException | LimitExceededException unsolvable) {
            return question;
        }
    }

    private static long seed(Request request) {
        return request.queryNumber("sample").orElse(1L);
    }

    private Page show(Request request, Trial trial) {
        return page(request, trial, Optional.empty());
    }

    private Page grade(Request request, Trial trial) {
        Exercise exercise = tried(request, trial);
        Answer answer = AnswerBox.read(exercise, request.form());
        Grade grade = exercise.grade(answer.bytes(), Budget.interactive());
        return page(request, trial, Optional.of(FeedbackView.full(exercise, answer, grade)));
    }

    private static Page page(Request request, Trial trial, Optional<FeedbackView> feedback) {
        Exercise exercise = trial.exercise();
        return CourseFrame.page(
                exercise.title(),
                new TrialModel(
                        trial.staff(),
                        exercise,
                        exercise.questions().stream()
                                .map(TrialPages::asTried)
                                .map(question -> {
                                    boolean wasTried = question.letter()
                                            .equals(request.form().text("part"));
                                    return new Tried(
                                            question,
                                            AnswerBox.of(
                                                    question,
                                                    wasTried ? request.form() : Form.EMPTY,
                                                    Optional.empty(),
                                                    ""),
                                            wasTried ? feedback.orElse(null) : null,
                                            solution(question));
                                })
                                .toList(),
                        CourseFrame.path(trial.staff(), trial.backPath()),
                        trial.backLabel(),
                        trial.isVariant() ? Optional.of(seed(request) + 1) : Optional.empty(),
                        request.query("of")));
    }

    private static String solution(Exercise exercise) {
        try {
            return exercise.solution(Budget.interactive());
        } catch (InputException | LimitExceededException unsolvable) {
            return "There is none. " + MarkdownText.code(String.valueOf(unsolvable.getMessage()));
        }
    }
}
