package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.QuestionKeys;
import retrograde.exercises.fields.QuestionType;
import retrograde.exercises.fields.ShortField;
import retrograde.exercises.fields.ShortQuestion;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** A list of questions with short answers. Each question counts alike, and the cells of a table share their question. */
final class ShortTask implements FieldTask {
    static final List<Key> KEYS = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            Key.optional("given", "Given", Key.Type.AUTOMATON, "An automaton or expression that the student sees."),
            Key.optional("other", "Second automaton", Key.Type.AUTOMATON, "For a comparison or a product."),
            Key.required(
                    "questions",
                    "Questions",
                    Key.Type.QUESTIONS,
                    "Most answers are worked out for you, from the given automaton."));

    private static final int MAX_QUESTIONS = 30;

    /** @param share of the whole exercise */
    private record Slot(int question, AnswerForm.Field shown, ShortField field, double share) {}

    private final List<Slot> slots = new ArrayList<>();
    private final int questions;
    private final AnswerForm form;
    private final String givenMarkdown;

    ShortTask(Entries entries) {
        GivenAutomata givens = new GivenAutomata(entries, "given", "other");
        List<String> present = Stream.of("given", "other").filter(entries::has).toList();
        Map<String, Automaton> automata = present.stream().collect(Collectors.toMap(key -> key, givens::automaton));
        Set<String> expressions = present.stream().filter(givens::isExpression).collect(Collectors.toSet());
        List<Entries> listed = entries.maps(
                "questions", QuestionKeys.ALL.stream().map(Key::name).toList());
        questions = listed.size();
        if (questions == 0 || questions > MAX_QUESTIONS) {
            throw entries.problem("questions", "Expected from 1 to " + MAX_QUESTIONS + " questions, each with “ask”.");
        }
        Set<String> labels = new HashSet<>();
        for (Entries keys : listed) {
            QuestionType type =
                    QuestionType.withId(keys.oneOf(QuestionKeys.ALL.get(0))).orElseThrow();
            ShortQuestion question = type.read(new QuestionKeys(
                    keys, automata, expressions, givens.alphabet(), givens.weights(), Optional.empty()));
            String label = keys.optionalText("text").orElseGet(() -> MarkdownText.prose(question.label()));
            if (label.isEmpty() || !labels.add(label)) {
                throw keys.problem(
                        "ask",
                        label.isEmpty()
                                ? "This question needs a “text” that says what is asked."
                                : "An earlier question has the same wording. Give this one a “text” of its own.");
            }
            add(labels.size(), label, question);
        }
        form = AnswerForm.of(slots.stream().map(Slot::shown).toArray(AnswerForm.Field[]::new));
        givenMarkdown = MarkdownText.paragraphs(present.stream()
                .map(key -> givens.stillMarkdown(
                        key, present.size() == 1 ? "" : key.equals("given") ? "$\\mathcal{A}$" : "$\\mathcal{B}$"))
                .toArray(String[]::new));
    }

    /** A field's subject is its wording, so that an answer follows its question to another place in the list. */
    private void add(int number, String label, ShortQuestion question) {
        List<String> rows = question.cells().stream()
                .map(ShortQuestion.Cell::row)
                .distinct()
                .toList();
        List<String> columns = question.cells().stream()
                .map(ShortQuestion.Cell::column)
                .distinct()
                .toList();
        for (ShortQuestion.Cell cell : question.cells()) {
            boolean inTable = !cell.row().isEmpty();
            String name = inTable
                    ? number + "." + (rows.indexOf(cell.row()) + 1) + "." + (columns.indexOf(cell.column()) + 1)
                    : String.valueOf(number);
            String whole = inTable
                    ? label + ", row " + MarkdownText.code(cell.row()) + ", column " + MarkdownText.code(cell.column())
                    : label;
            ShortField.Input input = cell.field().input();
            AnswerForm.Look look = new AnswerForm.Look(
                    input.hint(),
                    false,
                    input.tapping(),
                    Optional.of(new AnswerForm.Cell(label, cell.row(), cell.column()))
                            .filter(place -> inTable));
            List<AnswerForm.Option> options = input.choices().stream()
                    .map(choice -> new AnswerForm.Option(choice, Prose.capitalised(choice)))
                    .toList();
            slots.add(new Slot(
                    number,
                    new AnswerForm.Field(name, whole, options, false)
                            .about(whole)
                            .looking(look),
                    cell.field(),
                    1.0 / questions / question.cells().size()));
        }
    }

    @Override
    public AnswerForm form() {
        return form;
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        if (slots.stream().allMatch(slot -> values.isBlank(slot.shown().name()))) {
            throw new InputException("The answer is empty.");
        }
        double score = 0;
        Set<Integer> wrong = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        for (Slot slot : slots) {
            String name = slot.shown().name();
            ShortField.Mark mark = values.isBlank(name)
                    ? new ShortField.Mark(0, "This is not answered.")
                    : values.parsed(name, text -> slot.field().mark(text, budget));
            score += slot.share() * mark.share();
            // A table gets one finding, about its first wrong cell.
            if (!mark.isRight() && wrong.add(slot.question())) {
                String place = slot.shown()
                        .look()
                        .cell()
                        .map(cell ->
                                ", row %s, column %s".formatted(Prose.quoted(cell.row()), Prose.quoted(cell.column())))
                        .orElse("");
                findings.add(Finding.of(
                        Finding.WRONG_FIELD,
                        (slots.size() == 1 ? "" : "Question " + slot.question() + place + ": ") + mark.fault()));
            }
        }
        return wrong.isEmpty()
                ? Grade.right(List.of())
                : Grade.wrong(
                        score,
                        questions == 1
                                ? "The answer is " + (score > 0 ? "partly" : "not") + " right."
                                : "%d of %d questions right.".formatted(questions - wrong.size(), questions),
                        findings);
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form.encode(slots.stream().map(slot -> model(slot, budget)).toArray(String[]::new));
    }

    /** Looks at the questions about the words of one automaton, if there are several. */
    @Override
    public List<String> warnings(Budget budget) {
        Map<Automaton, List<Word>> asked = slots.stream()
                .flatMap(slot -> slot.field().weighed().stream())
                .collect(Collectors.groupingBy(
                        ShortField.Weighed::automaton,
                        LinkedHashMap::new,
                        Collectors.mapping(ShortField.Weighed::word, Collectors.toList())));
        Stream<String> forCoefficients = asked.entrySet().stream()
                .filter(words -> words.getValue().size() > 1)
                .flatMap(words -> CoefficientMethods.scoringWell(words.getKey(), words.getValue(), budget).stream());
        Map<String, List<Boolean>> outcomes = slots.stream()
                .flatMap(slot -> slot.field().temptingMethods().stream())
                .collect(Collectors.groupingBy(
                        WrongMethod::doing,
                        LinkedHashMap::new,
                        Collectors.mapping(WrongMethod::result, Collectors.toList())));
        outcomes.values()
                .removeIf(right -> right.size() < 2 || 4 * Collections.frequency(right, true) < 3 * right.size());
        return CoefficientsTask.warningsOf(Stream.concat(forCoefficients, outcomes.keySet().stream()));
    }

    private static String model(Slot slot, Budget budget) {
        try {
            return slot.field().model(budget);
        } catch (InputException unsolvable) {
            throw new InputException("Question " + slot.question() + ": " + unsolvable.getMessage());
        }
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return slots.stream()
                .map(slot -> slot.field().possibleAnswers(budget))
                .reduce(Optional.of(BigInteger.ONE), (one, other) -> one.flatMap(count -> other.map(count::multiply)));
    }
}
