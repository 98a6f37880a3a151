package retrograde.cli.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.NotationException;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.formats.core.InputException;

/** What a command has to say about one file, both as JSON fields and as lines for a person. */
public final class Report {
    static final int SUCCESS = 0;
    static final int NEGATIVE = 1;
    public static final int BAD_INPUT = 2;
    static final int LIMIT = 3;

    private final int status;
    private final String headline;
    private final List<String> details = new ArrayList<>();
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    private Report(int status, String headline) {
        this.status = status;
        this.headline = headline;
    }

    public static Report of(boolean success, String headline) {
        return new Report(success ? SUCCESS : NEGATIVE, headline);
    }

    /** The work's own report, or one for the error that stopped it. */
    public static Report attempt(Supplier<Report> work) {
        try {
            return work.get();
        } catch (InputException | NotationException | UnsettledException unreadable) {
            return error(BAD_INPUT, String.valueOf(unreadable.getMessage()));
        } catch (LimitExceededException tooLarge) {
            return error(LIMIT, String.valueOf(tooLarge.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            return error(LIMIT, "This is too large: it needs more memory than Java was given (see java -Xmx).");
        }
    }

    private static Report error(int status, String message) {
        Map<String, String> error = new LinkedHashMap<>();
        error.put("kind", status == LIMIT ? "limit" : "input");
        error.put("message", message);
        return new Report(status, message).with("error", error);
    }

    public Report with(String field, @Nullable Object value) {
        fields.put(field, value);
        return this;
    }

    public Report detail(String line) {
        details.add(line);
        return this;
    }

    public Report notes(List<String> notes) {
        notes.forEach(note -> detail("Note: " + note));
        return with("notes", notes);
    }

    public int status() {
        return status;
    }

    public boolean isError() {
        return status >= BAD_INPUT;
    }

    public String headline() {
        return headline;
    }

    public List<String> details() {
        return details;
    }

    public Map<String, @Nullable Object> fields() {
        return fields;
    }
}
