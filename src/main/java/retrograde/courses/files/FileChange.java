package retrograde.courses.files;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one file of a folder stands to what the site has under its name.
 *
 * @param site absent if the file is new
 */
public record FileChange(CourseFile file, Optional<CourseFile> site, Status status) {
    private static final int MAX_LINES = 12;

    public enum Status {
        NEW("New"),
        CHANGED("Changed"),
        CONFLICT("In conflict with an edit on the site"),
        SITE_IS_NEWER("Edited on the site only"),
        SAME("The same");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What is known of a file's past. Each is a checksum, or else empty. */
    record History(String exported, String importedFile, String importedSite) {
        static final History NONE = new History("", "", "");
    }

    /** The export's checksum is the folder's own if it has one, since the site may have been exported again since. */
    static FileChange of(
            CourseFile file, Optional<CourseFile> site, History history, Optional<String> checksumInFolder) {
        if (site.isEmpty()) {
            return new FileChange(file, site, Status.NEW);
        }
        String ofFile = file.checksum();
        String ofSite = site.get().checksum();
        String exported = checksumInFolder.orElse(history.exported);
        if (ofFile.equals(ofSite) || (ofFile.equals(history.importedFile) && ofSite.equals(history.importedSite))) {
            return new FileChange(file, site, Status.SAME);
        }
        if (ofSite.equals(exported) || ofSite.equals(history.importedSite)) {
            return new FileChange(file, site, Status.CHANGED);
        }
        return new FileChange(
                file,
                site,
                ofFile.equals(exported) || ofFile.equals(history.importedFile)
                        ? Status.SITE_IS_NEWER
                        : Status.CONFLICT);
    }

    /** Whether it is imported without being asked for by name. Nothing that would undo an edit on the site is. */
    public boolean isTakenByDefault() {
        return status == Status.NEW || status == Status.CHANGED;
    }

    /** The first lines that only one side has, marked − for the site's and + for the file's. */
    public String difference() {
        return site.map(old -> {
                    List<String> lines = Stream.concat(onlyIn(old, file, "− "), onlyIn(file, old, "+ "))
                            .toList();
                    return lines.isEmpty() ? "Lines are moved or repeated." : String.join("\n", lines);
                })
                .orElse("");
    }

    private static Stream<String> onlyIn(CourseFile one, CourseFile other, String mark) {
        Set<String> others = linesOf(other).collect(Collectors.toSet());
        List<String> lines = linesOf(one)
                .filter(line -> !others.contains(line))
                .distinct()
                .map(line -> mark + line)
                .toList();
        return Stream.concat(
                lines.stream().limit(MAX_LINES), lines.size() > MAX_LINES ? Stream.of(mark + "…") : Stream.empty());
    }

    private static Stream<String> linesOf(CourseFile file) {
        return Stream.of(file.text(), file.draft(), file.term().isEmpty() ? "" : "The term starts on " + file.term())
                .flatMap(String::lines);
    }
}
