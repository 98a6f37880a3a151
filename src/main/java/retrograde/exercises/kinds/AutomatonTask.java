package retrograde.exercises.kinds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.LinearMinimization;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.par.LimitedNfa;
import retrograde.exercises.par.ParSearch;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Decidability;
import retrograde.grading.Explanations;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;
import retrograde.grading.Solvability;
import retrograde.grading.causes.Guidance;
import retrograde.grading.causes.WrongMethod;
import retrograde.grading.credit.Shares;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.synthesis.Synthesis;

/** What the kinds share whose answer is an automaton that must meet a {@link Goal}. */
abstract class AutomatonTask implements Task {
    private static final String SMALLEST = "smallest";
    private static final String FEWEST = "fewest-states";
    static final Key REQUIRE = Key.optional(
                    "require",
                    "The answer must be",
                    Key.Type.ANY_OF,
                    "For a DFA, tick “deterministic”, and “complete” if no transition may be missing. “smallest” asks for a reversible automaton with the fewest states possible, and “fewest-states” for any weighted automaton with that few, over a field or Z.")
            .among(Stream.concat(Stream.of(Requirement.values()).map(Requirement::id), Stream.of(SMALLEST, FEWEST))
                    .toList());
    static final Key MAX_STATES =
            Key.optional("maxStates", "Most states", Key.Type.NUMBER, "Leave empty for no limit.");
    static final Key MODEL = Key.optional(
            "model", "Model answer", Key.Type.AUTOMATON, "Needed only if the preview finds no solution by itself.");

    static final Key SHARES = Key.optional(
            "shares",
            "Shares of credit",
            Key.Type.LIST,
            "Per cents to use in place of the usual ones: " + Shares.usual() + ".");
    private static final int MAX_STATE_LIMIT = 100_000;

    final Goal goal;
    private final AutomatonGrader grader;
    private final Optional<String> model;
    private final AnswerForm.AutomatonBox box;
    final boolean requiresSmallest;
    private final boolean hidesTheLimit;
    private final boolean isOldFormat;
    private volatile Optional<Synthesis.Built> smallestFound = Optional.empty();
    private volatile boolean searched;
    private volatile @Nullable LimitedNfa limitedNfa;

    AutomatonTask(Entries entries, Goal goal, String starter) {
        this(entries, goal, starter, unused -> List.of());
    }

    AutomatonTask(
            Entries entries, Goal goal, String starter, Function<Goal, List<WrongMethod<Automaton>>> wrongMethods) {
        this.goal = goal;
        Optional<String> written = entries.optionalText("model");
        ReadContext context = ReadContext.ofExercise(goal.reference().alphabet(), goal.weights());
        this.grader = grader(
                entries,
                goal,
                new Guidance(
                        goal,
                        entries.flag("allowImpossible"),
                        budget -> written.map(text ->
                                AutomatonReader.read(text, context, budget).automaton()),
                        wrongMethods.apply(goal)));
        this.requiresSmallest = entries.anyOf(REQUIRE).contains(SMALLEST);
        this.hidesTheLimit = requiresSmallest || entries.anyOf(REQUIRE).contains(FEWEST);
        this.isOldFormat = entries.isOldFormat();
        this.model = entries.optionalText("model");
        this.box = new AnswerForm.AutomatonBox(
                goal.reference().alphabet(),
                goal.weights(),
                starter,
                new AnswerForm.Conditions(
                        goal.requirements(),
                        hidesTheLimit ? OptionalInt.empty() : goal.maxStates(),
                        goal.isSeries(),
                        true),
                List.of());
    }

    static AutomatonGrader grader(Entries entries, Goal goal, Guidance guidance) {
        List<String> shares = entries.list("shares");
        return new AutomatonGrader(goal, entries.within("shares", () -> Shares.read(shares)), guidance);
    }

    /** The goal with the file's own requirements, or the usual ones if it has no such key. */
    static Goal goal(
            Entries entries, Automaton reference, Semiring weights, Set<Requirement> usual, List<Automaton> shown) {
        List<String> named = entries.anyOf(REQUIRE);
        Set<Requirement> requirements = entries.has("require")
                ? Stream.of(Requirement.values())
                        .filter(requirement -> named.contains(requirement.id())
                                || (requirement == Requirement.REVERSIBLE && named.contains(SMALLEST)))
                        .collect(Collectors.toSet())
                : usual;
        Goal goal = new Goal(reference, weights, requirements, stateLimit(entries, named.contains(SMALLEST)), shown);
        Decidability.problem(goal, entries.budget()).ifPresent(problem -> {
            throw entries.problem("weights", problem);
        });
        return named.contains(FEWEST)
                ? new Goal(reference, weights, requirements, OptionalInt.of(rank(entries, goal)), shown)
                : goal;
    }

