package retrograde.grading.constructions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/** The product construction. Where one half has no transition, the pair goes to a trap. */
final class ProductRule implements StateRule {
    private final Automaton first;
    private final Automaton second;
    private final MemberNames firstNames;
    private final MemberNames secondNames;
    private final BiPredicate<Boolean, Boolean> accepts;
    private final String finality;

    ProductRule(Automaton first, Automaton second, String operation) {
        this.first = first;
        this.second = second;
        this.firstNames = new MemberNames(first);
        this.secondNames = new MemberNames(second);
        this.accepts = switch (operation) {
            case "intersection" -> (p, q) -> p && q;
            case "union" -> (p, q) -> p || q;
            case "difference" -> (p, q) -> p && !q;
            case "symmetric-difference" -> (p, q) -> p ^ q;
            default ->
                throw new InputException(
                        "The operation is one of " + String.join(", ", ConversionMethod.OPERATIONS) + ".");
        };
        this.finality = "Whether a pair is final depends on which of its halves are, as the "
                + operation.replace('-', ' ') + " asks.";
        if (first.hasEpsilonTransitions() || second.hasEpsilonTransitions()) {
            throw new InputException("The product needs automata without ε-transitions.");
        }
        if (!operation.equals("intersection") && !(isCompleteDfa(first) && isCompleteDfa(second))) {
            throw new InputException("For the " + operation.replace('-', ' ')
                    + ", both automata must be deterministic and complete. Draw their traps.");
        }
    }

    private static boolean isCompleteDfa(Automaton automaton) {
        return automaton.initialStates().size() == 1
                && Clash.leavesNoChoice(automaton)
                && automaton.hasEveryLetterEverywhere();
    }

    @Override
    public Wording wording() {
        return new Wording(
                "states named as pairs, such as (x,y)",
                "A pair is initial if both its halves are.",
                finality,
                "Each half of the pair follows the letter in its own automaton.");
    }

    @Override
    public Optional<List<Integer>> meaning(String name, Budget budget) {
        return firstNames.pair(name, secondNames, budget);
    }

    @Override
    public String name(List<Integer> pair) {
        return pair.isEmpty() ? "∅" : "(" + first.name(pair.get(0)) + "," + second.name(pair.get(1)) + ")";
    }

    @Override
    public List<List<Integer>> initial() {
        return pairs(first.initialStates(), second.initialStates());
    }

    @Override
    public boolean isFinal(List<Integer> pair) {
        return !pair.isEmpty() && accepts.test(first.isFinal(pair.get(0)), second.isFinal(pair.get(1)));
    }

    @Override
    public List<List<Integer>> successors(List<Integer> pair, int letter) {
        List<List<Integer>> next = pair.isEmpty()
                ? List.of()
                : pairs(StateRule.targets(first, pair.get(0), letter), StateRule.targets(second, pair.get(1), letter));
        return next.isEmpty() && letter != Transition.EPSILON ? List.of(List.of()) : next;
    }

    private static List<List<Integer>> pairs(List<Integer> left, List<Integer> right) {
        return left.stream()
                .flatMap(p -> right.stream().map(q -> List.of(p, q)))
                .toList();
    }
}
