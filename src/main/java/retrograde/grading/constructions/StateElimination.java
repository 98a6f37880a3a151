package retrograde.grading.constructions;

import static retrograde.algebra.Semirings.B;
import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.grading.Finding;

/**
 * State elimination in a fixed order, between a new initial and a new final state. The student gives each label that a
 * removal changes, and any expression with the right language will do.
 */
public final class StateElimination implements Conversion {
    private static final int MAX_STATES = 12;

    private static final long STEPS_FOR_FOLLOWING_ON = 2_000_000;

    /**
     * The label that an arrow has once some states are removed.
     *
     * @param language that of the paths between its ends through those states
     */
    public record Label(List<String> removed, String from, String to, String model, Automaton language) {}

    private record Change(int round, ExpressionWriter.Arrow arrow) {}

    private final Automaton given;
    private final List<Integer> order;
    private final List<Map<ExpressionWriter.Arrow, String>> rounds;
    private final List<Change> changes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    StateElimination(Automaton given, List<String> names, Budget budget) {
        if (given.size() > MAX_STATES) {
            throw new LimitExceededException("it has more than " + MAX_STATES + " states to eliminate");
        }
        if (!names.isEmpty() && (names.size() != given.size() || !names.containsAll(given.stateNames()))) {
            throw new InputException(
                    "The order must name each state once: " + String.join(", ", given.stateNames()) + ".");
        }
        if (Reachability.useful(given).isEmpty()) {
            throw new InputException("This automaton accepts no word, so there is no path to describe.");
        }
        this.given = given;
        this.order = (names.isEmpty() ? given.stateNames() : names)
                .stream().map(given.stateNames()::indexOf).toList();
        this.rounds = ExpressionWriter.labelsInTurn(given, order, budget);
        for (int round = 0; round < order.size(); round++) {
            Set<ExpressionWriter.Arrow> before = rounds.get(round).keySet();
            int state = order.get(round);
            for (Map.Entry<ExpressionWriter.Arrow, String> label :
                    rounds.get(round + 1).entrySet()) {
                ExpressionWriter.Arrow arrow = label.getKey();
                if (before.contains(new ExpressionWriter.Arrow(arrow.from(), state))
                        && before.contains(new ExpressionWriter.Arrow(state, arrow.to()))) {
                    List<Integer> removed = order.subList(0, round + 1);
                    changes.add(new Change(round, arrow));
                    labels.add(new Label(
                            Finding.names(given, removed),
                            name(arrow.from()),
                            name(arrow.to()),
                            label.getValue(),
                            paths(arrow, removed, budget)));
                }
            }
        }
    }

    /** The same automaton, with these states removed first and the others in this elimination's order. */
    public StateElimination startingWith(List<String> first, Budget budget) {
        return new StateElimination(
                given,
                Stream.concat(first.stream(), order().stream()).distinct().toList(),
                budget);
    }

    /** The words that an arrow stands for once so many states are removed. Empty if one of its ends is gone by then. */
    public Optional<Automaton> language(int removed, String from, String to, Budget budget) {
        Map<String, Integer> left = new HashMap<>();
        Stream.concat(
                        Stream.of(ExpressionWriter.START, ExpressionWriter.END),
                        order.stream().skip(removed))
                .forEach(state -> left.put(name(state), state));
        return Optional.ofNullable(left.get(from))
                .flatMap(source -> Optional.ofNullable(left.get(to))
                        .map(target ->
                                paths(new ExpressionWriter.Arrow(source, target), order.subList(0, removed), budget)));
    }

    private Automaton paths(ExpressionWriter.Arrow arrow, List<Integer> through, Budget budget) {
        budget.storeObjects(2L * given.transitions().size());
        Automaton.Builder paths = Automaton.builder(B, given.alphabet());
        given.states().forEach(state -> paths.addState());
        int start = paths.addState("start", B.one(), B.zero());
        int end = paths.addState("end", B.zero(), B.one());
        List<Transition> arrows = new ArrayList<>(given.transitions());
        given.initialStates()
                .forEach(state ->
                        arrows.add(new Transition(ExpressionWriter.START, Transition.EPSILON, state, B.one())));
        given.finalStates()
                .forEach(state -> arrows.add(new Transition(state, Transition.EPSILON, ExpressionWriter.END, B.one())));
        for (Transition t : arrows) {
            if ((t.from() == arrow.from() || through.contains(t.from()))
                    && (t.to() == arrow.to() || through.contains(t.to()))) {
                paths.addTransition(
                        t.from() == arrow.from() ? start : t.from(),
                        t.letter(),
                        t.to() == arrow.to() ? end : t.to(),
                        B.one());
            }
        }
        return paths.build();
    }

    public String newInitial() {
        return name(ExpressionWriter.START);
    }

    public String newFinal() {
        return name(ExpressionWriter.END);
    }

