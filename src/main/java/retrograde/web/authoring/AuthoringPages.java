package retrograde.web.authoring;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import retrograde.accounts.RefusedException;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.regrades.RegradeScope;
import retrograde.courses.regrades.Regrading;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.Kind;
import retrograde.formats.core.InputException;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.ToolWarnings;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

/** The page on which an exercise is written, previewed and published. */
public final class AuthoringPages {
    private static final String BASIS = "basis";

    /** The preview alone, which a script fetches as the author types. */
    @Template("authoring/preview")
    public record PreviewModel(ExercisePreview preview) {}

    private final CourseExercises exercises;
    private final Regrading regrading;
    private final CourseAccess access;
    private final Catalogue catalogue;
    private final ToolWarnings toolWarnings;

    public AuthoringPages(
            CourseExercises exercises,
            Regrading regrading,
            CourseAccess access,
            Catalogue catalogue,
            ToolWarnings toolWarnings) {
        this.exercises = exercises;
        this.regrading = regrading;
        this.access = access;
        this.catalogue = catalogue;
        this.toolWarnings = toolWarnings;
    }

    public void register(Routes routes) {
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
            return editor(at, ExerciseDraft.sent(form), !form.has("fields"), form.value(BASIS, basis(at)), List.of());
        }
        ExerciseDraft draft = at.subject()
                .map(CourseExercise::draft)
                .or(() -> catalogue.exercise(request.query("from")).map(Exercise::source))
                .map(ExerciseDraft::new)
                .orElseGet(() ->
                        ExerciseDraft.blank(Kind.withId(request.query("kind")).orElse(Kind.CONSTRUCT)));
        return editor(at, draft, !request.query("yaml").isEmpty(), basis(at), List.of());
    }

    private Page editor(
            Within<Optional<CourseExercise>> at,
            ExerciseDraft draft,
            boolean wantsYaml,
            String basis,
            List<String> notes) {
        boolean asYaml = wantsYaml || draft.kind().isEmpty();
        boolean isBlank =
                draft.kind().map(ExerciseDraft::blank).filter(draft::equals).isPresent();
        AuthoringModel model = new AuthoringModel(
                at.reader(),
                at.subject(),
                basis,
                at.subject().map(exercises::publications).orElse(List.of()),
                draft,
                asYaml,
                isBlank ? Optional.empty() : Optional.of(preview(draft, asYaml)),
                notes);
        return CourseFrame.page(at.subject().map(CourseExercise::title).orElse("New exercise"), model)
                .script("/js/authoring.js")
                .script("/js/unsaved.js");
    }

    /** Stands for the saved text, so that a form can tell whether someone else has changed that meanwhile. */
    private static String basis(Within<Optional<CourseExercise>> at) {
        return Integer.toHexString(
                at.subject().map(CourseExercise::draft).orElse("").hashCode());
    }

    private ExercisePreview preview(ExerciseDraft draft, boolean asYaml) {
        ExercisePreview preview = ExercisePreview.of(draft, toolWarnings);
        return asYaml ? preview : preview.withoutLineNumbers();
    }

    private Reply act(Request request, Within<Optional<CourseExercise>> at) {
        Form form = request.form();
        List<String> notes = new ArrayList<>();
        ExerciseDraft draft = ExerciseDraft.sent(form).withUploads(form, notes::add);
        boolean asYaml = !form.has("fields");
        // If there are notes on how an upload was read, show them first and save nothing yet.
        String action = notes.isEmpty() ? form.text("action") : "preview";
        String sentBasis = form.value(BASIS, basis(at));
        if (Set.of("publish", "save", "try").contains(action) && !sentBasis.equals(basis(at))) {
            // The page goes back with the new basis, so that saving a second time replaces the other version.
            return editor(at, draft, asYaml, basis(at), List.of())
                    .refusing(
                            "This exercise was saved from another page after you opened it, so yours is not saved yet. Open it in a new tab to see that version, or save again to replace it.");
        }
        try {
            return switch (action) {
                case "publish" -> publish(at, draft);
                case "save" ->
                    CourseFrame.redirect(
                            at.reader(),
                            "/exercises/" + save(at, draft) + "/edit" + (asYaml ? "?yaml=on" : ""),
                            "Draft saved.");
                case "try" -> saveAndTry(at, draft);
                default -> editor(at, draft, action.equals("switch") != asYaml, sentBasis, notes);
            };
        } catch (RefusedException | InputException | LimitExceededException refusal) {
            return editor(at, draft, asYaml, sentBasis, List.of()).refusing(String.valueOf(refusal.getMessage()));
        }
    }

    private long save(Within<Optional<CourseExercise>> at, ExerciseDraft draft) {
        at.subject().ifPresent(exercise -> exercises.saveDraft(exercise, draft.source()));
        return at.subject()
                .orElseGet(() -> exercises.create(at.course(), draft.source()))
                .id();
    }

    /** What is not an exercise yet is refused, so that the author stays at the form. */
    private Reply saveAndTry(Within<Optional<CourseExercise>> at, ExerciseDraft draft) {
        CourseExercises.read(draft.source());
        return CourseFrame.redirect(at.reader(), "/exercises/" + save(at, draft) + "/try", "");
    }

    private Reply publish(Within<Optional<CourseExercise>> at, ExerciseDraft draft) {
        CourseExercise published = at.subject()
                .map(exercise -> exercises.publish(exercise, draft.source()))
                .orElseGet(() -> exercises.publishNew(at.course(), draft.source()));
        String notice = "Version " + published.versionNumber() + " is published.";
        RegradeScope earlierAnswers = regrading.toNewestVersion(published);
        if (regrading.progress(earlierAnswers).outdated() == 0) {
            return CourseFrame.redirect(at.reader(), "/exercises", notice);
        }
        regrading.prepare(earlierAnswers);
        return CourseFrame.redirect(
                at.reader(),
                "/exercises/" + published.id() + "/regrade",
                notice + " It grades all answers from now on.");
    }
}
