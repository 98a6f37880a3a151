package retrograde.web.practice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Part;
import retrograde.exercises.Topic;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.study.Drafts;
import retrograde.study.Practice;
import retrograde.study.PracticeAttempt;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.answers.Solutions;
import retrograde.web.answers.WordTables;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** Practice on a bundled exercise, in the browser and through the API. */
public final class ExercisePages {

    /** {@code next} is the exercise that follows in the catalogue. */
    @Template("practice/exercise")
    public record ExerciseModel(
            Exercise whole, Optional<Topic> topic, List<Practised> questions, Optional<Exercise> next) {
        public boolean hasParts() {
            return !whole.parts().isEmpty();
        }

        public boolean offersNext() {
            return next.isPresent()
                    && questions.stream()
                            .allMatch(question -> question.exercise.isWritten()
                                    || (question.attempt != null
                                            && question.attempt.grade().correct()));
        }
    }

    /**
     * The exercise, or one of its parts.
     *
     * @param awaited the letter of the part that keeps this one hidden
     * @param attempt the one on show
     */
    public record Practised(
            Exercise exercise,
            @Nullable String awaited,
            AnswerBox box,
            List<Practice.Summary> history,
            @Nullable PracticeAttempt attempt,
            @Nullable FeedbackView feedback,
            OptionalInt par,
            @Nullable String solution,
            boolean offersMeanings) {
        public @Nullable String part() {
            return exercise.part().map(Part::letter).orElse(null);
        }

        public boolean wasRevised() {
            return attempt != null && !exercise.isBundledVersion(attempt.version());
        }

        /** Null unless the attempt is correct and the exercise, as it stands, has a par. */
        public @Nullable String sizeAgainstPar() {
            return Optional.ofNullable(attempt)
                    .filter(shown -> par.isPresent() && !wasRevised())
                    .map(PracticeAttempt::states)
                    .map(states -> SizeWording.againstPar(states, par.getAsInt()))
                    .orElse(null);
        }
    }

    /** An optional proof that an attempt's automaton is right. It is checked, and not stored. */
    @Template("practice/meanings")
    public record MeaningsModel(
            Exercise exercise,
            Exercise proof,
            long attempt,
            AnswerBox box,
            @Nullable FeedbackView feedback) {}

    private record Drawn(Exercise exercise, Exercise proof, long attempt) {}

    private final Catalogue catalogue;
    private final Practice practice;
    private final Drafts drafts;
    private final ExerciseVersions versions;
    private final Solutions solutions;

    public ExercisePages(Services services, Solutions solutions) {
        this.catalogue = services.catalogue;
        this.practice = services.practice;
        this.drafts = services.drafts;
        this.versions = services.versions;
        this.solutions = solutions;
    }

    public void register(Routes routes) {
        Access<Exercise> bundled = Access.ANYONE.then((request, anyone) -> catalogue
                .wholeOf(request.path("id"))
                .map(whole -> whole.parts().stream()
                        .filter(part -> part.id().equals(request.path("id")))
                        .findFirst()
                        .orElse(whole)));
        routes.form("/exercises/{id}", bundled, this::show, this::submit);
        routes.get(
                "/exercises/{id}/answers/{attempt}",
                bundled.then((request, exercise) -> attempt(request, exercise, request.id("attempt"))),
                (request, attempt) -> AnswerBox.download(attempt.answer()));
        routes.form(
                "/exercises/{id}/meanings/{attempt}",
                bundled.then((request, exercise) -> attempt(request, exercise, request.id("attempt"))
                        .flatMap(attempt ->
                                proofAbout(exercise, attempt).map(proof -> new Drawn(exercise, proof, attempt.id())))),
                (request, drawn) -> meanings(request, drawn, null),
                ExercisePages::checkMeanings);
        routes.post(
                "/exercises/{id}/table", bundled, (request, exercise) -> WordTables.fragment(exercise, request.form()));
        routes.api("/api/exercises/{id}/grade", bundled, ExercisePages::grade);
    }

    private Page show(Request request, Exercise addressed) {
        Exercise whole = catalogue.wholeOf(addressed.id()).orElseThrow();
        List<Exercise> all = catalogue.exercises();
        return Page.of(
                whole.title(),
                new ExerciseModel(
                        whole,
                        catalogue.topicOf(whole.id()),
                        whole.questions().stream()
                                .map(question -> practised(
                                        request,
                                        whole,
                                        asSet(request, question),
                                        question.id().equals(addressed.id())))
                                .toList(),
                        all.stream().skip(all.indexOf(whole) + 1L).findFirst()));
    }

