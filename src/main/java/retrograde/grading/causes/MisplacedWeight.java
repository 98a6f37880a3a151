package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** A factor that each run should pick up once stands where runs pick it up more often. */
final class MisplacedWeight {
    private static final int MAX_TRIED = 8;

    private MisplacedWeight() {}

    /** An initial state whose weight is one too many, since the final weights of its part have the factor already. */
    static Optional<Integer> atBothEnds(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Weight one = answer.semiring().one();
        return starts(examined)
                .filter(start -> !answer.initialWeight(start).equals(one)
                        && weightedEnds(answer, start, budget).findAny().isPresent())
                .filter(start -> {
                    Automaton.Builder changed = answer.toBuilder();
                    changed.setInitial(start, one);
                    return examined.isRight(changed.build(), budget);
                })
                .findFirst();
    }

    private static Stream<Integer> starts(Examined examined) {
        List<Integer> starts = examined.answer().initialStates();
        return examined.drawn() && !examined.answer().semiring().isBoolean() && starts.size() <= MAX_TRIED
                ? starts.stream()
                : Stream.empty();
    }

    /** The final weights that look as if they had the start's weight as a factor. */
    private static Stream<Weight> weightedEnds(Automaton answer, int start, Budget budget) {
        Automaton part = Constructions.summands(answer, budget)
                .get(answer.initialStates().indexOf(start));
        List<Weight> ends = part.finalStates().stream().map(part::finalWeight).toList();
        return ends.contains(answer.semiring().one())
                ? Stream.empty()
                : ends.stream().sorted(Comparator.comparing(end -> !end.equals(answer.initialWeight(start))));
    }

    static Optional<Finding> bothEnds(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        return atBothEnds(examined, budget).map(start -> {
            Weight first = answer.initialWeight(start);
            Weight last = weightedEnds(answer, start, budget).findFirst().orElseThrow();
            return Finding.builder(
                            FindingKind.MISPLACED_WEIGHT,
                            "The part that starts in %s has a weight at both ends. A run picks up the initial and the final weight, and %s = %s."
                                    .formatted(
                                            quoted(answer.name(start)),
                                            answer.semiring().writeProduct(first, last),
                                            answer.semiring().times(first, last)))
                    .states(answer, List.of(start))
                    .build();
        });
    }

    /** Arrows with one weight, such that the answer is right once that weight is gone from them, or stands at a start. */
    static Optional<List<Transition>> onArrows(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        Map<Weight, List<Transition>> byWeight = answer.transitions().stream()
                .filter(t -> !t.weight().equals(answer.semiring().one()))
                .collect(Collectors.groupingBy(
                        Transition::weight,
                        () -> new TreeMap<>(Comparator.comparing(Weight::toString)),
                        Collectors.toList()));
        if (starts(examined).findAny().isEmpty() || byWeight.size() > MAX_TRIED) {
            return Optional.empty();
        }
        Stream<List<Transition>> alone = byWeight.values().stream()
                .filter(all -> all.size() > 1 && all.size() <= MAX_TRIED)
                .flatMap(List::stream)
                .map(List::of);
        return Stream.concat(byWeight.values().stream(), alone)
                .filter(arrows -> arrows.size() > 1
                        || ClashesAndCopies.leadsTo(answer, arrows.get(0).to(), budget)
                                .get(arrows.get(0).from()))
                .filter(arrows -> Stream.concat(
                                Stream.of(List.<Integer>of(), answer.initialStates()),
                                starts(examined).map(List::of))
                        .distinct()
                        .anyMatch(starts -> examined.isRight(moved(answer, arrows, starts), budget)))
                .findFirst();
    }

    private static Automaton moved(Automaton answer, List<Transition> arrows, List<Integer> starts) {
        Automaton.Builder changed = answer.toBuilder();
        for (Transition t : arrows) {
            changed.removeTransition(t);
            changed.addTransition(
                    t.from(), t.letter(), t.to(), answer.semiring().one());
        }
        starts.forEach(start -> changed.setInitial(
                start, answer.semiring().times(arrows.get(0).weight(), answer.initialWeight(start))));
        return changed.build();
    }

    static Optional<Finding> arrows(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        return onArrows(examined, budget).map(arrows -> {
            Weight weight = arrows.get(0).weight();
            Transition first = arrows.get(0);
            String place = arrows.size() > 1
                    ? "your arrows"
                    : first.from() == first.to()
                            ? "the loop for " + quoted(answer.label(first)) + " at " + quoted(answer.name(first.from()))
                            : "the arrow for " + quoted(answer.label(first)) + " from "
                                    + quoted(answer.name(first.from()));
            return Finding.builder(
                            FindingKind.MISPLACED_WEIGHT,
                            "The weight %s on %s is picked up again with each letter that a run reads there, as in %s = %s. Ask how often a run should be multiplied by it, if at all."
                                    .formatted(
                                            weight,
                                            place,
                                            answer.semiring().writeProduct(weight, weight),
                                            answer.semiring().times(weight, weight)))
                    .states(
                            answer,
                            arrows.stream().map(Transition::from).distinct().toList())
                    .build();
        });
    }
}
