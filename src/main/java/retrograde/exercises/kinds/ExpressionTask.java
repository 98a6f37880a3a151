package retrograde.exercises.kinds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static retrograde.algebra.Semirings.B;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.LocallyFiniteCommutativeRing;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionOutline;
import retrograde.formats.regex.ExpressionOutline.Operator;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.formats.regex.SeriesReader;
import retrograde.grading.Goal;
import retrograde.grading.StatedExpression;
import retrograde.grading.causes.Guidance;
import retrograde.grading.causes.WrongMethod;
import retrograde.grading.graders.ExpressionGrader;

/** Write a regular expression for the language that the statement describes, or for that of the automaton shown. */
final class ExpressionTask implements Task {
    private static final Set<Operator> OPTIONAL =
            Set.of(Operator.COMPLEMENT, Operator.INTERSECTION, Operator.DIFFERENCE);
    private static final Key ALLOW = Key.optional(
                    "allow",
                    "Also allow",
                    Key.Type.ANY_OF,
                    "Union, concatenation and repetition are always allowed. The preview shows what is not.")
            .among(OPTIONAL.stream().sorted().map(ExpressionGrader::name).toList());
    private static final String AS_REGEX = "regex";
    private static final Key NOTATION = Key.optional(
                    "notation",
                    "For a series, take",
                    Key.Type.ANY_OF,
                    "“series” is a weighted expression, and “coefficient” a formula. By default a formula is taken only for what students see."
                            + " “regex” asks for the support alone.")
            .among(List.of(SeriesTask.AS_SERIES, SeriesTask.AS_FORMULA, AS_REGEX));
    static final List<Key> KEYS = List.of(
            Key.ALPHABET,
            Key.WEIGHTS,
            ConstructTask.LANGUAGE,
            Key.optional(
                    "given",
                    "Or an automaton",
                    Key.Type.AUTOMATON,
                    "Students see it. If it has weights, they must write its series."),
            ConstructTask.SERIES,
            ConstructTask.COEFFICIENT,
            NOTATION,
            ALLOW,
            Key.optional(
                    "maxLength",
                    "Most letters",
                    Key.Type.NUMBER,
                    "Σ, ε and ∅ count as letters. Leave empty for no limit."),
            Key.optional(
                    "model", "Model answer", Key.Type.LINE, "An expression. Without one, a longer one may be derived."),
            AutomatonTask.SHARES);

    private static final AnswerForm FORM =
            AnswerForm.of(AnswerForm.Field.text("regex", "A regular expression, such as `(a|b)*a`"));
    private static final int MAX_LENGTH_LIMIT = 100_000;

    private final Goal goal;
    private final ExpressionGrader grader;
    private final boolean isDescribed;
    private final String givenMarkdown;
    private final Optional<String> model;
    private final boolean isOldFormat;

    /** Present if the automaton shown has weights. An answer that says it is a series is then graded as one. */
    private final Optional<SeriesTask> asSeries;

    /** A series is asked for as a series. Over F2 that is its support, and a file of an earlier release meant the support. */
    static Task read(Entries entries) {
        String key = GivenAutomata.goalKey(entries, Optional.of("given"));
        GivenAutomata givens = new GivenAutomata(entries, key);
        Semiring weights = givens.automaton(key).semiring();
        List<String> notations = entries.anyOf(NOTATION);
        if (notations.contains(AS_REGEX) ? notations.size() > 1 : weights.isBoolean() && !notations.isEmpty()) {
            throw entries.problem(
                    NOTATION.name(), "Ask either for a language, with “regex”, or for a series that has weights.");
        }
        boolean couldMeanSupport = notations.isEmpty() && !givens.isExpression(key);
        boolean wasReleased =
                couldMeanSupport && entries.isOldFormat() && weights instanceof LocallyFiniteCommutativeRing;
        if (wasReleased && !weights.equals(Semirings.F2)) {
            entries.warn(
                    key,
                    "This keeps its released meaning, and asks only for the support. With “format: 2” it asks for the series, unless it has “notation: regex”.");
        }
        if (weights.isBoolean()
                || notations.contains(AS_REGEX)
                || wasReleased
                || (couldMeanSupport && weights.equals(Semirings.F2))) {
            return new ExpressionTask(entries, givens, key);
        }
        for (String ofLanguages : List.of(ALLOW.name(), "maxLength")) {
            if (entries.has(ofLanguages)) {
                throw entries.problem(
                        ofLanguages,
                        "This key is for regular expressions. To ask for the support, add “notation: regex”.");
            }
        }
        return new SeriesTask(entries, givens, key, notations);
    }

