package retrograde.formats.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Quoting;

/** Finds a regular expression for an automaton over B by eliminating its states, those with the fewest paths first. */
public final class ExpressionWriter {
    /** How tightly a piece holds together, so that it gets brackets only where it needs them. */
    private enum Binding {
        UNION,
        SEQUENCE,
        ATOM
    }

    private record Piece(String text, Binding binding) {
        static final Piece EMPTY_WORD = new Piece("ε", Binding.ATOM);

        String at(Binding needed) {
            return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
        }

        Piece or(Piece other) {
            return equals(other) ? this : new Piece(text + "|" + other.text, Binding.UNION);
        }

        Piece star() {
            return equals(EMPTY_WORD) ? this : new Piece(at(Binding.ATOM) + "*", Binding.SEQUENCE);
        }

        Piece then(Piece other, String gap) {
            if (equals(EMPTY_WORD) || other.equals(EMPTY_WORD)) {
                return equals(EMPTY_WORD) ? other : this;
            }
            return new Piece(at(Binding.SEQUENCE) + gap + other.at(Binding.SEQUENCE), Binding.SEQUENCE);
        }
    }

    /** The ends are states of the automaton, or the two that elimination adds. */
    public record Arrow(int from, int to) {}

    public static final int START = -1;
    public static final int END = -2;

    private ExpressionWriter() {}

    /** The length is exponential in the number of states at worst. */
    public static String write(Automaton automaton, Budget budget) {
        Automaton trim = Reachability.trim(automaton);
        Map<Arrow, Piece> arrows = arrowsOf(trim);
        List<Integer> left = new ArrayList<>(trim.states().boxed().toList());
        while (!left.isEmpty()) {
            budget.spend(20L * left.size() * arrows.size());
            Integer state = Collections.min(
                    left,
                    Comparator.comparingInt(
                            s -> entering(arrows, s).size() * leaving(arrows, s).size()));
            left.remove(state);
            eliminate(trim, arrows, state, budget);
        }
        return arrows.getOrDefault(new Arrow(START, END), new Piece("∅", Binding.ATOM))
                .text();
    }

    /** The labels at first, and then after each of these states is eliminated. */
    public static List<Map<Arrow, String>> labelsInTurn(Automaton automaton, List<Integer> order, Budget budget) {
        Map<Arrow, Piece> arrows = arrowsOf(automaton);
        List<Map<Arrow, String>> rounds = new ArrayList<>();
        for (int round = 0; round <= order.size(); round++) {
            if (round > 0) {
                eliminate(automaton, arrows, order.get(round - 1), budget);
            }
            Map<Arrow, String> labels = new TreeMap<>(
                    Comparator.comparingInt(Arrow::from).thenComparing(Arrow::to, Integer::compareUnsigned));
            arrows.forEach((arrow, piece) -> labels.put(arrow, piece.text()));
            rounds.add(labels);
        }
        return rounds;
    }

    private static Map<Arrow, Piece> arrowsOf(Automaton automaton) {
        Map<Arrow, Piece> arrows = new LinkedHashMap<>();
        automaton.initialStates().forEach(state -> arrows.put(new Arrow(START, state), Piece.EMPTY_WORD));
        automaton.finalStates().forEach(state -> arrows.put(new Arrow(state, END), Piece.EMPTY_WORD));
        automaton
                .transitions()
                .forEach(t -> arrows.merge(
                        new Arrow(t.from(), t.to()), new Piece(letter(automaton, t), Binding.ATOM), Piece::or));
        return arrows;
    }

    private static void eliminate(Automaton automaton, Map<Arrow, Piece> arrows, int state, Budget budget) {
        String gap = Quoting.betweenLetters(automaton.alphabet());
        Piece loop =
                arrows.getOrDefault(new Arrow(state, state), Piece.EMPTY_WORD).star();
        for (Map.Entry<Arrow, Piece> in : entering(arrows, state)) {
            for (Map.Entry<Arrow, Piece> out : leaving(arrows, state)) {
                Piece path = in.getValue().then(loop, gap).then(out.getValue(), gap);
                budget.store(24L + path.text().length());
                arrows.merge(new Arrow(in.getKey().from(), out.getKey().to()), path, Piece::or);
            }
        }
        arrows.keySet().removeIf(arrow -> arrow.from() == state || arrow.to() == state);
    }

    private static String letter(Automaton automaton, Transition transition) {
        return transition.isEpsilon() ? "ε" : Quoting.inExpression(automaton.label(transition));
    }

    private static List<Map.Entry<Arrow, Piece>> entering(Map<Arrow, Piece> arrows, int state) {
        return those(arrows, arrow -> arrow.to() == state && arrow.from() != state);
    }

    private static List<Map.Entry<Arrow, Piece>> leaving(Map<Arrow, Piece> arrows, int state) {
        return those(arrows, arrow -> arrow.from() == state && arrow.to() != state);
    }

    private static List<Map.Entry<Arrow, Piece>> those(Map<Arrow, Piece> arrows, Predicate<Arrow> wanted) {
        return arrows.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .toList();
    }
}
