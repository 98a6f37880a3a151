package retrograde.grading.constructions;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;

/** Removing the ε-transitions, on the same states. */
record EpsilonFreeRule(EpsilonMoves moves) implements StateRule {
    @Override
    public Wording wording() {
        return new Wording(
                "the given states, under their names",
                "The initial states are the given ones" + moves.startInWords(),
                "A state is final if it was a final state" + moves.finalityInWords(),
                "Draw an arrow to every state that the letter leads to" + moves.movesInWords());
    }

    @Override
    public Optional<List<Integer>> meaning(String name, Budget budget) {
        return moves.names.one(name).map(List::of);
    }

    @Override
    public String name(List<Integer> state) {
        return moves.given.name(state.get(0));
    }

    @Override
    public List<List<Integer>> initial() {
        return StateRule.eachAlone(moves.start());
    }

    @Override
    public List<List<Integer>> roots() {
        return StateRule.eachAlone(moves.given.states().boxed().toList());
    }

    @Override
    public boolean keepsTheStates() {
        return true;
    }

    @Override
    public boolean isFinal(List<Integer> state) {
        return moves.accepts(state);
    }

    @Override
    public List<List<Integer>> successors(List<Integer> state, int letter) {
        return letter == Transition.EPSILON ? List.of() : StateRule.eachAlone(moves.next(state, letter));
    }
}
