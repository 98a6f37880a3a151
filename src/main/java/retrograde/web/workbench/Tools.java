package retrograde.web.workbench;

import static java.util.stream.Collectors.joining;
import static retrograde.algebra.Semirings.F2;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.drawing.Figure;
import retrograde.drawing.Marks;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.AutomatonReader;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Comparison;
import retrograde.grading.Explanations;
import retrograde.grading.proofs.BoundMethod;
import retrograde.grading.proofs.Certificate;
import retrograde.monoids.JointMonoid;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Operation;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.web.answers.WordTables;
import retrograde.web.explain.MonoidExplorer;
import retrograde.web.explain.Step;
import retrograde.web.explain.StepByStep;

/** What the page does on request: run a word, build a reversible automaton, apply a construction, compare. */
public final class Tools {
    private static final int RUNS_SHOWN = 12;
    private static final int ROWS_SHOWN = 60;
    private static final int WORDS_SHOWN = 32;
    private static final long STEPS_FOR_THE_JOINT_MONOID = 5_000_000;

    /** The title of each construction, by its value of the {@code do} parameter. */
    static final Map<String, String> OPERATIONS = operations();

    /** The value of {@code do} for a {@link StepByStep} is its id after this. */
    static final String STEPS = "steps-";

    /** A way on from a refusal. */
    public record Offer(String label, String address) {}

    /**
     * A heading or a sentence, then lines, steps and an automaton if there are any.
     *
     * @param section where it is shown
     * @param steps HTML
     */
    public record Outcome(
            String section,
            boolean good,
            String message,
            List<String> lines,
            String steps,
            @Nullable AutomatonView result,
            @Nullable Offer offer) {
        Outcome(String section, boolean good, String message, List<String> lines, @Nullable AutomatonView result) {
            this(section, good, message, lines, "", result, null);
        }

        static Outcome refused(String section, String message) {
            return new Outcome(section, false, message, List.of(), null);
        }
    }

    private final Reading reading;
    private final Automaton automaton;
    private final Query query;
    private final boolean mayBuild;
    private final Budget budget;

    Tools(Reading reading, Query query, boolean mayBuild, Budget budget) {
        this.reading = reading;
        this.automaton = reading.automaton();
        this.query = query;
        this.mayBuild = mayBuild;
        this.budget = budget;
    }

