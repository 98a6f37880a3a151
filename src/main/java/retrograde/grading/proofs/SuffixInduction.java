package retrograde.grading.proofs;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * For an NFA or a weighted automaton. A state's meaning is what it contributes: its final weight, plus each arrow followed
 * by the meaning of its target. Cycles of ε-transitions would give these equations false solutions, so each state first
 * takes over the arrows of those that ε leads it to.
 */
record SuffixInduction(Automaton automaton, Automaton reference) implements Induction {
    @Override
    public boolean isAboutPrefixes() {
        return false;
    }

    @Override
    public Automaton exactMeaning(int state) {
        return automaton.startingIn(each -> each == state);
    }

    @Override
    public List<Finding> failedSteps(Map<Integer, Meaning> meanings, Budget budget) {
        Automaton plain = Constructions.withoutEpsilon(automaton, budget);
        List<Finding> failed = new ArrayList<>();
        meanings.forEach((state, meaning) -> {
            Weight claimed = Runs.coefficient(meaning.value(), Word.EMPTY, budget);
            if (!claimed.equals(plain.finalWeight(state))) {
                failed.add(atState(state, Word.EMPTY, baseCase(plain, state, claimed), budget)
                        .states(automaton, List.of(state))
                        .build());
            }
        });
        Map<Integer, Finding> atArrows = new TreeMap<>();
        meanings.forEach((state, meaning) -> {
            if (plain.transitionsFrom(state).stream().allMatch(arrow -> meanings.containsKey(arrow.to()))) {
                // The empty word gets what is claimed, so that a difference is about the arrows.
                Automaton byArrows = byArrows(
                        plain.transitionsFrom(state),
                        Runs.coefficient(meaning.value(), Word.EMPTY, budget),
                        meanings,
                        budget);
                Equality.seriesDifference(meaning.value(), byArrows, budget)
                        .ifPresent(word ->
                                atArrows.put(state, failedArrows(plain, state, word, byArrows, meanings, budget)));
            }
        });
        // One false meaning also breaks the arrows into its state. The student should hear of that state first.
        atArrows.keySet().stream()
                .collect(Collectors.partitioningBy(
                        state -> isApt(state, value(meanings, state), budget),
                        Collectors.mapping(atArrows::get, Collectors.toList())))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(group -> failed.addAll(group.getValue()));
        if (meanings.keySet().containsAll(automaton.initialStates())) {
            failedConclusion(meanings, budget).ifPresent(failed::add);
        }
        return failed;
    }

    private String baseCase(Automaton plain, int state, Weight claimed) {
        if (isWeighted()) {
            return "The base case fails. Your meaning of %1$s gives “ε” the coefficient %2$s, but the final weight of %1$s is %3$s."
                    .formatted(name(state), claimed, plain.finalWeight(state));
        }
        return plain.isFinal(state)
                ? "The base case fails. %s %s, so “ε” is accepted from it, but “ε” does not fit your description of %1$s."
                        .formatted(
                                name(state),
                                automaton.isFinal(state) ? "is final" : "reaches a final state by ε-arrows")
                : "The base case fails. “ε” fits your description of %s, but %1$s is not final.".formatted(name(state));
    }

    private Automaton byArrows(
            List<Transition> arrows, Weight ofEmptyWord, Map<Integer, Meaning> meanings, Budget budget) {
        Semiring weights = automaton.semiring();
        Automaton.Builder sum = Automaton.builder(weights, automaton.alphabet());
        sum.addState("first", weights.one(), ofEmptyWord);
        for (Transition arrow : arrows) {
            Automaton target = value(meanings, arrow.to());
            budget.storeObjects(4L * (target.size() + target.transitions().size()));
            int offset = sum.size();
            sum.addCopy(target, state -> true, weight -> weight);
            for (int entry : target.initialStates()) {
                sum.setInitial(offset + entry, weights.zero());
                sum.addTransition(
                        0, arrow.letter(), offset + entry, weights.times(arrow.weight(), target.initialWeight(entry)));
            }
        }
        return sum.build();
    }

