package retrograde.exercises.kinds;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Findings;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.causes.WrongMethod;
import retrograde.grading.constructions.AutomatonConversion;
import retrograde.grading.constructions.Conversion;
import retrograde.grading.constructions.ConversionMethod;
import retrograde.grading.constructions.Progress;
import retrograde.grading.constructions.StateElimination;
import retrograde.grading.constructions.WrongConversions;
import retrograde.grading.credit.Shares;
import retrograde.grading.distance.SameDrawing;
import retrograde.grading.graders.AutomatonGrader;

/** Carry out a textbook construction whose result is an automaton. The steps are checked, and not only the language. */
final class ConvertTask implements Task {
    private static final Key METHOD = Key.required(
                    "method",
                    "Method",
                    Key.Type.ONE_OF,
                    "Say in the statement which construction you mean. Its usual variants are all accepted.")
            .among(Stream.of(ConversionMethod.values())
                    .map(ConversionMethod::id)
                    .toList());
    private static final Key OPERATION = Key.optional(
                    "operation", "Operation", Key.Type.ONE_OF, "For product: which pairs are final.")
            .among(ConversionMethod.OPERATIONS);
    private static final Key REQUIRE = Key.optional(
                    "require",
                    "The answer must be",
                    Key.Type.ANY_OF,
                    "For subsets, product and minimise: the trap must be drawn.")
            .among(List.of(Requirement.COMPLETE.id()));
    static final List<Key> KEYS = List.of(
            METHOD,
            Key.ALPHABET,
            Key.required(
                    "given",
                    "Given",
                    Key.Type.AUTOMATON,
                    "The automaton that the student sees, or for expression-to-nfa the expression."),
            Key.optional("other", "Second automaton", Key.Type.AUTOMATON, "For product, union and concatenation."),
            OPERATION,
            Key.optional(
                    "order",
                    "Order of elimination",
                    Key.Type.LIST,
                    "For state-elimination: all the states. By default, students choose."),
            REQUIRE);

    private static final long STEPS_FOR_A_WORD = 10_000_000;

    private final AutomatonConversion conversion;
    private final Goal goal;
    private final Function<Budget, List<WrongMethod<Automaton>>> wrongMethods;
    private final AnswerForm.AutomatonBox box;
    private final String givenMarkdown;

    static Task read(Entries entries) {
        ConversionMethod method = ConversionMethod.withId(entries.oneOf(METHOD)).orElseThrow();
        refuseUnless(method.takesSecondAutomaton(), entries, "other");
        refuseUnless(method == ConversionMethod.PRODUCT, entries, "operation");
        refuseUnless(method == ConversionMethod.STATE_ELIMINATION, entries, "order");
        refuseUnless(method.hasTrap(), entries, "require");
        GivenAutomata givens = new GivenAutomata(entries, "given", "other");
        Automaton first = givens.automaton("given");
        Automaton second = method.takesSecondAutomaton() ? givens.automaton("other") : first;
        if (givens.reading("given").format().writesSeries()) {
            throw entries.problem(
                    "given",
                    "These constructions start from an automaton or a regular expression, and not from a series.");
        }
        if (method.takesSecondAutomaton() && givens.isExpression("other")) {
            throw entries.problem("other", "This construction needs an automaton, and not an expression.");
        }
        ConversionMethod.Operands operands = new ConversionMethod.Operands(
                first,
                givens.expression("given"),
                () -> second,
                entries.oneOf(OPERATION),
                entries.list("order"),
                !entries.anyOf(REQUIRE).isEmpty());
        Conversion conversion = entries.within("method", () -> method.apply(operands, entries.budget()));
        if (conversion instanceof StateElimination elimination) {
            return entries.has("order")
                    ? new EliminationTask(elimination, givens)
                    : entries.within("given", () -> new FreeEliminationTask(elimination, givens));
        }
        ConvertTask task = new ConvertTask(method, (AutomatonConversion) conversion, givens, operands.complete());
        boolean couldBeHandedBack = method != ConversionMethod.TABLE_TO_DIAGRAM && !givens.isExpression("given");
        if (couldBeHandedBack
                && task.conversion.check(first, entries.budget()).firstFault().isEmpty()) {
            throw entries.problem(
                    "given", "The construction leaves this automaton as it is, so there is nothing to do.");
        }
        return task;
    }

    private static void refuseUnless(boolean isUsed, Entries entries, String key) {
        if (!isUsed && entries.has(key)) {
            throw entries.problem(key, "This method does not use it. Leave it out.");
        }
    }

