package retrograde.web.answers;

import java.util.Optional;
import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.Exercise;
import retrograde.formats.core.InputException;
import retrograde.formats.core.XmlText;
import retrograde.grading.proofs.WordTable;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Template;

/** The table that the words of a lower bound make, as HTML. */
public final class WordTables {
    /** What a page shows beside the fields while the student types. */
    @Template("word-table")
    public record WordTableModel(String table, String problem) {}

    /** As for the editor, which also asks at every pause in typing. */
    private static final long STEPS = 20_000_000;

    private WordTables() {}

    /** For an answer form that is posted to its own address with {@code /table} added. Nothing is stored. */
    public static Page fragment(Exercise exercise, Form sent) {
        try {
            Optional<WordTable> table = exercise.form().hasTable()
                    ? exercise.table(PostedAnswer.read(exercise.form(), sent).bytes(), Budget.of(STEPS))
                    : Optional.empty();
            return Page.fragment(new WordTableModel(table.map(WordTables::html).orElse(""), ""));
        } catch (InputException | LimitExceededException unfinished) {
            return Page.fragment(new WordTableModel("", String.valueOf(unfinished.getMessage())));
        }
    }

    /** Empty unless the answer makes a table. */
    static String of(Exercise exercise, Answer answer) {
        try {
            return exercise.table(answer.bytes(), Budget.of(STEPS))
                    .map(WordTables::html)
                    .orElse("");
        } catch (InputException | LimitExceededException unreadable) {
            return "";
        }
    }

    public static String html(WordTable table) {
        StringBuilder html = new StringBuilder(
                "<figure class=\"coefficients\"><div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Table of the words\"><table><thead><tr><td></td>");
        table.columns().forEach(word -> html.append(cell("th", " scope=\"col\"", word)));
        html.append("</tr></thead><tbody>");
        for (int row = 0; row < table.rows().size(); row++) {
            html.append("<tr>").append(cell("th", " scope=\"row\"", table.rows().get(row)));
            table.cells().get(row).forEach(content -> html.append(cell("td", "", content)));
            html.append("</tr>");
        }
        return html.append("</tbody></table></div>")
                .append(cell("figcaption", "", table.caption()))
                .append("</figure>")
                .toString();
    }

    public static String cell(String tag, String attributes, Object content) {
        return "<" + tag + attributes + ">" + XmlText.escape(content.toString()) + "</" + tag + ">";
    }
}
