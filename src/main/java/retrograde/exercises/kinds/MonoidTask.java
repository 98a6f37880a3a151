package retrograde.exercises.kinds;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.causes.WrongMethod;
import retrograde.monoids.Monoid;
import retrograde.monoids.MonoidProperty;

/** Count the syntactic monoid, list its idempotents, or fill in cells of its table. */
final class MonoidTask implements FieldTask {
    private static final Key ASK = Key.required(
                    "ask", "Ask for", Key.Type.ONE_OF, "For a property, an answer of no needs words that show it.")
            .among(Stream.of(
                            Stream.of("size", "idempotents", "table"),
                            Stream.of(MonoidProperty.values()).map(MonoidProperty::id),
                            Stream.of(GreenTask.LIST, GreenTask.COUNT))
                    .flatMap(ids -> ids)
                    .toList());

    static final List<Key> KEYS = List.of(
            ASK,
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.GIVEN,
            Key.optional(
                    "products",
                    "Missing cells",
                    Key.Type.LIST,
                    "For a table: two words with a dot between them, as in ab.a"),
            GreenTask.RELATION,
            GreenTask.ELEMENT);

    private static final int MAX_ELEMENTS_IN_A_TABLE = 16;

    private record Cell(int row, int column) {}

    private final String ask;
    private final Monoid monoid;
    private final GivenMonoid given;
    private final MonoidSlips slips;
    private final List<Cell> cells;

    static Task read(Entries entries) {
        String ask = entries.oneOf(ASK);
        if (ask.equals(GreenTask.LIST) || ask.equals(GreenTask.COUNT)) {
            return new GreenTask(entries, ask.equals(GreenTask.LIST));
        }
        return Stream.of(MonoidProperty.values())
                .filter(property -> property.id().equals(ask))
                .findFirst()
                .<Task>map(property -> new MonoidPropertyTask(entries, property))
                .orElseGet(() -> new MonoidTask(entries, ask));
    }

    private MonoidTask(Entries entries, String ask) {
        this.ask = ask;
        given = GivenMonoid.read(entries, ask.equals("table") ? MAX_ELEMENTS_IN_A_TABLE : GivenMonoid.MAX_ELEMENTS);
        monoid = given.monoid();
        slips = new MonoidSlips(monoid, given.minimal());
        cells = entries.list("products").stream()
                .map(product -> entries.within("products", () -> cell(product)))
                .distinct()
                .toList();
        if (ask.equals("table") && cells.isEmpty()) {
            throw entries.missing("products");
        }
    }

    private Cell cell(String product) {
        String[] factors = product.split("[.·]", -1);
        if (factors.length != 2) {
            throw new InputException("Expected two words with a dot between them, and found “" + product + "”.");
        }
        return new Cell(given.element(factors[0]), given.element(factors[1]));
    }

    private String name(int element) {
        return given.name(element);
    }

    @Override
    public AnswerForm form() {
        return switch (ask) {
            case "size" ->
                AnswerForm.of(AnswerForm.Field.text("size", "The number of elements, the identity included"));
            case "idempotents" ->
                AnswerForm.of(AnswerForm.Field.text(
                        "idempotents", "A word for each idempotent, with commas between (ε or eps is the identity)"));
            default ->
                AnswerForm.of(
                        IntStream.range(0, cells.size()).mapToObj(this::field).toArray(AnswerForm.Field[]::new));
        };
    }

    /**
     * The student picks a product from the elements' names. If it were typed, the two factors written together would
     * always be right.
     */
    private AnswerForm.Field field(int index) {
        Cell cell = cells.get(index);
        return new AnswerForm.Field(
                        String.valueOf(index + 1),
                        "Cell (" + (index + 1) + "): " + MarkdownText.code(name(cell.row())) + " · "
                                + MarkdownText.code(name(cell.column())),
                        monoid.elements()
                                .mapToObj(element ->
                                        new AnswerForm.Option(name(element), MarkdownText.code(name(element))))
                                .toList(),
                        false)
                .about(name(cell.row()) + " · " + name(cell.column()));
    }

    @Override
    public String givenMarkdown() {
        if (!ask.equals("table")) {
            return given.markdown();
        }
        StringBuilder table = new StringBuilder(tableRow("·", column -> MarkdownText.code(name(column))));
        table.append(tableRow("---", column -> "---"));
        monoid.elements()
                .forEach(row -> table.append(tableRow("**" + MarkdownText.code(name(row)) + "**", column -> {
                    int missing = cells.indexOf(new Cell(row, column));
                    return missing >= 0
                            ? "**(" + (missing + 1) + ")**"
                            : MarkdownText.code(name(monoid.times(row, column)));
                })));
        return MarkdownText.paragraphs(given.markdown(), "Its syntactic monoid, row times column:", table.toString());
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(
                switch (ask) {
                    case "size" -> Guessing.upTo(BigInteger.valueOf(monoid.size()));
                    case "idempotents" ->
                        BigInteger.TWO.pow(Math.min(
                                20, Guessing.shortWords(monoid.alphabet()).intValue()));
                    default -> BigInteger.valueOf(monoid.size()).pow(cells.size());
                });
    }

