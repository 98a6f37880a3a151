package retrograde.exercises.fields;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table whose answers the author gives. All its cells are fields of one type. */
final class StatedTable {
    private StatedTable() {}

    static ShortQuestion read(QuestionKeys keys) {
        List<String> rows = keys.entries().list("rows");
        List<String> columns = keys.entries().list("columns");
        List<List<String>> answers = keys.answer(text -> Stream.of(text.split("\\R|;(?![^\\[]*])", -1))
                .filter(row -> !row.isBlank())
                .map(row -> Stream.of(row.split("\\|", -1)).map(String::strip).toList())
                .toList());
        if (answers.size() != rows.size()
                || answers.stream().anyMatch(row -> row.size() != columns.size() || row.contains(""))) {
            throw keys.entries()
                    .problem(
                            "answer",
                            "Expected an answer for each of the “rows” and “columns”, with | between cells, and ; or a new line between rows.");
        }
        Function<QuestionKeys, ShortQuestion> cell = QuestionType.withId(
                        keys.entries().oneOf(QuestionKeys.CELLS))
                .orElseThrow()
                .reader();
        return ShortQuestion.table(
                "",
                rows,
                columns,
                (row, column) -> cell.apply(keys.forCell(answers.get(row).get(column)))
                        .cells()
                        .get(0)
                        .field());
    }
}
