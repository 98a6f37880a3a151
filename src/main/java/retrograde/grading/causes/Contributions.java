package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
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
    private static final int MAX_PARTS_DESCRIBED = 4;
    private static final long STEPS_FOR_A_PART = 600_000;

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
                budget.attempt(STEPS_FOR_A_PART, own -> described(Dfa.minimal(part, own), own))
                        .flatMap(found -> found)
                        .or(() -> examined.isUnboundedSeries() && answer.semiring() instanceof Numbers
                                ? byItsWeights(part, budget)
                                : Optional.empty())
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
                            .filter(start -> Reachability.accessible(RightBranch.from(start, answer, budget))
                                    .intersects(touched))
                            .toList();
                    boolean touchesIdleStates = !touched.stream().allMatch(Reachability.accessible(answer)::get);
                    return starts.size() == 1 && !touchesIdleStates ? Optional.of(starts.get(0)) : Optional.empty();
                });
    }

    private static Optional<String> described(Dfa part, Budget budget) {
        Semiring weights = part.semiring();
        List<Weight> values =
                part.values().stream().filter(value -> !value.isZero()).toList();
        Dfa support = part.support().minimize(budget);
        return LanguageInWords.of(support, budget)
                .or(() -> LanguageInWords.asExpression(support, budget))
                .map(language -> {
                    String words = language.phrase("the words", false);
                    if (values.size() > 1) {
                        return "count " + words + ", but not all alike: "
                                + values.stream()
                                        .limit(2)
                                        .map(value -> quoted(part.shortestWord(
                                                                0,
                                                                state -> part.output(state)
                                                                        .equals(value))
                                                        .orElseThrow())
                                                + " gets " + value)
                                        .collect(Collectors.joining(" and "));
                    }
                    if (values.isEmpty()
                            || (values.get(0).equals(weights.one())
                                    && (weights.isBoolean() || weights.equals(Semirings.F2)))) {
                        return "count " + words;
                    }
                    return "give " + values.get(0)
                            + (weights.plus(values.get(0), weights.one()).isZero() ? ", which is −1," : "") + " to "
                            + words;
                });
    }

    /** For a part with infinitely many values: what each letter does to a lone state, or else its first few values. */
    private static Optional<String> byItsWeights(Automaton whole, Budget budget) {
        Automaton part = Reachability.trim(whole);
        if (part.size() == 1 && part.alphabet().size() <= MAX_PARTS_DESCRIBED) {
            return Optional.of("start with " + Runs.coefficient(part, Word.EMPTY, budget) + ", and multiply by "
                    + Stream.concat(
                                    part.transitions().stream()
                                            .map(t -> t.weight() + " for each " + quoted(part.label(t))),
                                    part.missingLetters(0).stream()
                                            .map(letter -> "0 for "
                                                    + quoted(part.alphabet().letter(letter)) + ", which has no arrow"))
                            .collect(Collectors.joining(" and by ")));
        }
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
