package retrograde.grading.constructions;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.Prose;

/** Minimisation: each new state is a class of the states that no word tells apart. */
final class ClassRule implements StateRule {
    private final Automaton given;
    private final MemberNames names;
    private final BitSet reached;
    private final boolean keepsUnreached;
    /** Stands for every missing transition. */
    private final int sink;
    /** Moore's refinement: the number of each state's class, after each round. */
    private final List<List<Integer>> rounds = new ArrayList<>();

    private final List<List<Integer>> classOf;

    /** Some books drop the states that no word reaches first, and others drop the classes that no word reaches last. */
    ClassRule(Automaton given, boolean keepsUnreached, Budget budget) {
        if (given.initialStates().size() > 1 || !Clash.leavesNoChoice(given)) {
            throw new InputException("Minimisation needs a deterministic automaton.");
        }
        this.given = given;
        this.names = new MemberNames(given);
        this.reached = Reachability.accessible(given);
        this.keepsUnreached = keepsUnreached;
        this.sink = given.size();
        List<Integer> round = numbered(state -> state != sink && given.isFinal(state));
        while (!rounds.contains(round)) {
            budget.spend(
                    20L * sink * given.alphabet().size() * (5 + given.alphabet().size()));
            List<Integer> last = round;
            rounds.add(last);
            round = numbered(state -> List.of(
                    last.get(state),
                    IntStream.range(0, given.alphabet().size())
                            .mapToObj(letter -> last.get(next(state, letter)))
                            .toList()));
        }
        List<Integer> stable = round;
        this.classOf = IntStream.rangeClosed(0, sink)
                .mapToObj(state -> members(stable, state))
                .toList();
    }

    private List<Integer> numbered(IntFunction<Object> signature) {
        Map<Object, Integer> numbers = new HashMap<>();
        return IntStream.rangeClosed(0, sink)
                .mapToObj(state -> numbers.computeIfAbsent(signature.apply(state), unseen -> numbers.size()))
                .toList();
    }

    private List<Integer> members(List<Integer> round, int state) {
        return given.states()
                .filter(other -> (keepsUnreached || reached.get(other))
                        && round.get(other).equals(round.get(state)))
                .boxed()
                .toList();
    }

    private int next(int state, int letter) {
        return state == sink
                ? sink
                : StateRule.targets(given, state, letter).stream().findAny().orElse(sink);
    }

    @Override
    public Wording wording() {
        return new Wording(
                "states named as classes, such as {x,y}",
                "Start in the class of the given initial state.",
                "A class is final if its members are.",
                "Follow the letter from any member, and take the class of the state that it leads to.");
    }

    @Override
    public Optional<List<Integer>> meaning(String name, Budget budget) {
        return names.set(name, budget).map(set -> set.isEmpty() ? classOf.get(sink) : set);
    }

    @Override
    public String name(List<Integer> members) {
        return names.written(members);
    }

    @Override
    public List<List<Integer>> initial() {
        return List.of(classOf.get(given.initialStates().get(0)));
    }

    @Override
    public boolean isFinal(List<Integer> members) {
        return members.stream().anyMatch(given::isFinal);
    }

    @Override
    public List<List<Integer>> successors(List<Integer> members, int letter) {
        return letter == Transition.EPSILON
                ? List.of()
                : List.of(classOf.get(next(members.isEmpty() ? sink : members.get(0), letter)));
    }

    @Override
    public boolean isTrap(List<Integer> members) {
        return members.equals(classOf.get(sink));
    }

    @Override
    public Optional<String> objection(List<Integer> members, Budget budget) {
        boolean isNeededTrap = isTrap(members)
                && reached.stream()
                        .anyMatch(state -> !given.missingLetters(state).isEmpty());
        if (!isNeededTrap && members.stream().noneMatch(reached::get)) {
            return Optional.of("No word leads there, so the minimal automaton has no such state.");
        }
        if (members.isEmpty() || members.equals(classOf.get(members.get(0)))) {
            return Optional.empty();
        }
        int first = members.get(0);
        List<Integer> stable = rounds.get(rounds.size() - 1);
        for (int other : members) {
            if (!stable.get(other).equals(stable.get(first))) {
                Word word = Equality.supportDifference(
                                given.startingIn(state -> state == first),
                                given.startingIn(state -> state == other),
                                budget)
                        .orElseThrow();
                return Optional.of("The word %s is accepted from just one of %s and %s, so they cannot be merged."
                        .formatted(quoted(word), quoted(given.name(first)), quoted(given.name(other))));
            }
        }
        return Optional.of(
                members.containsAll(classOf.get(first))
                        ? "It holds a state that no word reaches. Drop all such states first."
                        : "It is not a whole class: some other state accepts exactly the same words.");
    }

    @Override
    public List<Conversion.Stage> preface() {
        List<Conversion.Stage> stages = new ArrayList<>();
        List<String> before = List.of();
        for (List<Integer> round : rounds) {
            List<String> classes = reached.stream()
                    .mapToObj(state -> name(members(round, state)))
                    .distinct()
                    .toList();
            String step = !stages.isEmpty()
                    ? "Split each class whose members a letter sends to different classes."
                    : (reached.cardinality() < sink ? "Drop the states that no word reaches. " : "")
                            + "Separate the final states from the others.";
            if (!classes.equals(before)) {
                stages.add(new Conversion.Stage(
                        step + " That leaves " + Prose.listed(classes) + ".",
                        given.restrictedTo(reached::get),
                        List.of()));
            }
            before = classes;
        }
        return stages;
    }
}
