package retrograde.web.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.web.http.JsonText;

/**
 * One question of a form as the page lays it out: a single field, or a table of them.
 *
 * @param number what feedback calls the question; null where it goes by no number
 * @param label inline Markdown
 * @param columns empty unless it is a table
 */
public record FieldGroup(@Nullable String number, String label, List<String> columns, List<Row> rows) {
    public record Row(String heading, List<AnswerForm.Field> fields) {}

    static List<FieldGroup> of(AnswerForm form) {
        Map<String, List<AnswerForm.Field>> groups = form.fields().stream()
                .collect(Collectors.groupingBy(
                        field -> field.name().replaceFirst("\\..*", ""), LinkedHashMap::new, Collectors.toList()));
        boolean numbered = groups.size() > 1
                && form.subject().isEmpty()
                && form.fields().stream()
                        .allMatch(field -> field.name().matches("[\\d.]+")
                                && !field.label().startsWith("Cell"));
        return groups.entrySet().stream()
                .map(group -> of(numbered ? group.getKey() + "." : null, group.getValue()))
                .toList();
    }

    private static FieldGroup of(@Nullable String number, List<AnswerForm.Field> fields) {
        List<AnswerForm.Cell> cells =
                fields.stream().flatMap(field -> field.look().cell().stream()).toList();
        if (cells.isEmpty()) {
            return new FieldGroup(number, fields.get(0).label(), List.of(), List.of(new Row("", fields)));
        }
        List<String> columns =
                cells.stream().map(AnswerForm.Cell::column).distinct().toList();
        return new FieldGroup(
                number,
                cells.get(0).table(),
                columns,
                IntStream.iterate(0, first -> first < cells.size(), first -> first + columns.size())
                        .mapToObj(
                                first -> new Row(cells.get(first).row(), fields.subList(first, first + columns.size())))
                        .toList());
    }

    /** The only field, or the first of a table. */
    public AnswerForm.Field field() {
        return rows.get(0).fields().get(0);
    }

    /** A table's cells are always typed, so it lists what can be picked elsewhere. */
    public String hint() {
        return isTable() && !field().options().isEmpty()
                ? field().options().stream()
                        .map(AnswerForm.Option::value)
                        .collect(Collectors.joining(" or ", "Write ", "."))
                : (isTable() ? "In each cell: " : "") + field().look().hint();
    }

    public boolean isTable() {
        return !columns.isEmpty();
    }

    public boolean isTyped() {
        return !isTable() && field().options().isEmpty();
    }

    public boolean isPicked() {
        return !isTable() && !isTyped() && !field().look().isOrdered();
    }

    /** What a script needs to let the student tap states, as JSON. */
    public @Nullable String tapping() {
        return field().look().tapping().map(JsonText::of).orElse(null);
    }
}
