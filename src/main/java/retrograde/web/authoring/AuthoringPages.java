package retrograde.web.authoring;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import retrograde.accounts.RefusedException;
import retrograde.answers.ExerciseVersions;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.people.Member;
import retrograde.courses.regrades.Regrading;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.Kind;
import retrograde.formats.core.InputException;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.ToolWarnings;
import retrograde.web.http.Access;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** The page on which an exercise is written, previewed and published. */
final class AuthoringPages {

    /** The preview alone, which a script fetches as the author types. */
    @Template("authoring/preview")
    public record PreviewModel(ExercisePreview preview) {}

    /** The question that a new exercise starts with. */
    @Template("authoring/kinds")
    public record KindsModel(Member reader, List<Kind> kinds) implements CourseModel {}

    private final CourseExercises exercises;
    private final Regrading regrading;
    private final CourseAccess access;
    private final Catalogue catalogue;
    private final ExerciseVersions versions;
    private final ToolWarnings toolWarnings;
    private final CourseForms forms;

    AuthoringPages(Services services) {
        this.forms = new CourseForms(services.teaching);
        this.exercises = services.teaching.editing.exercises;
        this.regrading = services.teaching.regrading;
        this.access = new CourseAccess(services.teaching);
        this.catalogue = services.catalogue;
        this.versions = services.versions;
        this.toolWarnings = new ToolWarnings(services.settings);
    }

    void register(Routes routes) {
        Access<Within<Optional<CourseExercise>>> unsaved =
                request -> new Within<>(access.instructor.admit(request), Optional.empty());
        Access<Within<Optional<CourseExercise>>> saved = access.exercise(access.instructor)
                .then((request, at) -> Optional.of(new Within<>(at.reader(), Optional.of(at.subject()))));
        routes.form(COURSE + "/exercises/new", unsaved, this::show, this::act);
        routes.form(COURSE + "/exercises/{exercise}/edit", saved, this::show, this::act);
        routes.post(
                COURSE + "/exercises/preview",
                access.instructor,
                request -> Page.fragment(new PreviewModel(preview(
                        ExerciseDraft.sent(request.form()), !request.form().has("fields")))));
    }

    private Page show(Request request, Within<Optional<CourseExercise>> at) {
        Form form = request.form();
        if (form.wasSent()) {
            return editor(at, ExerciseDraft.sent(form), !form.has("fields"), List.of());
        }
        if (at.subject().isEmpty()
                && Stream.of("kind", "from", "yaml").map(request::query).allMatch(String::isEmpty)) {
            return CourseFrame.page("New exercise", new KindsModel(at.reader(), List.of(Kind.values())));
        }
        ExerciseDraft draft = at.subject()
                .map(CourseExercise::draft)
                .or(() -> catalogue.exercise(request.query("from")).map(Exercise::source))
                .map(ExerciseDraft::new)
                .orElseGet(() ->
                        ExerciseDraft.blank(Kind.withId(request.query("kind")).orElse(Kind.CONSTRUCT)));
        return editor(at, draft, !request.query("yaml").isEmpty(), List.of());
    }

    private Page editor(
            Within<Optional<CourseExercise>> at, ExerciseDraft draft, boolean wantsYaml, List<String> notes) {
        boolean asYaml = wantsYaml || draft.kind().isEmpty();
        boolean isBlank =
                draft.kind().map(ExerciseDraft::blank).filter(draft::equals).isPresent();
        AuthoringModel model = new AuthoringModel(
                at.reader(),
                at.subject(),
                basis(at.subject()),
                at.subject().map(exercises::publications).orElse(List.of()),
                draft,
                asYaml,
                isBlank ? Optional.empty() : Optional.of(preview(draft, asYaml)),
                notes);
        return CourseFrame.page(at.subject().map(CourseExercise::title).orElse("New exercise"), model)
                .script("/js/authoring.js")
                .script("/js/unsaved.js");
    }

    private static Basis basis(Optional<CourseExercise> saved) {
        return Basis.of("", saved.map(CourseExercise::draft).orElse(""));
    }

    private ExercisePreview preview(ExerciseDraft draft, boolean asYaml) {
        return ExercisePreview.of(draft, toolWarnings, asYaml);
    }

    private Reply act(Request request, Within<Optional<CourseExercise>> at) {
        Form form = request.form();
        List<String> notes = new ArrayList<>();
        ExerciseDraft draft = ExerciseDraft.sent(form).withUploads(form, notes::add);
        boolean asYaml = !form.has("fields");
        // If there are notes on how an upload was read, show them first and save nothing yet.
        String action = notes.isEmpty() ? form.text("action") : "preview";
        try {
            return switch (action) {
                case "publish" -> {
                    Exercise solvable = exercises.prove(draft.source());
                    yield saving(request, at, () -> publish(at, solvable));
                }
                case "save" ->
                    saving(
                            request,
                            at,
                            () -> CourseFrame.redirect(
                                    at.reader(),
                                    save(at, draft) + "/edit" + (asYaml ? "?yaml=on" : ""),
                                    "Draft saved."));
                case "try" -> {
                    // What is not an exercise yet is refused, so that the author stays at the form.
                    CourseExercises.read(draft.source());
                    yield saving(request, at, () -> CourseFrame.redirect(at.reader(), save(at, draft) + "/try", ""));
                }
                default -> editor(at, draft, action.equals("switch") != asYaml, notes);
            };
        } catch (RefusedException | InputException | LimitExceededException refusal) {
            return editor(at, draft, asYaml, List.of()).refusing(String.valueOf(refusal.getMessage()));
        }
    }

    private Reply saving(Request request, Within<Optional<CourseExercise>> at, Supplier<Reply> save) {
        return forms.once(request, at.course(), () -> {
            Optional<CourseExercise> stored = at.subject()
                    .map(seen -> exercises
                            .find(at.course(), seen.id())
                            .orElseThrow(() -> new RefusedException(
                                    "This exercise has been deleted. Copy your text into a new one.")));
            basis(stored).check(request.form(), "This exercise", List.of());
            return save.get();
        });
    }

    /** Returns the exercise's path within the course. */
    private String save(Within<Optional<CourseExercise>> at, ExerciseDraft draft) {
        at.subject().ifPresent(exercise -> exercises.saveDraft(exercise, draft.source()));
        return "/exercises/"
                + at.subject()
                        .orElseGet(() -> exercises.create(at.course(), draft.source()))
                        .id();
    }

    private Reply publish(Within<Optional<CourseExercise>> at, Exercise solvable) {
        CourseExercise published = at.subject()
                .map(exercise -> exercises.publish(exercise, solvable))
                .orElseGet(() -> exercises.publishNew(at.course(), solvable));
        boolean hasNewParts = at.subject()
                .map(CourseExercise::version)
                .filter(old -> versions.get(old).questions().size()
                        < solvable.questions().size())
                .isPresent();
        String notice = "Version " + published.versionNumber() + " is published."
                + (hasNewParts
                        ? " In an assignment that has answers, a new part is worth 0 points until you give it some there."
                        : "");
        return regrading.progress(regrading.toNewestVersion(published)).outdated() == 0
                ? CourseFrame.redirect(at.reader(), "/exercises", notice)
                : CourseFrame.redirect(
                        at.reader(),
                        "/exercises/" + published.id() + "/regrade",
                        notice + " It grades all answers from now on.");
    }
}
