package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import retrograde.algebra.Rational;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/** A whole number for each variable, such that the author's condition holds. */
record NumbersField(VariableRanges variables, ArithmeticFormula condition, Optional<String> example)
        implements ShortField {
    private static final int POINTS_SEARCHED = 50_000;

    static ShortQuestion numbers(QuestionKeys keys) {
        VariableRanges variables = VariableRanges.of(keys);
        return ShortQuestion.of(
                "",
                new NumbersField(
                        variables,
                        keys.read("where", text -> ArithmeticReader.condition(text, variables.names())),
                        keys.entries().optionalText("answer")));
    }

    @Override
    public Input input() {
        return Input.typed("Whole numbers, as in "
                + variables.names().stream().map(name -> name + " = …").collect(Collectors.joining(", ")));
    }

    @Override
    public Mark mark(String text, Budget budget) {
        List<Rational> point = read(text);
        return condition.holds(point, budget)
                ? Mark.RIGHT
                : Mark.wrong(quoted(variables.written(point)) + " does not do what is asked.");
    }

    /** The numbers go by their names, or else by their order. */
    private List<Rational> read(String text) {
        List<String> entries =
                List.of(text.replaceAll("[()\\s]", "").replace('−', '-').split("[,;]", -1));
        List<Rational> point = new ArrayList<>();
        for (VariableRanges.Range range : variables.ranges()) {
            String prefix = range.name() + "=";
            String number = entries.stream()
                    .filter(entry -> entry.startsWith(prefix))
                    .map(entry -> entry.substring(prefix.length()))
                    .findFirst()
                    .orElseGet(() ->
                            !text.contains("=") && point.size() < entries.size() ? entries.get(point.size()) : "");
            if (entries.size() != variables.ranges().size() || !number.matches("-?\\d{1,9}")) {
                throw new InputException("Expected a whole number for each of " + String.join(", ", variables.names())
                        + ", with commas between them.");
            }
            int value = Integer.parseInt(number);
            if (value < range.least() || value > range.most()) {
                throw new InputException(
                        "Expected %s to be from %d to %d.".formatted(range.name(), range.least(), range.most()));
            }
            point.add(Rational.of(value));
        }
        return point;
    }

    @Override
    public String model(Budget budget) {
        return example.or(() -> variables
                        .points(POINTS_SEARCHED)
                        .filter(point -> condition.holds(point, budget))
                        .findFirst()
                        .map(variables::written))
                .orElseThrow(() -> new InputException(
                        "No numbers were found that meet the condition. If there are some, give them as “answer”."));
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(variables.count());
    }
}
