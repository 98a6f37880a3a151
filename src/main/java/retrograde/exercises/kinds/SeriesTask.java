package retrograde.exercises.kinds;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.automata.Automaton;
import retrograde.automata.LinearMinimization;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.formats.AutomatonReader;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.SeriesWriter;
import retrograde.grading.Decidability;
import retrograde.grading.Goal;
import retrograde.grading.causes.Guidance;
import retrograde.grading.graders.AutomatonGrader;

/** Write a series as a weighted expression or as a formula: one that the statement describes, or that of the automaton shown. */
final class SeriesTask implements Task {
    static final String AS_SERIES = "series";
    static final String AS_FORMULA = "coefficient";

    private static final String FIELD = "answer";
    private static final Pattern KEYWORD = Pattern.compile("(?i)(regexp?|where|series|coefficients?) *:");
    private static final Pattern FORMULA_LINE = Pattern.compile("(?im)^ *+coefficient");
    private static final Pattern MEASURE = Pattern.compile("length|(count|value|starts|ends|contains|matches) *+\\(");

    private final AutomatonGrader grader;

    /** A formula over N or Z may subtract and divide on the way, so it is compared over Q. */
    private final AutomatonGrader formulaGrader;

    private final Reading stated;
    private final boolean takesExpression;
    private final boolean takesFormula;
    private final String givenMarkdown;
    private final Optional<String> model;
    private final AnswerForm form;

    /** @param notations those that the file names, which may be none */
    SeriesTask(Entries entries, GivenAutomata givens, String key, List<String> notations) {
        Automaton reference = givens.automaton(key);
        boolean isShown = key.equals("given");
        grader = grader(entries, reference);
        formulaGrader = reference.semiring() instanceof Numbers
                ? grader(entries, Equality.asSeriesOver(NumberRing.Q, reference, entries.budget()))
                : grader;
        stated = givens.reading(key);
        // What the student is given, or what the statement is likely to spell out, must not be an answer by default.
        takesExpression =
                notations.isEmpty() ? !isShown || stated.format() != Format.SERIES : notations.contains(AS_SERIES);
        takesFormula =
                notations.isEmpty() ? isShown && stated.format() != Format.FORMULA : notations.contains(AS_FORMULA);
        if (isShown && stated.expression().isPresent() && takes(stated.format())) {
            throw entries.problem(
                    key, "This would be an answer as it stands. Ask for the other notation, or give an automaton.");
        }
        givenMarkdown = isShown ? givens.markdown(key, "") : "";
        model = entries.optionalText("model");
        String expression = "weighted expression, such as `(<2>a + b)*`";
        String formula = "formula for a word's coefficient, such as `count(a) * 2^length`";
        form = AnswerForm.of(AnswerForm.Field.text(
                FIELD,
                "A " + (!takesFormula ? expression : takesExpression ? expression + ", or a " + formula : formula)));
    }

    private static AutomatonGrader grader(Entries entries, Automaton reference) {
        Goal goal = new Goal(reference, reference.semiring(), Set.of(), OptionalInt.empty(), List.of());
        Decidability.problem(goal, entries.budget()).ifPresent(problem -> {
            throw entries.problem("weights", problem);
        });
        return AutomatonTask.grader(entries, goal, Guidance.of(goal));
    }

    private boolean takes(Format format) {
        return format == Format.FORMULA ? takesFormula : takesExpression;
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
    public List<String> conditions() {
        return List.of(
                "alphabet {" + grader.goal().reference().alphabet() + "}",
                "weights in " + grader.goal().weights().name());
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        String text = TextDecoding.decode(answer).strip();
        return assess(text.lines().count() > 1 ? text : new FieldValues(form, answer).required(FIELD), budget);
    }

    /** For a single line, or a file in the text form. */
    Assessment assess(String text, Budget budget) {
        boolean isBare = text.lines().count() == 1 && !KEYWORD.matcher(text).lookingAt();
        boolean isFormula = isBare
                ? keywordFor(text).equals(AS_FORMULA)
                : FORMULA_LINE.matcher(text).find();
        AutomatonGrader fitting = isFormula ? formulaGrader : grader;
        ReadContext context = ReadContext.ofExercise(
                fitting.goal().reference().alphabet(), fitting.goal().weights());
        Reading reading = isBare
                ? AutomatonReader.readSeries(keywordFor(text), text, context, budget)
                : AutomatonReader.read(text, context, budget);
        if (reading.expression().isEmpty() || reading.format() == Format.DESCRIPTION || !takes(reading.format())) {
            throw new InputException("This is "
                    + (reading.expression().isEmpty()
                            ? "an automaton"
                            : "a " + reading.format().description()) + ". The exercise asks for a "
                    + (takesExpression ? Format.SERIES : Format.FORMULA).description() + ".");
        }
        return Assessment.of(
                reading.automaton().semiring().equals(grader.goal().weights()) ? grader : fitting, reading, budget);
    }

    /** A line without a keyword is a formula if it measures the word, or if nothing else is taken. */
    private String keywordFor(String line) {
        return !takesExpression || MEASURE.matcher(line).find() ? AS_FORMULA : AS_SERIES;
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form.encode(model.or(() -> stated.expressionLine()
                        .filter(line -> takes(stated.format()))
                        .map(this::withoutNeedlessKeyword))
                .orElseGet(() -> derived(budget)));
    }

    private String withoutNeedlessKeyword(String line) {
        String bare = line.substring(line.indexOf(':') + 1).strip();
        return line.startsWith(keywordFor(bare)) ? bare : line;
    }

    private String derived(Budget budget) {
        if (!takesExpression) {
            throw new InputException("No formula can be derived from this series. Give one as “model”.");
        }
        Automaton reference = grader.goal().reference();
        Automaton smallest = budget.attempt(
                        budget.remaining() / 4,
                        part -> LinearMinimization.of(reference, part).flatMap(series -> series.overOwnWeights(part)))
                .flatMap(found -> found)
                .orElse(reference);
        return withoutNeedlessKeyword(AS_SERIES + ": " + SeriesWriter.write(smallest, budget));
    }
}