    private Practised practised(Request request, Exercise whole, Exercise exercise, boolean isAddressed) {
        Form sent = isAddressed ? request.form() : Form.EMPTY;
        List<Practice.Summary> history = history(request, exercise);
        Optional<Long> chosen = request.queryNumber("attempt").filter(id -> isAddressed);
        Optional<PracticeAttempt> shown = chosen.flatMap(id -> attempt(request, exercise, id))
                .or(() -> history.stream().findFirst().flatMap(latest -> attempt(request, exercise, latest.id())));
        Optional<FeedbackView> feedback = shown.filter(attempt -> !sent.wasSent())
                .map(attempt -> FeedbackView.full(versions.get(attempt.version()), attempt.answer(), attempt.grade()));
        AnswerBox box = AnswerBox.of(
                        exercise,
                        sent,
                        shown.flatMap(attempt -> attempt.answer().carried(versions.get(attempt.version()), exercise)),
                        "exercise:" + exercise.id())
                .withDrafts(drafts, request, chosen.isPresent());
        // A part gives nothing away once the earlier one's solution is on offer anyway.
        Optional<Exercise> awaited = exercise.part()
                .flatMap(Part::after)
                .flatMap(whole::question)
                .filter(earlier -> !earlier.isWritten() && !Practice.earnsSolution(history(request, earlier)));
        return new Practised(
                exercise,
                awaited.map(Exercise::letter).orElse(null),
                box,
                history,
                shown.orElse(null),
                feedback.orElse(null),
                catalogue.par(exercise.id()),
                exercise.isWritten() || Practice.earnsSolution(history)
                        ? solutions.of(whole.question(exercise.letter()).orElseThrow())
                        : null,
                shown.flatMap(attempt -> proofAbout(exercise, attempt)).isPresent());
    }

    /** A proof about an earlier part is about the newest right answer to it, or else the newest of all. */
    private Exercise asSet(Request request, Exercise exercise) {
        return exercise.provedPart()
                .flatMap(letter -> catalogue.wholeOf(exercise.id()).flatMap(whole -> whole.question(letter)))
                .flatMap(earlier -> {
                    List<Practice.Summary> history = history(request, earlier);
                    return Stream.concat(history.stream().filter(Practice.Summary::correct), history.stream())
                            .findFirst()
                            .flatMap(chosen -> attempt(request, earlier, chosen.id()));
                })
                .flatMap(attempt -> proofAbout(exercise, attempt))
                .orElse(exercise);
    }

    private Optional<Exercise> proofAbout(Exercise exercise, PracticeAttempt attempt) {
        return exercise.proofAbout(
                versions.get(attempt.version()), attempt.answer().bytes());
    }

    private static Page meanings(Request request, Drawn drawn, @Nullable FeedbackView feedback) {
        return Page.of(
                "What your states mean",
                new MeaningsModel(
                        drawn.exercise(),
                        drawn.proof(),
                        drawn.attempt(),
                        AnswerBox.of(drawn.proof(), request.form(), Optional.empty(), ""),
                        feedback));
    }

    private static Page checkMeanings(Request request, Drawn drawn) {
        Answer answer = AnswerBox.read(drawn.proof(), request.form());
        return meanings(
                request,
                drawn,
                FeedbackView.full(drawn.proof(), answer, drawn.proof().grade(answer.bytes(), Budget.interactive())));
    }

    private List<Practice.Summary> history(Request request, Exercise exercise) {
        return request.person()
                .map(person -> practice.history(person, exercise))
                .orElse(List.of());
    }

    private Optional<PracticeAttempt> attempt(Request request, Exercise exercise, long id) {
        return request.person().flatMap(person -> practice.find(person, exercise, id));
    }

    private Reply submit(Request request, Exercise exercise) {
        if (!exercise.parts().isEmpty()) {
            throw new RefusedException("Answer the parts one at a time.");
        }
        long id = practice.attempt(
                request::learner,
                exercise,
                AnswerBox.read(asSet(request, exercise), request.form()),
                request.arrivedAt());
        return Reply.redirect("/exercises/" + exercise.id() + "?attempt=" + id + "#outcome" + exercise.letter());
    }

    private static Reply grade(Request request, Exercise exercise) {
        try {
            return Reply.json(200, exercise.grade(request.body(), Budget.interactive()));
        } catch (InputException unreadable) {
            throw new Problem(400, "Unreadable", String.valueOf(unreadable.getMessage()));
        } catch (LimitExceededException tooLarge) {
            throw new Problem(413, "Too large", String.valueOf(tooLarge.getMessage()));
        }
    }
}
