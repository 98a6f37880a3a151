package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.distance.Distance;

/** What each initial state adds to a weighted answer, and a word on which the parts do not come out right. */
final class Contributions {
    private static final int MAX_PARTS = 8;
    static final int MAX_PARTS_DESCRIBED = 4;

    private Contributions() {}

    static Optional<Finding> find(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        List<Integer> starts = answer.initialStates();
        boolean isSum = !answer.semiring().isBoolean() || examined.goal().needsReversible();
        if (!examined.drawn() || !isSum || starts.size() < 2 || starts.size() > MAX_PARTS) {
            return Optional.empty();
        }
        List<Automaton> parts = Constructions.summands(answer, budget);
        Word word = examined.wrongWords().get(0);
        List<String> sentences = new ArrayList<>();
        Map<String, Weight> counting = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Automaton part = parts.get(i);
            String name = answer.name(starts.get(i));
            if (parts.size() <= MAX_PARTS_DESCRIBED) {
                (part.finalStates().isEmpty()
                                ? Optional.of("count no word, since you reach no final state")
                                : SeriesInWords.of(part, budget))
                        .or(() -> examined.isUnboundedSeries() ? byItsFirstValues(part, budget) : Optional.empty())
                        .ifPresent(described -> sentences.add("From " + quoted(name) + " you " + described + "."));
            }
            counting.put(name, Runs.coefficient(part, word, budget));
        }
        counting.values().removeIf(Weight::isZero);
        sentences.add(outcome(word, counting, examined, budget));
        onlyPartToChange(examined, budget)
                .ifPresent(start -> sentences.add(
                        "Only the part that starts in " + quoted(answer.name(start)) + " needs to change."));
        return Optional.of(Finding.builder(FindingKind.CONTRIBUTIONS, String.join(" ", sentences))
                .word(word)
                .build());
    }

    /** The initial state whose runs alone come to the places of a short repair. Three changes may fit by chance. */
    private static Optional<Integer> onlyPartToChange(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        return examined.distance()
                .filter(distance -> distance.changes() < Distance.MAX_CHANGES)
                .flatMap(distance -> {
                    BitSet touched = new BitSet();
                    distance.places()
                            .forEach(place -> touched.set(answer.stateNames().indexOf(place.state())));
                    List<Integer> starts = answer.initialStates().stream()
                            .filter(start -> ClashesAndCopies.leadsTo(answer, start, budget)
                                    .intersects(touched))
                            .toList();
                    boolean touchesIdleStates = !touched.stream().allMatch(Reachability.accessible(answer)::get);
                    return starts.size() == 1 && !touchesIdleStates ? Optional.of(starts.get(0)) : Optional.empty();
                });
    }

    private static Optional<String> byItsFirstValues(Automaton part, Budget budget) {
        return Optional.of(CoefficientMethods.firstWords(part.alphabet(), budget).stream()
                        .filter(word -> !Runs.coefficient(part, word, budget).isZero())
                        .limit(MAX_PARTS_DESCRIBED)
                        .map(word -> Runs.coefficient(part, word, budget) + " to " + quoted(word))
                        .collect(Collectors.joining(", ")))
                .filter(values -> !values.isEmpty())
                .map(values -> "give " + values + ", and so on");
    }

    private static String outcome(Word word, Map<String, Weight> counting, Examined examined, Budget budget) {
        Semiring weights = examined.answer().semiring();
        Weight given = Runs.coefficient(examined.answer(), word, budget);
        String due = examined.goal().isSeries()
                ? "it should get " + Runs.coefficient(examined.goal().reference(), word, budget)
                : given.isZero() ? "it is in the language" : "it is not in the language";
        String subject = "The word " + quoted(word) + " is counted from ";
        if (counting.isEmpty()) {
            return subject + "none of your initial states, and " + due + ".";
        }
        String from = subject + Prose.listed(List.copyOf(counting.keySet()));
        if (weights.isBoolean()) {
            return from + ", and " + due + ". Without weights, no other part can take it away.";
        }
        return counting.size() == 1
                ? "%s alone, and so gets %s, but %s.".formatted(from, given, due)
                : "%s, and so gets %s = %s, but %s."
                        .formatted(
                                from,
                                weights.writeSum(counting.values().stream()
                                        .map(Weight::asOperand)
                                        .toList()),
                                given,
                                due);
    }
}