    private String name(int state) {
        if (state >= 0) {
            return given.name(state);
        }
        String name = state == ExpressionWriter.START ? "start" : "end";
        while (given.stateNames().contains(name)) {
            name += "'";
        }
        return name;
    }

    public List<String> order() {
        return Finding.names(given, order);
    }

    public List<Label> labels() {
        return List.copyOf(labels);
    }

    /**
     * Takes an expression, or none, for each label. A wrong label that follows rightly from the student's earlier ones
     * counts as right, but no more of those count than there are right labels, so that nonsense earns nothing.
     */
    public Progress check(List<Optional<Reading>> answers, Budget budget) {
        Map<ExpressionWriter.Arrow, String> own = new HashMap<>(rounds.get(0));
        List<String> wrong = new ArrayList<>();
        Optional<Finding> first = Optional.empty();
        int following = 0;
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            Change change = changes.get(i);
            Optional<Reading> answer = answers.get(i);
            Optional<Word> word = answer.flatMap(
                    reading -> Equality.supportDifference(label.language(), reading.automaton(), budget));
            if (answer.isEmpty() || word.isPresent()) {
                wrong.add(String.valueOf(i));
                first = first.or(() -> Optional.of(fault(label, word, budget)));
                following += answer.isPresent()
                                && followsFrom(own, change, answer.get().automaton(), budget)
                        ? 1
                        : 0;
            }
            own.put(change.arrow(), answer.flatMap(Reading::expression).orElse(label.model()));
        }
        int right = labels.size() - wrong.size();
        return new Progress(right + Math.min(following, right), labels.size(), wrong, first);
    }

    private boolean followsFrom(
            Map<ExpressionWriter.Arrow, String> own, Change change, Automaton answer, Budget budget) {
        BiFunction<Integer, Integer, String> label =
                (from, to) -> own.getOrDefault(new ExpressionWriter.Arrow(from, to), "∅");
        int from = change.arrow().from();
        int state = order.get(change.round());
        int to = change.arrow().to();
        String due = "(%s)|(%s)(%s)*(%s)"
                .formatted(
                        label.apply(from, to),
                        label.apply(from, state),
                        label.apply(state, state),
                        label.apply(state, to));
        return budget.attempt(
                        STEPS_FOR_FOLLOWING_ON,
                        part -> Equality.supportDifference(
                                        AutomatonReader.readExpression(
                                                        due, ReadContext.ofExercise(given.alphabet(), B), part)
                                                .automaton(),
                                        answer,
                                        part)
                                .isEmpty())
                .orElse(false);
    }

    private static Finding fault(Label label, Optional<Word> word, Budget budget) {
        String subject = "The label from %s to %s, once %s is removed,"
                .formatted(
                        quoted(label.from()),
                        quoted(label.to()),
                        quoted(label.removed().get(label.removed().size() - 1)));
        String paths = "path between them with only removed states on the way";
        return Progress.fault(subject
                        + word.map(found -> Runs.coefficient(label.language(), found, budget)
                                                .isZero()
                                        ? " matches " + quoted(found) + ", but no " + paths + " reads that."
                                        : " does not match " + quoted(found) + ", although a " + paths + " reads that.")
                                .orElse(" is missing."))
                .build();
    }

    @Override
    public List<Stage> stages(Budget budget) {
        List<Stage> stages = new ArrayList<>();
        stages.add(new Stage(
                "Add a new initial and a new final state, joined to the old ones by ε-transitions. From now on, each arrow has an expression.",
                drawing(0),
                List.of()));
        for (int round = 1; round <= order.size(); round++) {
            String removal = "Remove " + quoted(name(order.get(round - 1))) + ". ";
            stages.add(new Stage(
                    removal
                            + (round < order.size()
                                    ? "Each path through it becomes an arrow: the way in, its loop starred, and the way out. An arrow that was there already stays as an alternative."
                                    : "The one arrow that is left has the expression."),
                    drawing(round),
                    List.of()));
        }
        return stages;
    }

    /** Each expression is drawn as if it were one letter. */
    private Automaton drawing(int round) {
        Alphabet texts = Alphabet.of(rounds.get(round).values());
        Automaton.Builder drawn = Automaton.builder(B, texts);
        List<Integer> states = new ArrayList<>(List.of(ExpressionWriter.START, ExpressionWriter.END));
        states.addAll(1, order.subList(round, order.size()));
        states.forEach(state -> drawn.addState(name(state)));
        drawn.setInitial(0, B.one());
        drawn.setFinal(states.size() - 1, B.one());
        rounds.get(round)
                .forEach((arrow, text) -> drawn.addTransition(
                        states.indexOf(arrow.from()), texts.indexOf(text), states.indexOf(arrow.to()), B.one()));
        return drawn.build();
    }
}