    private ConvertTask(
            ConversionMethod method, AutomatonConversion conversion, GivenAutomata givens, boolean complete) {
        this.conversion = conversion;
        Automaton first = givens.automaton("given");
        Automaton second = method.takesSecondAutomaton() ? givens.automaton("other") : first;
        this.wrongMethods = budget -> WrongConversions.of(method, first, second, budget);
        List<Requirement> shape = new ArrayList<>();
        if (method == ConversionMethod.SUBSETS || method == ConversionMethod.MINIMISE) {
            shape.add(Requirement.DETERMINISTIC);
        } else if (method == ConversionMethod.REMOVE_EPSILON) {
            shape.add(Requirement.EPSILON_FREE);
        }
        if (complete) {
            shape.add(Requirement.COMPLETE);
        }
        this.goal = new Goal(conversion.result(), B, Set.copyOf(shape), OptionalInt.empty(), List.of());
        boolean isFromTable = method == ConversionMethod.TABLE_TO_DIAGRAM;
        String starter = conversion
                .starter()
                .map(copy -> method.takesSecondAutomaton() ? TextWriter.write(copy) : givens.text("given"))
                .orElse("");
        this.box = new AnswerForm.AutomatonBox(
                givens.alphabet(),
                B,
                starter,
                new AnswerForm.Conditions(goal.requirements(), OptionalInt.empty(), false, !isFromTable),
                List.of());
        this.givenMarkdown = shown(method, givens);
    }

    private static String shown(ConversionMethod method, GivenAutomata givens) {
        return switch (method) {
            case TABLE_TO_DIAGRAM -> MarkdownText.table(givens.automaton("given"));
            case EXPRESSION_TO_NFA ->
                "The expression: "
                        + MarkdownText.code(givens.expression("given").orElseThrow());
            case PRODUCT, UNION, CONCATENATION ->
                MarkdownText.paragraphs(
                        givens.markdown("given", "$\\mathcal{A}$"), givens.markdown("other", "$\\mathcal{B}$"));
            // Running a word through the figure would show the sets of states, which are the answer.
            default -> MarkdownText.stillAutomaton(givens.text("given"));
        };
    }

    @Override
    public Optional<Task> proofAbout(Reading drawing) {
        return Optional.of(new InvariantsTask(drawing, goal.reference(), true, Optional.empty()));
    }

    @Override
    public AnswerForm form() {
        return new AnswerForm(Optional.of(box), List.of());
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public List<String> conditions() {
        return Stream.of(
                        Stream.of("alphabet {" + box.alphabet() + "}"),
                        goal.requirements().stream().map(Requirement::phrase),
                        conversion.naming().stream())
                .flatMap(phrases -> phrases)
                .toList();
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        Reading reading = box.read(answer, budget);
        Automaton drawn = reading.automaton();
        if (reading.expression().isPresent()) {
            return Assessment.of(AutomatonGrader.needsAutomaton(), goal, reading);
        }
        if (!drawn.semiring().isBoolean()) {
            return Assessment.of(new AutomatonGrader(goal, Shares.USUAL), reading, budget);
        }
        Progress progress = conversion.check(drawn, budget);
        List<Finding> verdict = new ArrayList<>();
        progress.firstFault()
                .flatMap(fault -> budget.attempt(STEPS_FOR_A_WORD, part -> aboutTheLanguage(drawn, part)))
                .ifPresent(verdict::add);
        if (verdict.stream().anyMatch(finding -> finding.hasKind(FindingKind.WRONG_WORD))) {
            budget.attempt(STEPS_FOR_A_WORD, part -> methodBehind(drawn, part))
                    .flatMap(found -> found)
                    .ifPresent(verdict::add);
        }
        // The language says little about what a construction deserves, so the drawing and its wrong steps make the
        // group.
        return new Assessment(
                progress.grade(verdict).withNotes(reading.notes()),
                part -> SameDrawing.fingerprintOfAll(drawn, part) + progress.wrong(),
                part -> "+" + progress.right() + "of" + progress.steps());
    }

    /** A remark, so that the first wrong step still leads. */
    private Optional<Finding> methodBehind(Automaton answer, Budget budget) {
        return wrongMethods.apply(budget).stream()
                .filter(method -> !Reachability.useful(method.result()).isEmpty()
                        && Equality.supportDifference(method.result(), answer, budget)
                                .isEmpty())
                .findFirst()
                .map(method -> Finding.of("method", "Your language is what you get if you " + method.doing() + "."));
    }

    private Finding aboutTheLanguage(Automaton answer, Budget budget) {
        return goal.firstDifference(answer, budget)
                .map(word -> Findings.wrongWord(goal, answer, true, word, budget))
                .orElse(
                        Finding.of(
                                FindingKind.RIGHT_BEHAVIOUR,
                                "The language is right, but this exercise asks for the automaton that the construction gives."));
    }

    @Override
    public String modelAnswer(Budget budget) {
        return TextWriter.write(conversion.result());
    }
}
