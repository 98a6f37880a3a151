package retrograde.grading.constructions;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;

/** Drawing the automaton that a table gives. */
record CopyRule(Automaton given, MemberNames names) implements StateRule {
    CopyRule(Automaton given) {
        this(given, new MemberNames(given));
    }

    @Override
    public Wording wording() {
        return new Wording(
                "the table's states, under their names",
                "The table marks an initial state with an arrow.",
                "The table marks a final state with a star.",
                "Look up the row of the state and the column of the letter.");
    }

    @Override
    public Optional<List<Integer>> meaning(String name, Budget budget) {
        return names.one(name).map(List::of);
    }

    @Override
    public String name(List<Integer> state) {
        return given.name(state.get(0));
    }

    @Override
    public List<List<Integer>> initial() {
        return StateRule.eachAlone(given.initialStates());
    }

    @Override
    public List<List<Integer>> roots() {
        return StateRule.eachAlone(given.states().boxed().toList());
    }

    @Override
    public boolean isCopy() {
        return true;
    }

    @Override
    public boolean isFinal(List<Integer> state) {
        return given.isFinal(state.get(0));
    }

    @Override
    public List<List<Integer>> successors(List<Integer> state, int letter) {
        return StateRule.eachAlone(StateRule.targets(given, state.get(0), letter));
    }
}