    private ExpressionTask(Entries entries, GivenAutomata givens, String key) {
        isDescribed = !key.equals("given");
        boolean isWeighted = !givens.automaton(key).semiring().isBoolean();
        asSeries = isWeighted && !entries.has(NOTATION.name())
                ? Optional.of(new SeriesTask(entries, givens, key, List.of()))
                : Optional.empty();
        if (!isDescribed && givens.isExpression(key) && !isWeighted) {
            throw entries.problem(key, "Expected an automaton. An expression would give the answer away.");
        }
        Automaton given = givens.automaton(key);
        Automaton language = given.semiring().isBoolean()
                ? given
                : Dfa.minimalOfSupport(given, entries.budget()).toAutomaton(entries.budget());
        Goal plain = new Goal(language, B, Set.of(), OptionalInt.empty(), List.of());
        goal = givens.expression(key)
                .map(text -> plain.statedAs(StatedExpression.in(entries.text("statement"), text)))
                .orElse(plain);
        isOldFormat = entries.isOldFormat();
        List<String> named = entries.anyOf(ALLOW);
        // A file that an earlier release accepted allowed them all.
        boolean allowsAll = isOldFormat && !isDescribed && !entries.has("allow");
        grader = new ExpressionGrader(
                AutomatonTask.grader(
                        entries,
                        goal,
                        new Guidance(
                                goal,
                                false,
                                budget -> Optional.empty(),
                                isDescribed ? List.of() : wrongReadings(given))),
                OPTIONAL.stream()
                        .filter(operator -> allowsAll || named.contains(ExpressionGrader.name(operator)))
                        .collect(Collectors.toSet()),
                entries.number("maxLength", 1, MAX_LENGTH_LIMIT));
        givenMarkdown = isDescribed ? "" : givens.markdown(key, "");
        model = entries.optionalText("model");
    }

    @Override
    public List<String> conditions() {
        Stream<String> alphabet =
                isDescribed ? Stream.of("alphabet {" + goal.reference().alphabet() + "}") : Stream.empty();
        Stream<String> support = asSeries.stream().map(series -> "for the words whose coefficient is not 0");
        return Stream.of(alphabet, support, grader.conditions().stream())
                .flatMap(phrases -> phrases)
                .toList();
    }

    @Override
    public AnswerForm form() {
        return FORM;
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        String text = TextDecoding.decode(answer).strip().replaceFirst("^regex: *(?=series|coefficient)", "");
        if (text.lines().anyMatch(SeriesReader::recognises)) {
            return asSeries.orElseThrow(
                            () -> new InputException("This is a series. The exercise asks for a regular expression."))
                    .assess(text, budget);
        }
        Reading reading = read(answer, context(), budget);
        ExpressionOutline expression = outline(reading, budget);
        Assessment assessed = Assessment.of(grader.grade(expression, reading.automaton(), budget), goal, reading);
        return grader.isTooLong(expression)
                ? new Assessment(
                        assessed.grade(),
                        assessed.behaviour(),
                        part -> assessed.shape().apply(part) + "+" + expression.length())
                : assessed;
    }