    private String tableRow(String head, IntFunction<String> cell) {
        return MarkdownText.row(Stream.concat(Stream.of(head), monoid.elements().mapToObj(cell)));
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        return switch (ask) {
            case "size" -> gradeSize(values.required("size"));
            case "idempotents" -> gradeIdempotents(values.parsed("idempotents", given::elements));
            default -> gradeTable(values);
        };
    }

    private Grade gradeSize(String text) {
        int size = GivenMonoid.wholeNumber(text);
        String advice = size < monoid.size()
                ? "There are more. Keep appending letters to the words you have until no new map of the states appears."
                : "There are fewer. Two words are one element when they move every state of the minimal automaton alike.";
        if (size == monoid.size()) {
            return Grade.right(List.of());
        }
        String behind = WrongMethod.behind(size, slips.sizes());
        Finding finding = Finding.of("wrong-size", behind.isEmpty() ? advice : "It is not " + size + "." + behind);
        return slips.leavesOutTheIdentity(size)
                ? Grade.wrong(0.5, "All the elements but the identity are counted: 50%.", List.of(finding))
                : Grade.wrong(finding);
    }

    private Grade gradeIdempotents(List<Integer> listed) {
        List<Finding> findings = new ArrayList<>();
        listed.stream()
                .filter(element -> !monoid.isIdempotent(element))
                .forEach(element -> findings.add(Finding.of(
                        "not-idempotent",
                        "The element %s is not idempotent: its square is %s."
                                .formatted(name(element), name(monoid.times(element, element))))));
        int wrong = findings.size();
        int all = (int) monoid.idempotents().count();
        if (listed.size() - wrong < all) {
            findings.add(Finding.of(
                    "missing-idempotent", "At least one idempotent is missing. " + slips.missingIdempotent(listed)));
        }
        return Grade.byParts(listed.size() - wrong, all + wrong, findings);
    }

    private Grade gradeTable(FieldValues values) {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            String chosen = values.chosen(field(i)).get(0);
            Cell cell = cells.get(i);
            if (!chosen.equals(product(cell))) {
                findings.add(Finding.of(
                        "wrong-cell",
                        "Cell (%d): the word %s does not move the states as %s does.%s"
                                .formatted(
                                        i + 1,
                                        monoid.name(cell.row()).then(monoid.name(cell.column())),
                                        chosen,
                                        WrongMethod.behind(
                                                monoid.elements()
                                                        .filter(element ->
                                                                name(element).equals(chosen))
                                                        .findFirst()
                                                        .orElseThrow(),
                                                slips.products(cell.row(), cell.column())))));
            }
        }
        return Grade.byParts(cells.size() - findings.size(), cells.size(), findings);
    }

    @Override
    public List<String> warnings(Budget budget) {
        String otherLanguage = "Choose a language for which that goes wrong.";
        return switch (ask) {
            case "size" -> MonoidSlips.warnings(slips.shortcutsToTheSize(), otherLanguage);
            case "idempotents" ->
                MonoidSlips.warnings(
                        slips.blindListsOfIdempotents().stream()
                                .filter(method -> MonoidSlips.scoresWell(gradeIdempotents(method.result())))
                                .map(WrongMethod::doing),
                        otherLanguage);
            default ->
                MonoidSlips.warnings(
                        slips.blindProducts().stream()
                                .filter(method -> MonoidSlips.scoresWell(
                                        Grade.byParts(cellsRightBy(method.result()), cells.size(), List.of())))
                                .map(WrongMethod::doing),
                        "Ask for more cells in which that goes wrong.");
        };
    }

    private int cellsRightBy(IntBinaryOperator method) {
        return (int) cells.stream()
                .filter(cell -> method.applyAsInt(cell.row(), cell.column()) == monoid.times(cell.row(), cell.column()))
                .count();
    }

    private String product(Cell cell) {
        return name(monoid.times(cell.row(), cell.column()));
    }

    @Override
    public String modelAnswer(Budget budget) {
        return switch (ask) {
            case "size" -> form().encode(String.valueOf(monoid.size()));
            case "idempotents" ->
                form().encode(monoid.idempotents().mapToObj(this::name).collect(joining(", ")));
            default -> form().encode(cells.stream().map(this::product).toArray(String[]::new));
        };
    }
}
