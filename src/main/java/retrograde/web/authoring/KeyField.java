package retrograde.web.authoring;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.exercises.fields.QuestionKeys;
import retrograde.exercises.fields.QuestionType;
import retrograde.exercises.keys.Key;
import retrograde.exercises.keys.Parameters;
import retrograde.web.http.Form;

/**
 * One key of an exercise file as the authoring form holds it: rows of text. Most keys have one row of one cell; hints
 * have a row each, and options and test answers a row of several cells.
 */
public record KeyField(Key key, List<List<String>> rows) {
    private static final String CORRECT = "correct";

    static KeyField ofTree(Key key, @Nullable Object value) {
        if (value instanceof Map<?, ?> map && key.name().equals(Parameters.KEY)) {
            return ofTree(key, Parameters.asLines(map));
        }
        List<?> items = value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
        List<String> texts = items.stream().map(item -> item.toString().strip()).toList();
        Stream<List<String>> rows = switch (key.type()) {
            case OPTIONS, ANSWERS, QUESTIONS, RUBRIC, STEPS -> items.stream().map(item -> cellsOf(key, item));
            case MARKDOWN_LIST -> texts.stream().map(List::of);
            case ANY_OF ->
                texts.stream().flatMap(text -> Stream.of(text.split(",", -1))).map(text -> List.of(choice(key, text)));
            case ONE_OF -> texts.stream().map(text -> List.of(choice(key, text)));
            case FLAG -> texts.stream().filter(KeyField::isTrue).map(text -> List.of("true"));
            case LIST ->
                Stream.of(List.of(
                        String.join(texts.stream().anyMatch(text -> text.contains(",")) ? "\n" : ", ", texts)));
            case LINE, MARKDOWN, AUTOMATON, NUMBER -> Stream.of(List.of(String.join(", ", texts)));
        };
        return withoutBlankRows(key, rows);
    }

