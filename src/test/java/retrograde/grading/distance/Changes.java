package retrograde.grading.distance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;

/** The changes that may be made to an automaton over {a, b}, straight from the definition. */
record Changes(List<Weight> weights, List<Integer> letters) {
    /** Over B or Z/n, for n up to 7. */
    static Changes to(Automaton answer) {
        Semiring semiring = answer.semiring();
        return new Changes(
                semiring instanceof Ring ring
                        ? IntStream.range(0, 7)
                                .mapToObj(ring::fromInteger)
                                .distinct()
                                .toList()
                        : List.of(semiring.zero(), semiring.one()),
                answer.hasEpsilonTransitions() ? List.of(Transition.EPSILON, 0, 1) : List.of(0, 1));
    }

    /** Every automaton one change away. */
    List<Automaton> neighbours(Automaton automaton) {
        List<Automaton> found = new ArrayList<>();
        Consumer<Consumer<Automaton.Builder>> add = change -> {
            Automaton.Builder copy = automaton.toBuilder();
            change.accept(copy);
            found.add(copy.build());
        };
        Weight zero = weights.get(0);
        for (int p : automaton.states().toArray()) {
            for (Weight weight : weights) {
                add.accept(copy -> copy.setInitial(p, weight));
                add.accept(copy -> copy.setFinal(p, weight));
            }
            for (int q : automaton.states().toArray()) {
                if (!automaton.isInitial(q)) {
                    add.accept(copy -> {
                        copy.setInitial(q, automaton.initialWeight(p));
                        copy.setInitial(p, zero);
                    });
                }
                if (!automaton.isFinal(q)) {
                    add.accept(copy -> {
                        copy.setFinal(q, automaton.finalWeight(p));
                        copy.setFinal(p, zero);
                    });
                }
                for (int letter : letters) {
                    weights.forEach(weight -> add.accept(copy -> copy.addTransition(p, letter, q, weight)));
                    boolean free =
                            automaton.transitionsFrom(p).stream().noneMatch(t -> t.letter() == letter && t.to() == q);
                    automaton.transitions().stream()
                            .filter(t -> free
                                    && (t.letter() == letter
                                            ? t.from() == p || t.to() == q || (t.from() == q && t.to() == p)
                                            : t.from() == p && t.to() == q))
                            .forEach(t -> add.accept(copy -> {
                                copy.removeTransition(t);
                                copy.addTransition(p, letter, q, t.weight());
                            }));
                }
            }
        }
        automaton.transitions().forEach(t -> add.accept(copy -> copy.removeTransition(t)));
        return found;
    }

    /** Empty if more than {@code most} are needed. */
    Optional<Integer> fewest(Goal goal, Automaton answer, int most) {
        Set<Automaton> seen = new HashSet<>(Set.of(answer));
        List<Automaton> level = List.of(answer);
        for (int changes = 1; changes <= most; changes++) {
            level = level.stream()
                    .flatMap(automaton -> neighbours(automaton).stream())
                    .filter(seen::add)
                    .toList();
            if (level.stream().anyMatch(candidate -> goal.isMetBy(candidate, Budget.batch()))) {
                return Optional.of(changes);
            }
        }
        return Optional.empty();
    }
}