    private Finding failedArrows(
            Automaton plain, int state, Word word, Automaton byArrows, Map<Integer, Meaning> meanings, Budget budget) {
        String letter = word.letters().get(0);
        Word rest = new Word(word.letters().subList(1, word.length()));
        List<Transition> arrows = plain.transitionsFrom(state).stream()
                .filter(arrow -> plain.label(arrow).equals(letter))
                .toList();
        Function<Transition, Weight> onRest = arrow -> Runs.coefficient(value(meanings, arrow.to()), rest, budget);
        Weight claimed = Runs.coefficient(value(meanings, state), word, budget);
        String arrowWord = Prose.quoted(letter) + "-arrow";
        String free = automaton.hasEpsilonTransitions() ? ", after any ε-arrows," : "";
        String message;
        if (arrows.isEmpty()) {
            message = (isWeighted()
                            ? "Your meaning of %s gives %s the coefficient %s"
                                    .formatted(name(state), Prose.quoted(word), claimed)
                            : "%s fits your description of %s".formatted(Prose.quoted(word), name(state)))
                    + ", but %s%s has no %s.".formatted(name(state), free, arrowWord);
        } else if (isWeighted()) {
            message = "Your meaning of %s gives %s the coefficient %s, but its %ss give %s: %s."
                    .formatted(
                            name(state),
                            Prose.quoted(word),
                            claimed,
                            arrowWord,
                            Runs.coefficient(byArrows, word, budget),
                            arrows.stream()
                                    .map(arrow -> "the weight %s times the %s that your meaning of %s gives %s"
                                            .formatted(
                                                    arrow.weight(),
                                                    onRest.apply(arrow),
                                                    name(arrow.to()),
                                                    Prose.quoted(rest)))
                                    .collect(Collectors.joining(", plus ")));
        } else if (claimed.isZero()) {
            arrows = arrows.stream()
                    .filter(arrow -> !onRest.apply(arrow).isZero())
                    .limit(1)
                    .toList();
            message =
                    "%1$s fits your description of %2$s, and the letter %5$s leads there from %3$s%4$s. So %6$s must fit %3$s, and it does not."
                            .formatted(
                                    Prose.quoted(rest),
                                    name(arrows.get(0).to()),
                                    name(state),
                                    free.replaceFirst(",$", ""),
                                    Prose.quoted(letter),
                                    Prose.quoted(word));
        } else {
            message =
                    "%1$s fits your description of %2$s. Its first letter %4$s leads from there%5$s to %6$s, but the rest, %3$s, does not fit there."
                            .formatted(
                                    Prose.quoted(word),
                                    name(state),
                                    Prose.quoted(rest),
                                    Prose.quoted(letter),
                                    free,
                                    Prose.listed(arrows.stream()
                                            .map(arrow -> automaton.name(arrow.to()))
                                            .toList()));
        }
        List<Transition> drawn = arrows.stream()
                .filter(automaton.transitionsFrom(state)::contains)
                .toList();
        Finding.Builder finding = atState(state, word, message, budget);
        return (drawn.isEmpty() ? finding.states(automaton, List.of(state)) : finding.transitions(automaton, drawn))
                .build();
    }

    private Optional<Finding> failedConclusion(Map<Integer, Meaning> meanings, Budget budget) {
        List<Integer> initial = automaton.initialStates();
        Automaton sum = Constructions.disjointUnion(
                automaton.semiring(),
                automaton.alphabet(),
                initial.stream()
                        .map(state ->
                                Constructions.scalarMultiple(automaton.initialWeight(state), value(meanings, state)))
                        .toList());
        boolean bySupport = reference.semiring().isBoolean();
        return Equality.difference(reference, sum, budget).map(word -> {
            Weight claimed = Runs.coefficient(sum, word, budget);
            Weight wanted = Runs.coefficient(reference, word, budget);
            String said = isWeighted()
                    ? "Your meanings of the initial states, each times its initial weight, add up to %s on %s"
                            .formatted(claimed, Prose.quoted(word))
                    : "%s fits your description of %s initial state"
                            .formatted(Prose.quoted(word), claimed.isZero() ? "no" : "an");
            String truth = !bySupport
                    ? "its coefficient must be " + wanted
                    : wanted.isZero() ? "it is not in the language" : "it is in the language";
            String blame = Runs.coefficient(automaton, word, budget).equals(claimed)
                    ? " The automaton itself is wrong on that word."
                    : "";
            return Finding.builder(
                            FindingKind.FAILED_STEP, "The conclusion fails. " + said + ", but " + truth + "." + blame)
                    .word(word)
                    .states(automaton, initial)
                    .build();
        });
    }