    private static Map<String, String> operations() {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Operation operation : Operation.values()) {
            titles.put(
                    operation.id(),
                    switch (operation) {
                        case SUMMANDS -> "Split into summands with one initial state";
                        case SUM -> "Sum with a second automaton (disjoint union)";
                        case SCALAR_MULTIPLE -> "Multiply by a scalar";
                        case PRODUCT -> "Product with a second automaton (intersection)";
                        case CHARACTERISTIC -> "Characteristic series over a ring";
                        case COMPLEMENT -> "Complement, over F2";
                        case UNION -> "Union with a second automaton, over F2";
                        case SYMMETRIC_DIFFERENCE -> "Symmetric difference with a second automaton, over F2";
                        case B_TO_F2 -> "From B to F2";
                        case F2_TO_RING -> "From F2 to another ring";
                    });
        }
        return titles;
    }

    Optional<Outcome> run() {
        return query.get("do").equals("run") || !query.get("word").isEmpty()
                ? Optional.of(attempt("word", this::runWord))
                : Optional.empty();
    }

    Optional<Outcome> outcome() {
        String wanted = query.get("do");
        if (wanted.equals("compare")) {
            return Optional.of(attempt("compare", this::compare));
        }
        if (wanted.equals("explore")) {
            return Optional.of(attempt("monoid", this::explore));
        }
        if (wanted.startsWith("bound-")) {
            return Optional.of(building("bound", part -> lowerBound(wanted.equals("bound-dfa"), part)));
        }
        if (wanted.equals("linear")) {
            return Optional.of(building("linear", this::minimalRepresentation));
        }
        if (wanted.equals("synthesize") || wanted.equals("smallest")) {
            return Optional.of(building("build", this::synthesize));
        }
        return Operation.withId(wanted)
                .map(operation -> building("construct", part -> apply(operation, part)))
                .or(() -> StepByStep.withId(wanted.replaceFirst("^" + STEPS, ""))
                        .map(steps -> building("steps", part -> walkThrough(steps, part))))
                .map(outcome ->
                        outcome.good() ? outcome : withMissingStep(outcome, wanted.replaceFirst("^" + STEPS, "")));
    }

    private Outcome building(String section, Function<Budget, Outcome> tool) {
        return mayBuild
                ? attempt(section, tool)
                : Outcome.refused(section, "On this site only staff can have automata built.");
    }

    /** If an automaton without weights lacks what a construction needs, offers the same construction on one that has it. */
    private Outcome withMissingStep(Outcome refusal, String construction) {
        boolean overB = Set.of("b-to-f2", "characteristic").contains(construction);
        boolean overF2 = Set.of("complement", "union", "symmetric-difference", "f2-to-ring")
                .contains(construction);
        if (!mayBuild || !automaton.semiring().isBoolean() || !(overF2 || (overB && !Clash.isReversible(automaton)))) {
            return refusal;
        }
        Semiring weights = overB ? Semirings.B : F2;
        Offer offer = budget.attempt(
                        budget.remaining() / 4,
                        part -> Synthesis.of(
                                automaton, weights, construction.equals("characteristic"), false, Effort.QUICK, part))
                .flatMap(synthesis -> synthesis instanceof Synthesis.Built built
                        ? query.with("input", TextWriter.write(built.automaton()))
                                .address()
                        : Optional.empty())
                .map(address -> new Offer(
                        "Make it reversible over " + weights.name() + " first, and go on",
                        address + "#" + refusal.section()))
                .orElse(null);
        List<String> lines = offer == null
                ? List.of("“Make it reversible” says whether this language has such an automaton.")
                : List.of();
        return new Outcome(refusal.section(), false, refusal.message(), lines, "", null, offer);
    }

    private Outcome walkThrough(StepByStep construction, Budget part) {
        StepByStep.Construction done =
                construction.apply(automaton, () -> second(part).automaton(), ring(), part);
        AutomatonView saved = AutomatonView.toSave(done.result());
        return new Outcome("steps", true, construction.title() + ".", List.of(), Step.html(done.steps()), saved, null);
    }

    private Outcome explore(Budget part) {
        MinimalStates minimal = MinimalStates.of(automaton, part);
        MonoidExplorer explorer = new MonoidExplorer(minimal.machine(), part);
        Word u = WordReader.read(query.get("u"), automaton.alphabet());
        boolean bothOrders = !query.get("v").isEmpty();
        String steps = bothOrders
                ? Step.html(explorer.bothOrders(u, WordReader.read(query.get("v"), automaton.alphabet())))
                : Step.html(explorer.action(u)) + (u.isEmpty() ? "" : Step.html(explorer.powers(u)));
        String shown =
                bothOrders ? "The two idempotents in both orders" : "The word letter by letter, and then its powers";
        if (minimal.renaming().isEmpty()) {
            return new Outcome("monoid", true, shown + ".", List.of(), steps, null, null);
        }
        return new Outcome(
                "monoid",
                true,
                shown + ", on the minimal automaton. Its states are not yours.",
                minimal.renaming(),
                Figure.html(minimal.machine().dfa().toAutomaton(part), "The minimal automaton.") + steps,
                null,
                null);
    }

    private Outcome attempt(String section, Function<Budget, Outcome> tool) {
        Function<Budget, Outcome> withRefusals = part -> {
            try {
                return tool.apply(part);
            } catch (InputException
                    | NotationException
                    | Operation.NotApplicableException
                    | UnsettledException refused) {
                return Outcome.refused(section, String.valueOf(refused.getMessage()));
            }
        };
        return budget.attempt(budget.remaining() / 2, withRefusals)
                .orElseGet(() -> Outcome.refused(
                        section, "This is too large for the workbench. The command line has more room."));
    }

    /** A language is taken as its characteristic series. */
    private Outcome minimalRepresentation(Budget part) {
        Semiring weights = automaton.semiring().isBoolean() ? ring() : automaton.semiring();
        LinearMinimization series = LinearMinimization.of(Equality.asSeriesOver(weights, automaton, part), part)
                .orElseThrow(() -> new InputException("This needs a field, such as F2, F3 or Q, or else N or Z. "
                        + weights.name() + " is none of them."));
        Automaton minimal = series.overOwnWeights(part).orElse(series.overTheField());
        boolean isShown =
                series.rank() > 0 && series.rank() * (1 + automaton.alphabet().size()) <= ROWS_SHOWN;
        return new Outcome(
                "linear",
                true,
                "The series has rank %d, so the smallest automaton for it over %s has %s."
                        .formatted(series.rank(), minimal.semiring().name(), SizeWording.states(series.rank())),
                automaton.semiring().isBoolean()
                        ? List.of("The series is 1 on the language and 0 elsewhere.")
                        : List.of(),
                isShown ? CoefficientTableView.html(series.table(part)) : "",
                AutomatonView.of(
                        minimal, Map.of(), Marks.none(), "The minimal linear representation, as an automaton."),
                null);
    }

    private Outcome lowerBound(boolean forDfas, Budget part) {
        BoundMethod method = forDfas ? BoundMethod.forDfas(automaton, part) : BoundMethod.forNfas(automaton, part);
        Certificate words = method.find(WORDS_SHOWN, part);
        int states = words.prefixes().size();
        String claim = "Every " + (forDfas ? "complete DFA" : "NFA") + " for this "
                + (automaton.semiring().isBoolean() ? "language" : "support") + " has at least "
                + SizeWording.states(states) + ".";
        String scope = states == WORDS_SHOWN
                ? "The search stopped at that many words."
                : forDfas
                        ? "The minimal DFA has that many, with its trap if it has one."
                        : "This is the largest fooling set that was found. The smallest NFA may have more states.";
        return new Outcome(
                "bound",
                true,
                claim,
                List.of(scope),
                states == 0 ? "" : WordTables.html(method.table(words, part)),
                null,
                null);
    }

    /** The fooling set or the table behind a bound, as HTML. Empty if it has neither, or if that is too large. */
    private String certificate(LowerBound bound, Semiring target, Budget part) {
        int states = bound.states() - (bound.proof() == LowerBound.Proof.NO_BASIS ? 1 : 0);
        Function<Budget, String> table = small -> {
            Optional<BoundMethod> method = switch (bound.proof()) {
                case FOOLING_SET -> Optional.of(BoundMethod.forNfas(automaton, small));
                case RANK, NO_BASIS -> BoundMethod.forSeries(Equality.asSeriesOver(target, automaton, small));
                default -> Optional.empty();
            };
            return method.flatMap(known -> Optional.of(known.find(states, small))
                            .filter(words -> words.prefixes().size() == states)
                            .map(words -> WordTables.html(known.table(words, small))))
                    .orElse("");
        };
        return states > WORDS_SHOWN
                ? ""
                : part.attempt(part.remaining() / 2, table).orElse("");
    }

    private Outcome runWord(Budget part) {
        Word word = WordReader.read(query.get("word"), automaton.alphabet());
        Runs runs = Runs.of(automaton, word, RUNS_SHOWN, part);
        boolean plain = automaton.semiring().isBoolean();
        List<String> lines = new ArrayList<>();
        for (Run run : runs.listed()) {
            lines.add(run.states().stream().map(automaton::name).collect(joining(" → "))
                    + (plain ? "" : ", of weight " + run.weight()));
        }
        if (!runs.isComplete()) {
            lines.add("and " + runs.count().subtract(BigInteger.valueOf(lines.size())) + " more");
        }
        boolean accepted = !runs.coefficient().isZero();
        String outcome = plain ? (accepted ? "is accepted" : "is rejected") : "has coefficient " + runs.coefficient();
        String count = runs.count().signum() == 0
                ? "no run"
                : runs.count().equals(BigInteger.ONE) ? "one run" : runs.count() + " runs";
        AutomatonView traced = lines.isEmpty()
                ? null
                : AutomatonView.toShow(Figure.html(automaton, reading.positions(), Marks.runs(runs.listed()), ""));
        return new Outcome(
                "word",
                accepted,
                "The word %s %s. It has %s from an initial to a final state.".formatted(word, outcome, count),
                lines,
                traced);
    }

    private Outcome synthesize(Budget part) {
        boolean series = !automaton.semiring().isBoolean();
        Semiring target = series ? automaton.semiring() : ring();
        boolean oneInitial = !query.get("one").isEmpty();
        boolean supportOnly = !query.get("support").isEmpty();
        // Only the search can make use of other coefficients.
        Effort effort = query.get("do").equals("smallest") || supportOnly ? Effort.FULL : Effort.QUICK;
        Synthesis synthesis;
        try {
            synthesis = Synthesis.of(automaton, target, oneInitial, supportOnly, effort, part);
        } catch (LimitExceededException unsettled) {
            return Outcome.refused(
                    "build",
                    "None was built, because " + unsettled.reason() + "."
                            + (unsettled instanceof UnsettledException ? "" : " The command line has more room."));
        }
        String wanted = "reversible automaton over " + target.name() + (oneInitial ? " with one initial state" : "");
        Optional<String> about = SizeWording.coefficients(automaton.semiring(), target, supportOnly);
        Offer other = about.flatMap(differs -> query.with("support", supportOnly ? "" : "yes")
                        .with("do", "smallest")
                        .address())
                .map(address -> new Offer(
                        supportOnly
                                ? "Find the smallest that gives each word 1"
                                : "Find the smallest with any coefficients",
                        address + "#build"))
                .orElse(null);
        if (synthesis instanceof Synthesis.Impossible impossible) {
            String subject = series || target.isBoolean() || supportOnly
                    ? ""
                    : " that gives " + target.one() + " to this language and " + target.zero() + " to all other words";
            String message = "There is no " + wanted + subject + ". " + Explanations.of(impossible.obstacle(), series);
            boolean mayHelp = !supportOnly
                    && !(impossible.obstacle() instanceof Obstacle.NonCommuting && target.isCoveredByTheTheorem());
            return new Outcome("build", false, message, List.of(), "", null, mayHelp ? other : null);
        }
        Synthesis.Built built = (Synthesis.Built) synthesis;
        List<String> lines = new ArrayList<>(about.stream().toList());
        lines.add(SizeWording.of(built));
        if (!built.isSmallest() && effort == Effort.FULL && target.isCoveredByTheTheorem()) {
            lines.add("The search stopped there. “synthesize --smallest” on the command line searches for longer.");
        }
        return new Outcome(
                "build",
                true,
                "A " + wanted + (target instanceof Tropical ? "." : ", checked against yours."),
                lines,
                certificate(built.lowerBound(), target, part),
                AutomatonView.of(
                        built.automaton(), SizeWording.states(built.automaton().size()) + "."),
                other);
    }

    private Outcome apply(Operation operation, Budget part) {
        Optional<Reading> second = operation.takesSecondAutomaton() ? Optional.of(second(part)) : Optional.empty();
        Automaton result = operation.apply(
                new Operation.Operands(automaton, second.map(Reading::automaton), ring(), query.get("scalar")), part);
        String caption = AutomatonView.count(result.size(), "state") + ", over "
                + result.semiring().name() + ".";
        return new Outcome(
                "construct",
                true,
                OPERATIONS.get(operation.id()) + ".",
                second.map(Reading::notes).orElse(List.of()),
                AutomatonView.of(result, caption));
    }

    private Outcome compare(Budget part) {
        Reading second = second(part);
        Automaton other = second.automaton();
        Comparison comparison =
                Comparison.of(automaton, other, !query.get("one").isEmpty(), part);
        List<String> lines = new ArrayList<>(second.notes());
        comparison.note().ifPresent(lines::add);
        if (other.semiring().equals(automaton.semiring()) && other.semiring().isLocallyFinite()) {
            part.attempt(STEPS_FOR_THE_JOINT_MONOID, small -> new JointMonoid(automaton, other, small).size())
                    .ifPresent(size -> lines.add("Their joint monoid has " + AutomatonView.count(size, "element")
                            + ", which between them stand for all words."));
        }
        return new Outcome(
                "compare",
                comparison.witness().isEmpty(),
                comparison.describe("the first", "the second"),
                lines,
                AutomatonView.of(other, "The second automaton."));
    }

    /** Reads the second automaton. It has the first one's weights unless it names its own. */
    private Reading second(Budget part) {
        if (query.get("other").isEmpty()) {
            throw new InputException("This needs a second automaton or expression.");
        }
        try {
            return AutomatonReader.read(
                    query.get("other"), new ReadContext(automaton.alphabet(), false, automaton.semiring()), part);
        } catch (InputException unreadable) {
            throw new InputException("In the second automaton: " + unreadable.getMessage());
        }
    }

    private Semiring ring() {
        return query.get("ring").isEmpty() ? F2 : Semirings.named(query.get("ring"));
    }
}
