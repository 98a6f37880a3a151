package retrograde.grading.constructions;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;

/** The subset construction. */
record SubsetRule(EpsilonMoves moves) implements StateRule {
    @Override
    public Wording wording() {
        return new Wording(
                "states named as sets, such as {x,y}",
                "Start with the set of the given initial states" + moves.startInWords(),
                "A set is final if it holds a final state" + moves.finalityInWords(),
                "Collect every state that the letter leads to from any member of the set" + moves.movesInWords());
    }

    @Override
    public Optional<List<Integer>> meaning(String name, Budget budget) {
        return moves.names.set(name, budget);
    }

    @Override
    public String name(List<Integer> set) {
        return moves.names.written(set);
    }

    @Override
    public List<List<Integer>> initial() {
        return List.of(moves.start());
    }

    @Override
    public boolean isFinal(List<Integer> set) {
        return moves.accepts(set);
    }

    @Override
    public List<List<Integer>> successors(List<Integer> set, int letter) {
        return letter == Transition.EPSILON ? List.of() : List.of(moves.next(set, letter));
    }
}