    /** A word is played from the start, so a shortest way to the state goes before it. */
    private Finding.Builder atState(int state, Word word, String message, Budget budget) {
        Automaton ways = automaton.withUnitWeights(B).endingIn(each -> each == state);
        budget.storeObjects(2L * automaton.transitions().size());
        return Equality.supportDifference(
                        ways, Automaton.builder(B, automaton.alphabet()).build(), budget)
                .map(way -> Finding.builder(
                                FindingKind.FAILED_STEP,
                                message
                                        + (way.isEmpty()
                                                ? ""
                                                : " To get to %s from the start, read %s first."
                                                        .formatted(name(state), Prose.quoted(way))))
                        .word(way.then(word)))
                .orElseGet(() -> Finding.builder(FindingKind.FAILED_STEP, message));
    }

    @Override
    public boolean isApt(int state, Automaton meaning, Budget budget) {
        budget.storeObjects(automaton.transitions().size());
        return Equality.seriesDifference(exactMeaning(state), meaning, budget).isEmpty();
    }

    /** A share for each state on an accepting path. Any drawing has true meanings, so a wrong one earns nothing. */
    @Override
    public List<List<Integer>> shares(Budget budget) {
        boolean isRight = Equality.difference(reference, automaton, budget).isEmpty();
        return Reachability.useful(automaton).stream()
                .mapToObj(state -> isRight ? List.of(state) : List.<Integer>of())
                .toList();
    }

    @Override
    public List<String> writtenOut(Map<Integer, Meaning> meanings) {
        Weight one = automaton.semiring().one();
        Function<Weight, String> times = weight -> weight.equals(one) ? "" : weight + " times ";
        IntFunction<String> text = state ->
                Prose.quoted(Objects.requireNonNull(meanings.get(state)).text());
        String plus = isWeighted() ? ", plus " : ", or ";
        List<String> steps = new ArrayList<>();
        steps.add(
                "Claim. Each state contributes what you say of it. We use induction on the length of the word that is read from the state.");
        steps.add(
                isWeighted()
                        ? "Base case. Each state’s meaning gives “ε” that state’s final weight."
                        : "Base case. “ε” fits exactly the final states"
                                + (automaton.hasEpsilonTransitions()
                                        ? ", and those from which ε-arrows lead to one."
                                        : "."));
        Automaton plain = Constructions.withoutEpsilon(automaton, Budget.interactive());
        plain.states()
                .forEach(state -> steps.add("Step. On words other than “ε”, %s contributes %s. That agrees with %s."
                        .formatted(
                                name(state),
                                plain.transitionsFrom(state).isEmpty()
                                        ? "nothing"
                                        : plain.transitionsFrom(state).stream()
                                                .map(arrow ->
                                                        times.apply(arrow.weight()) + Prose.quoted(plain.label(arrow))
                                                                + " followed by " + text.apply(arrow.to()))
                                                .collect(Collectors.joining(plus)),
                                text.apply(state))));
        steps.add("Conclusion. The automaton is the %s of its parts with one initial state each: %s. That is %s."
                .formatted(
                        isWeighted() ? "sum" : "union",
                        automaton.initialStates().isEmpty()
                                ? "there are none"
                                : automaton.initialStates().stream()
                                        .map(state -> times.apply(automaton.initialWeight(state)) + text.apply(state)
                                                + " from " + name(state))
                                        .collect(Collectors.joining(plus)),
                        !reference.semiring().isBoolean()
                                ? "the series asked for"
                                : isWeighted() ? "other than 0 exactly on the language" : "exactly the language"));
        return steps;
    }

    private static Automaton value(Map<Integer, Meaning> meanings, int state) {
        return Objects.requireNonNull(meanings.get(state)).value();
    }

    private boolean isWeighted() {
        return !automaton.semiring().isBoolean();
    }

    private String name(int state) {
        return Prose.quoted(automaton.name(state));
    }
}