    /** To the grader, "fewest-states" is a limit on the states: the rank of the series. */
    private static int rank(Entries entries, Goal goal) {
        if (goal.maxStates().isPresent()) {
            throw entries.problem(
                    "require", "“" + FEWEST + "” sets the limit by itself. Leave out maxStates and “smallest”.");
        }
        return Solvability.linear(goal, entries.budget())
                .map(series -> Math.max(1, series.rank()))
                .orElseThrow(
                        () -> entries.problem(
                                "require",
                                "“" + FEWEST
                                        + "” needs a series over a field, such as F3 or Q, or over N or Z. Otherwise give maxStates."));
    }

    /** To the grader, "smallest" is a limit on the states: the par that was stored when the exercise was published. */
    private static OptionalInt stateLimit(Entries entries, boolean smallest) {
        OptionalInt limit = entries.number("maxStates", 1, MAX_STATE_LIMIT);
        OptionalInt par = entries.number("par", 0, MAX_STATE_LIMIT);
        if (smallest && limit.isPresent()) {
            throw entries.problem("maxStates", "“smallest” sets the limit by itself. Leave out one of the two.");
        }
        if (smallest && par.isEmpty()) {
            throw entries.missing("par");
        }
        if (!smallest && par.isPresent()) {
            throw entries.problem("par", "Only an exercise that requires “smallest” has this key.");
        }
        return smallest ? par : limit;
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
    public List<String> conditions() {
        List<String> conditions = new ArrayList<>();
        conditions.add("alphabet {" + box.alphabet() + "}");
        if (!goal.weights().isBoolean()) {
            conditions.add("weights in " + goal.weights().name());
        } else if (goal.needsReversible()) {
            // Weights decide which languages have a reversible automaton. Elsewhere nobody expects them.
            conditions.add("no weights");
        }
        goal.requirements().forEach(requirement -> conditions.add(requirement.phrase()));
        goal.maxStates()
                .ifPresent(limit -> conditions.add(
                        hidesTheLimit ? "as few states as possible" : "at most " + SizeWording.states(limit)));
        return conditions;
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        if (form().isForFields(answer)) {
            throw new InputException("This exercise asks for an automaton. “Impossible” is not among its answers.");
        }
        Reading reading = box.read(answer, budget);
        return reading.expression().isPresent() && !takes(reading)
                ? Assessment.of(AutomatonGrader.needsAutomaton(), goal, reading)
                : Assessment.of(grader, reading, budget);
    }

    /** Only a file without the key {@code format} takes an expression: a plain or a weighted one, and only if it asks for no shape. */
    private boolean takes(Reading expression) {
        return isOldFormat
                && (expression.format() == Format.EXPRESSION || expression.format() == Format.SERIES)
                && !goal.constrainsShape();
    }

    @Override
    public String modelAnswer(Budget budget) {
        if (model.isPresent()) {
            byte[] written = model.get().getBytes(UTF_8);
            return TextWriter.write(
                    (isOldFormat ? box.readStored(written, budget) : box.read(written, budget)).automaton());
        }
        List<Automaton> candidates = Solvability.candidates(goal, budget);
        for (Automaton candidate : candidates) {
            if (goal.isMetBy(candidate, budget)) {
                return TextWriter.write(candidate);
            }
        }
        Optional<Synthesis.Built> smallest = goal.maxStates().isPresent() ? smallestAnswer() : Optional.empty();
        if (smallest.isPresent()) {
            return withinTheLimit(smallest.get(), goal.maxStates().orElseThrow());
        }
        refuseLimitBelowTheRank(budget);
        LimitedNfa nfa = limitedNfa();
        if (nfa.found().isPresent()) {
            return TextWriter.write(nfa.found().get());
        }
        if (nfa.isRuledOut()) {
            throw new InputException("No automaton with at most "
                    + SizeWording.states(goal.maxStates().orElseThrow()) + " solves this exercise. Raise the limit"
                    + (goal.requirements().isEmpty() ? "." : ", or drop a requirement."));
        }
        Optional<Obstacle> obstacle;
        try {
            obstacle = Solvability.obstacle(goal, budget);
        } catch (UnsettledException open) {
            throw new InputException("It is not known whether this exercise has a solution, because " + open.reason()
                    + ". If you have one, give it as “model”.");
        }
        return obstacle.map(this::answerDespite).orElseThrow(() -> new InputException(whyNoneFits(candidates, budget)));
    }

    private void refuseLimitBelowTheRank(Budget budget) {
        int rank = goal.maxStates().isEmpty() || goal.needsReversible()
                ? 0
                : budget.attempt(budget.remaining() / 2, part -> Solvability.linear(goal, part))
                        .flatMap(found -> found)
                        .map(LinearMinimization::rank)
                        .orElse(0);
        if (rank > goal.maxStates().orElse(rank)) {
            throw new InputException("No solution is within the limit of "
                    + SizeWording.states(goal.maxStates().orElseThrow()) + ". The series has rank " + rank
                    + ", so it needs that many. Raise the limit.");
        }
    }

    @Override
    public Optional<Synthesis.Built> smallestAnswer() {
        if (!searched) {
            smallestFound = ParSearch.smallest(withoutTheLimit());
            searched = true;
        }
        return smallestFound;
    }

    private LimitedNfa limitedNfa() {
        LimitedNfa known = limitedNfa;
        if (known == null) {
            known = LimitedNfa.search(goal);
            limitedNfa = known;
        }
        return known;
    }

    private static String withinTheLimit(Synthesis.Built smallest, int limit) {
        if (smallest.automaton().size() <= limit) {
            return TextWriter.write(smallest.automaton());
        }
        throw new InputException(
                smallest.lowerBound().states() > limit
                        ? "No solution is within the limit of " + SizeWording.states(limit) + ". "
                                + SizeWording.of(smallest) + " Raise the limit."
                        : overTheLimit(smallest.automaton()));
    }

    private static String overTheLimit(Automaton smallest) {
        return "The smallest solution found has %d states, which is over the limit. Raise maxStates, or give a smaller solution as “model”."
                .formatted(smallest.size());
    }

    private Goal withoutTheLimit() {
        return new Goal(
                goal.reference(), goal.weights(), Set.copyOf(goal.requirements()), OptionalInt.empty(), List.of());
    }

    /** The model answer for when no automaton meets the goal. By default there is none. */
    String answerDespite(Obstacle obstacle) {
        String advice = switch (obstacle.rulesOut()) {
            case ECOM, REGULAR ->
                obstacle instanceof Obstacle.NonCommuting
                        ? "No weights that the theorem covers help. Drop the requirement, or offer “this is impossible” as an answer (allowImpossible)."
                        : "Drop the requirement.";
            case PIN_REVERSIBLE -> "Use the weights F2, or offer “this is impossible” as an answer (allowImpossible).";
            case ONE_REVERSIBLE ->
                "Allow several initial states, or offer “this is impossible” as an answer (allowImpossible).";
            case BIDETERMINISTIC -> "Require “reversible” in place of “bideterministic”.";
        };
        throw new InputException("No automaton solves this exercise as stated. "
                + Explanations.of(obstacle, goal.isSeries()) + " " + advice);
    }

    private String whyNoneFits(List<Automaton> candidates, Budget budget) {
        if (hidesTheLimit && !requiresSmallest) {
            return "No solution was found that has as few states as the rank of the series and meets every requirement. Use maxStates in place of “"
                    + FEWEST + "”, or give a solution as “model”.";
        }
        if (requiresSmallest
                && Stream.of(Requirement.COMPLETE, Requirement.UNAMBIGUOUS, Requirement.ONE_FINAL)
                        .anyMatch(goal::requires)) {
            return "The smallest reversible automaton that was found misses another requirement. Use maxStates in place of “smallest”.";
        }
        Goal unlimited = withoutTheLimit();
        return candidates.stream()
                .filter(candidate -> unlimited.isMetBy(candidate, budget))
                .findFirst()
                .map(AutomatonTask::overTheLimit)
                .orElse(
                        goal.requires(Requirement.MINIMAL) && goal.needsReversible()
                                ? "The minimal deterministic automaton is not reversible. Use maxStates in place of “minimal”."
                                : "No solution was found that meets every requirement. Drop one, or give a solution as “model”.");
    }
}