    static KeyField ofForm(Key key, Form form) {
        List<List<String>> columns = columnsOf(key).stream()
                .map(column -> form.all(inputName(key, column)))
                .toList();
        int count = columns.stream().mapToInt(List::size).min().orElse(0);
        return withoutBlankRows(
                key,
                IntStream.range(0, count)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.get(row).strip())
                                .toList()));
    }

    private static KeyField withoutBlankRows(Key key, Stream<List<String>> rows) {
        int verdict = columnsOf(key).indexOf(CORRECT);
        return new KeyField(
                key,
                rows.filter(row -> IntStream.range(0, row.size())
                                .anyMatch(i -> i != verdict && !row.get(i).isEmpty()))
                        .toList());
    }

    private static List<String> cellsOf(Key key, Object item) {
        Map<?, ?> entry = item instanceof Map<?, ?> map ? map : Map.of();
        return columnsOf(key).stream()
                .map(column -> {
                    String text = entry.get(column) instanceof List<?> list
                            ? list.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            : Objects.toString(entry.get(column), "").strip();
                    return column.equals(CORRECT) ? Boolean.toString(isTrue(text)) : text;
                })
                .toList();
    }

    private static boolean isTrue(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("yes");
    }

    private static String choice(Key key, String text) {
        return key.choices().stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElse(text.strip());
    }

    private static List<String> columnsOf(Key key) {
        return switch (key.type()) {
            case OPTIONS -> List.of("text", CORRECT, "why");
            case ANSWERS -> List.of("answer", CORRECT);
            case RUBRIC -> List.of("text", "points");
            case STEPS -> List.of("text", "name", "needs", "false");
            case QUESTIONS -> QuestionKeys.ALL.stream().map(Key::name).toList();
            default -> List.of("");
        };
    }

    private static String inputName(Key key, String column) {
        return "key." + key.name() + (column.isEmpty() ? "" : "." + column);
    }

    /** Whether the other says the same. Ticked boxes come in the form's order, whatever the file's. */
    boolean agreesWith(KeyField other) {
        return key.type() == Key.Type.ANY_OF
                ? Set.copyOf(rows).equals(Set.copyOf(other.rows))
                : rows.equals(other.rows);
    }

    /** The value for the file's tree. Empty if the key is to be left out. */
    Optional<Object> toTree() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (key.type()) {
                    case OPTIONS, ANSWERS, RUBRIC ->
                        rows.stream().map(this::toEntry).toList();
                    case QUESTIONS, STEPS ->
                        rows.stream().map(this::withoutBlanks).toList();
                    case MARKDOWN_LIST, ANY_OF ->
                        rows.stream().map(row -> row.get(0)).toList();
                    case LIST ->
                        Stream.of(text().split(listSeparator(), -1))
                                .map(String::strip)
                                .filter(entry -> !entry.isEmpty())
                                .toList();
                    case LINE, MARKDOWN, AUTOMATON, NUMBER, FLAG, ONE_OF -> isMultiline() ? text() + "\n" : text();
                });
    }

    /** Spaces separate the letters of an alphabet that has no commas. The entries of other lists may hold spaces. */
    private String listSeparator() {
        return isMultiline() ? "\n" : key.name().equals("alphabet") && !text().contains(",") ? "\\s" : ",";
    }

    private Map<String, String> toEntry(List<String> row) {
        Map<String, String> entry = new LinkedHashMap<>();
        IntStream.range(0, row.size()).forEach(i -> entry.put(columnsOf(key).get(i), row.get(i)));
        return entry;
    }

    /** Leaves out what the form hides, and what is blank. */
    private Map<String, String> withoutBlanks(List<String> row) {
        Map<String, String> entry = toEntry(row);
        entry.values().removeIf(String::isEmpty);
        QuestionType.withId(entry.getOrDefault("ask", ""))
                .ifPresent(type -> entry.keySet().retainAll(type.keys()));
        return entry;
    }

    /** One input of a short question, which is hidden unless the question can have that key. */
    public record QuestionInput(Key key, String value, boolean hidden) {}

    public List<QuestionInput> questionInputs(List<String> row) {
        List<String> used =
                QuestionType.withId(row.get(0)).map(QuestionType::keys).orElse(List.of());
        return IntStream.range(1, row.size())
                .mapToObj(i -> new QuestionInput(
                        QuestionKeys.ALL.get(i),
                        row.get(i),
                        !used.contains(QuestionKeys.ALL.get(i).name())
                                && (!used.isEmpty() || row.get(i).isEmpty())))
                .toList();
    }

    public List<QuestionType> questionTypes() {
        return List.of(QuestionType.values());
    }

    public String inputName() {
        return inputName(key, "");
    }

    public String text() {
        return rows.isEmpty() ? "" : rows.get(0).get(0);
    }

    public boolean isMultiline() {
        return text().contains("\n");
    }

    public boolean has(String choice) {
        return rows.contains(List.of(choice));
    }

    /** The rows, and blank ones to write more in. */
    public List<List<String>> rowsToFill() {
        int spare = key.type() == Key.Type.OPTIONS || key.type() == Key.Type.STEPS ? Math.max(1, 4 - rows.size()) : 1;
        List<String> blank = Collections.nCopies(columnsOf(key).size(), "");
        return Stream.concat(rows.stream(), Collections.nCopies(spare, blank).stream())
                .toList();
    }

    /** Whether the form shows it as one labelled input, text area or menu. */
    public boolean isSingleControl() {
        return !isAlternativeLine()
                && Set.of(Key.Type.LINE, Key.Type.LIST, Key.Type.NUMBER, Key.Type.MARKDOWN, Key.Type.ONE_OF)
                        .contains(key.type());
    }

    /** A line in place of the key before it, which few authors need. It is folded away, as an automaton is. */
    public boolean isAlternativeLine() {
        return key.type() == Key.Type.LINE && key.label().startsWith("Or ");
    }

    public boolean isTextArea() {
        return key.type() == Key.Type.MARKDOWN || isMultiline();
    }

    public boolean isTextInput() {
        return key.type() != Key.Type.ONE_OF && !isTextArea();
    }

    /** Whether the form shows it as rows, to which the author can add. */
    public boolean hasRows() {
        return Set.of(Key.Type.MARKDOWN_LIST, Key.Type.OPTIONS, Key.Type.ANSWERS, Key.Type.RUBRIC, Key.Type.STEPS)
                .contains(key.type());
    }

    public boolean hasVerdicts() {
        return columnsOf(key).contains(CORRECT);
    }

    public boolean startsUnfolded() {
        return key.required() || !text().isEmpty();
    }
}
