package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/** Each cycle through the one initial state is right by itself, and a run can change from one to another there. */
final class CyclesThatMeet {
    private static final int MAX_CYCLES = 4;

    private CyclesThatMeet() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        if (!wrong.drawn()
                || answer.initialStates().size() != 1
                || !Languages.isEmpty(wrong.missing())
                || Languages.isEmpty(wrong.extra())) {
            return Optional.empty();
        }
        // Cycles may be meant to meet, with weights that lose the mixed words, and parting them takes a further state.
        if (answer.size() >= wrong.goal().maxStates().orElse(Integer.MAX_VALUE)
                || answer.transitions().stream()
                        .anyMatch(t -> !t.weight().equals(answer.semiring().one()))) {
            return Optional.empty();
        }
        int start = answer.initialStates().get(0);
        List<Transition> leaving = answer.transitionsFrom(start);
        if (leaving.size() < 2
                || leaving.size() > MAX_CYCLES
                || !leaving.stream()
                        .allMatch(t ->
                                ClashesAndCopies.leadsTo(answer, t.to(), budget).get(start))) {
            return Optional.empty();
        }
        budget.storeObjects(
                (long) leaving.size() * (answer.size() + answer.transitions().size()));
        List<Automaton> apart = leaving.stream()
                .map(kept -> {
                    Automaton.Builder cycle = answer.toBuilder();
                    leaving.stream().filter(t -> !t.equals(kept)).forEach(cycle::removeTransition);
                    return cycle.build().mapWeights(Semirings.B, weight -> Semirings.B.one());
                })
                .toList();
        if (!Dfa.minimal(Constructions.disjointUnion(Semirings.B, answer.alphabet(), apart), budget)
                .equals(wrong.language())) {
            return Optional.empty();
        }
        return Optional.of(Finding.builder(
                        FindingKind.CYCLES_MEET,
                        "Each of your cycles is right by itself. But they meet in %s, so a run can go round one and then another, and mix them."
                                .formatted(Prose.quoted(answer.name(start))))
                .word(Languages.shortest(wrong.extra()))
                .states(answer, List.of(start))
                .build());
    }
}
