package retrograde.web.authoring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.courses.assignments.CourseExercise;
import retrograde.courses.editing.CourseExercises;
import retrograde.courses.people.Member;
import retrograde.exercises.kinds.Kind;
import retrograde.web.courses.CourseModel;
import retrograde.web.http.Basis;
import retrograde.web.http.Template;

/**
 * The page on which an exercise is written.
 *
 * @param saved the exercise as it is stored; empty for a new one
 *
 * @param preview empty while nothing has been written
 * @param notes on how an uploaded automaton was read
 */
@Template("authoring/editor")
public record AuthoringModel(
        Member reader,
        Optional<CourseExercise> saved,
        Basis basis,
        List<CourseExercises.Publication> publications,
        ExerciseDraft draft,
        boolean asYaml,
        Optional<ExercisePreview> preview,
        List<String> notes)
        implements CourseModel {
    public boolean offersOtherKinds() {
        return preview.isEmpty() && saved.isEmpty();
    }

    public List<Kind> kindsOfPart() {
        return Stream.of(Kind.values()).filter(kind -> kind != Kind.PARTS).toList();
    }

    /** The fields that are always on show. */
    public List<KeyField> basics() {
        return draft.fields().stream().takeWhile(AuthoringModel::isNotLevel).toList();
    }

    /** The fields that are folded away. */
    public List<KeyField> extras() {
        return draft.fields().stream().dropWhile(AuthoringModel::isNotLevel).toList();
    }

    private static boolean isNotLevel(KeyField field) {
        return !field.key().name().equals("level");
    }
}
