package retrograde.web.explain;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.Explanations;
import retrograde.reversibility.classes.Witnesses;

/** Shows words as maps of all the states at once. What is too large to follow by eye is an {@link InputException}. */
public final class MonoidExplorer {
    private static final int MAX_STATES = 12;
    private static final int MAX_MOVES = 12;

    private final NamedDfa machine;
    private final MapDiagram diagram;
    private final Budget budget;

    public MonoidExplorer(NamedDfa machine, Budget budget) {
        require(machine.dfa().size() <= MAX_STATES, "an automaton with at most " + MAX_STATES + " states");
        this.machine = machine;
        this.diagram = new MapDiagram(machine);
        this.budget = budget;
    }

    /** The word, one letter at a time. */
    public List<Step> action(Word word) {
        require(word.length() <= MAX_MOVES, "a word of at most " + MAX_MOVES + " letters");
        List<MapDiagram.Move> moves = word.letters().stream()
                .map(letter -> new MapDiagram.Move(letter, Word.of(letter)))
                .toList();
        List<Step> steps = new ArrayList<>(List.of(new Step(
                "Put a token on every state. The empty word moves none of them.",
                diagram.svg(moves, 0, state -> false))));
        for (int made = 1; made <= word.length(); made++) {
            Word read = new Word(word.letters().subList(0, made));
            steps.add(new Step(
                    quoted(read) + " sends " + described(read) + ".", diagram.svg(moves, made, state -> false)));
        }
        return steps;
    }

    /** The word's powers, until one repeats an earlier map. */
    public List<Step> powers(Word word) {
        require(!word.isEmpty() && word.length() <= MAX_MOVES, "a word of 1 to " + MAX_MOVES + " letters");
        List<List<Integer>> maps = new ArrayList<>();
        while (maps.size() == new HashSet<>(maps).size()) {
            require(maps.size() < MAX_MOVES, "a word whose powers repeat within " + MAX_MOVES + " steps");
            maps.add(machine.map(word.power(maps.size() + 1)));
        }
        List<MapDiagram.Move> moves = Collections.nCopies(maps.size(), new MapDiagram.Move(word.toString(), word));
        List<Step> steps = new ArrayList<>();
        for (int exponent = 1; exponent <= maps.size(); exponent++) {
            List<Integer> map = maps.get(exponent - 1);
            String remark = "";
            if (exponent == maps.size()) {
                remark = " That is the map of " + quoted(word.power(maps.indexOf(map) + 1))
                        + " again, so the powers go round in a circle from here.";
            } else if (map.stream().allMatch(image -> map.get(image).equals(image))) {
                remark = " Doing that twice changes nothing more, so it is *idempotent*: this is " + omega(word) + ".";
            }
            steps.add(new Step(
                    quoted(word.power(exponent)) + " sends " + described(word.power(exponent)) + "." + remark,
                    diagram.svg(moves, exponent, state -> false)));
        }
        return steps;
    }

    /** The idempotent powers of two words, in both orders. */
    public List<Step> bothOrders(Word u, Word v) {
        MapDiagram.Move e = idempotentPower(u);
        MapDiagram.Move f = idempotentPower(v);
        List<Integer> one = machine.map(e.word().then(f.word()));
        List<Integer> other = machine.map(f.word().then(e.word()));
        int differing = machine.inOrder().stream()
                .filter(state -> !one.get(state).equals(other.get(state)))
                .findFirst()
                .orElse(-1);
        String verdict = differing < 0
                ? "Every token ends where it did before, so the two *commute*."
                : "The token from %s ends in %s, and before it ended in %s. The two *do not commute*."
                        .formatted(
                                quoted(machine.name(differing)),
                                quoted(machine.name(other.get(differing))),
                                quoted(machine.name(one.get(differing))));
        String first = diagram.svg(List.of(e, f), 2, state -> state == differing);
        return List.of(
                new Step(
                        "First " + omega(u) + ", then " + omega(v) + ". Together they send "
                                + described(e.word().then(f.word())) + ".",
                        first),
                new Step(
                        "Now the other way round. " + verdict,
                        first + diagram.svg(List.of(f, e), 2, state -> state == differing)));
    }

    private MapDiagram.Move idempotentPower(Word word) {
        List<Integer> wanted = Arrays.stream(Witnesses.idempotentPower(machine.dfa(), word, budget))
                .boxed()
                .toList();
        Word power = word;
        while (!machine.map(power).equals(wanted)) {
            budget.spend(100L * (power.length() + 1));
            power = power.then(word);
        }
        return new MapDiagram.Move(Explanations.power(word, "^ω"), power);
    }

    private static String omega(Word word) {
        return quoted(Explanations.power(word, "^ω"));
    }

    /** Leaves out the trap, which never moves. */
    private String described(Word word) {
        Dfa dfa = machine.dfa();
        return dfa.states()
                .filter(state -> dfa.size() == 1 || !dfa.sink().equals(OptionalInt.of(state)))
                .mapToObj(state -> quoted(machine.name(state)) + " to " + quoted(machine.name(dfa.next(state, word))))
                .collect(Collectors.joining(", "));
    }

    private static void require(boolean condition, String need) {
        if (!condition) {
            throw new InputException("To be followed by eye, this needs " + need + ".");
        }
    }
}
