package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.Rational;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.Prose;
import retrograde.grading.causes.WrongMethod;

/** A number, or a formula that must agree with the author's at every point of a range where that is defined. */
final class FormulaField implements ShortField {
    private static final int MAX_POINTS = 2500;

    private final VariableRanges variables;
    private final String model;
    private final ArithmeticFormula formula;
    private final Map<List<Rational>, List<Rational>> values = new LinkedHashMap<>();
    private final List<WrongMethod<String>> methods;

    private FormulaField(String model, VariableRanges variables, List<WrongMethod<String>> methods, Budget budget) {
        this.variables = variables;
        this.formula = ArithmeticReader.read(model, variables.names());
        this.methods = methods;
        variables
                .points(MAX_POINTS)
                .forEach(point -> formula.at(point, budget).ifPresent(value -> values.put(point, value)));
        if (values.isEmpty()) {
            throw new InputException("This has no value, as when something is divided by zero.");
        }
        this.model = isNumber() ? formula.written(values.values().iterator().next()) : model;
    }

    static ShortQuestion number(QuestionKeys keys) {
        return ShortQuestion.of(
                "",
                keys.answer(text -> new FormulaField(
                        text, VariableRanges.NONE, List.of(), keys.entries().budget())));
    }

    static ShortQuestion formula(QuestionKeys keys) {
        VariableRanges variables = VariableRanges.of(keys);
        if (variables.count().compareTo(BigInteger.valueOf(MAX_POINTS)) > 0) {
            throw keys.entries()
                    .problem("variables", "The ranges can have at most " + MAX_POINTS + " combinations of values.");
        }
        return ShortQuestion.of(
                "",
                keys.answer(text -> new FormulaField(
                        text, variables, List.of(), keys.entries().budget())));
    }

    static ShortQuestion runs(QuestionKeys keys) {
        Automaton automaton = keys.drawn();
        Word word = keys.word();
        if (automaton.hasEpsilonTransitions()) {
            throw keys.problem("Runs are counted only in an automaton without ε-transitions.");
        }

        Function<Automaton, String> count = counted ->
                Runs.of(counted, word, 0, keys.entries().budget()).count().toString();
        return ShortQuestion.of(
                "The number of accepting runs on " + quoted(word) + keys.in(),
                new FormulaField(
                        count.apply(automaton),
                        VariableRanges.NONE,
                        List.of(new WrongMethod<>(
                                "count the paths that end in a state that is not final",
                                count.apply(automaton.endingIn(state -> true)))),
                        keys.entries().budget()));
    }

    static ShortQuestion minimalSize(QuestionKeys keys) {
        Dfa minimal = Dfa.minimalOfSupport(keys.automaton(), keys.entries().budget());
        List<WrongMethod<String>> methods = minimal.sink().isEmpty()
                ? List.of()
                : List.of(new WrongMethod<>("leave out the trap", String.valueOf(minimal.size() - 1)));
        return ShortQuestion.of(
                "The number of states of the minimal complete DFA" + keys.in(),
                new FormulaField(
                        String.valueOf(minimal.size()),
                        VariableRanges.NONE,
                        methods,
                        keys.entries().budget()));
    }

    private boolean isNumber() {
        return variables.ranges().isEmpty();
    }

    @Override
    public Input input() {
        return Input.typed(
                isNumber()
                        ? Prose.capitalised(formula.sort()) + "."
                        : Prose.capitalised(formula.sort()) + ", in terms of " + String.join(", ", variables.names())
                                + ". You can use + - * / ^ and mod.");
    }

    @Override
    public Mark mark(String text, Budget budget) {
        ArithmeticFormula given = ArithmeticReader.read(text, variables.names());
        if (!given.sort().equals(formula.sort())) {
            throw new InputException("Expected " + formula.sort() + ", but this is " + given.sort() + ".");
        }
        if (isNumber() && !text.matches("\\(?(?:\\s*+[-−]?\\s*+[\\d.]++(?:\\s*+/\\s*+\\d++)?+\\s*+(?:,|\\)?$))++")) {
            throw new InputException("Work this out, and give the number itself, such as 12 or -3/4.");
        }
        for (Map.Entry<List<Rational>, List<Rational>> due : values.entrySet()) {
            Optional<List<Rational>> value = given.at(due.getKey(), budget);
            if (!value.equals(Optional.of(due.getValue()))) {
                String outcome = value.map(given::written).orElse("undefined");
                return Mark.wrong(
                        isNumber()
                                ? "It is not " + quoted(text) + "." + WrongMethod.behind(outcome, methods)
                                : "Your formula is wrong for %s, where it is %s."
                                        .formatted(quoted(variables.written(due.getKey())), outcome));
            }
        }
        return Mark.RIGHT;
    }

    @Override
    public String model(Budget budget) {
        return model;
    }

    /** A guesser counts upwards, so a small whole number is as good as a list of options. */
    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(model)
                .filter(number -> isNumber() && number.matches("\\d++"))
                .map(number -> Guessing.upTo(new BigInteger(number)));
    }
}
