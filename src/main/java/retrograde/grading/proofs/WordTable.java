package retrograde.grading.proofs;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import retrograde.automata.Word;

/** A certificate as a table, with a row for each prefix. The caption is plain text. */
public record WordTable(List<Word> rows, List<Word> columns, List<List<String>> cells, String caption) {
    static WordTable of(
            List<Word> rows, List<Word> columns, BiFunction<Integer, Integer, String> cell, String caption) {
        return new WordTable(
                rows,
                columns,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> IntStream.range(0, columns.size())
                                .mapToObj(column -> cell.apply(row, column))
                                .toList())
                        .toList(),
                caption);
    }
}