    /** Ways to misread an automaton that the student is shown. */
    private static List<WrongMethod<Automaton>> wrongReadings(Automaton given) {
        Automaton plain = given.withUnitWeights(B);
        if (!given.semiring().isBoolean()) {
            return List.of(new WrongMethod<>(
                    "read the automaton without its weights. Over "
                            + given.semiring().name()
                            + " a word's runs are added up, so a word can have runs and still get 0",
                    plain));
        }
        Automaton.Builder noLoops = plain.toBuilder();
        plain.transitions().stream().filter(t -> t.from() == t.to()).forEach(noLoops::removeTransition);
        Automaton.Builder stopping = plain.toBuilder();
        plain.transitions().stream()
                .filter(t -> plain.isFinal(t.from()) && !plain.isInitial(t.from()) && t.from() != t.to())
                .forEach(stopping::removeTransition);
        return List.of(
                new WrongMethod<>("leave out the loops", noLoops.build()),
                new WrongMethod<>(
                        "stop at the first final state, although a run may leave it and go on", stopping.build()));
    }

    private ExpressionOutline outline(Reading reading, Budget budget) {
        return ExpressionOutline.of(
                reading.expression().orElseThrow(), goal.reference().alphabet(), budget);
    }

    @Override
    public Optional<String> restate(byte[] answer, Budget budget) {
        return OldNotation.inStoredText(context(), rules -> read(answer, rules, budget))
                .expression()
                .map(FORM::encode);
    }

    private ReadContext context() {
        return ReadContext.ofExercise(goal.reference().alphabet(), B);
    }

    private static Reading read(byte[] answer, ReadContext context, Budget budget) {
        Reading reading = TextDecoding.decode(answer).strip().lines().count() <= 1
                ? AutomatonReader.readExpression(new FieldValues(FORM, answer).required("regex"), context, budget)
                : AutomatonReader.read(answer, context, budget);
        if (reading.format() == Format.DESCRIPTION) {
            throw new InputException("The exercise asks for a regular expression. A condition, or an operation such as"
                    + " reverse(…), is not part of one.");
        }
        if (reading.format().writesSeries()) {
            throw new InputException("This is a series. The exercise asks for a regular expression.");
        }
        if (reading.expression().isEmpty()) {
            throw new InputException("This is an automaton. The exercise asks for a regular expression.");
        }
        return reading;
    }

    @Override
    public String modelAnswer(Budget budget) {
        if (model.isEmpty()) {
            return FORM.encode(derived(budget));
        }
        String written = FORM.encode(model.get());
        try {
            read(written.getBytes(UTF_8), context(), budget);
            return written;
        } catch (InputException refused) {
            return isOldFormat ? restate(written.getBytes(UTF_8), budget).orElse(written) : written;
        }
    }

    /** The author's own expression if students may write that, and else the shorter of two by state elimination. */
    private String derived(Budget budget) {
        Automaton reference = goal.reference();
        Optional<String> own = goal.expression().map(StatedExpression::text).filter(text -> {
            ExpressionOutline stated = ExpressionOutline.of(text, reference.alphabet(), budget);
            return grader.allowsOperatorsOf(stated) && !grader.isTooLong(stated);
        });
        if (own.isPresent()) {
            return own.get();
        }
        Optional<String> ofMinimal = isDescribed
                ? budget.attempt(
                        budget.remaining() / 4,
                        part -> ExpressionWriter.write(
                                Dfa.minimal(reference, part).toAutomaton(part), part))
                : Optional.empty();
        String shortest = ofMinimal
                .map(text -> budget.attempt(budget.remaining() / 4, part -> ExpressionWriter.write(reference, part))
                        .filter(other -> other.length() < text.length())
                        .orElse(text))
                .orElseGet(() -> ExpressionWriter.write(reference, budget));
        ExpressionOutline found = outline(AutomatonReader.readExpression(shortest, context(), budget), budget);
        if (grader.isTooLong(found)) {
            throw new InputException(
                    "The shortest expression found has %d letters, which is over the limit. Raise maxLength, or give a shorter one as “model”."
                            .formatted(found.length()));
        }
        return shortest;
    }
}
