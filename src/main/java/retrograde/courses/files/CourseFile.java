package retrograde.courses.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import retrograde.accounts.Tokens;

/**
 * One exercise, lesson or assignment as text.
 *
 * @param text of an exercise, the published version, which is empty if there is none
 * @param draft an exercise's unpublished text; otherwise empty
 * @param term the day from which its dates count; empty for an exercise
 */
public record CourseFile(Sort sort, String id, String path, String text, String draft, String term) {
    /** In the order in which they are imported, since the later ones name exercises. */
    public enum Sort {
        EXERCISE("exercises", ".yaml", "course_exercise"),
        LESSON("lessons", ".md", "lesson"),
        ASSIGNMENT("assignments", ".yaml", "assignment");

        final String folder;
        final String extension;
        final String table;

        Sort(String folder, String extension, String table) {
            this.folder = folder;
            this.extension = extension;
            this.table = table;
        }
    }

    static final String DRAFTS = "drafts/";
    private static final int MAX_ID_LENGTH = 60;

    static CourseFile of(Sort sort, String id, String text, String draft, String term) {
        return new CourseFile(sort, id, sort.folder + "/" + id + sort.extension, text, draft, term);
    }

    /** The same wherever in its folder the file lies. */
    public String key() {
        return sort.folder + "/" + id;
    }

    /** Git may give a file other line breaks, which is no change. */
    String checksum() {
        return Tokens.hash(String.join("\0", text, draft, term).replace("\r\n", "\n"))
                .substring(0, 16);
    }

    CourseFile withId(String other) {
        return new CourseFile(sort, other, path, text, draft, term);
    }

    /** A plain name for something with this title. */
    public static String idFor(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String id = plain.substring(0, Math.min(plain.length(), MAX_ID_LENGTH)).replaceAll("^-|-$", "");
        return id.isEmpty() ? "untitled" : id;
    }

    /** The id, or else the first free one of id-2, id-3 and so on. */
    static String firstFree(String id, Predicate<String> isFree) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? id : id + "-" + number)
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }
}
