package retrograde.grading.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;
import retrograde.grading.Prose;

/** A proof by induction on words that an automaton is right, from a meaning for each of its states. */
public sealed interface Induction permits PrefixInduction, SuffixInduction {
    /** A language, or a series over the automaton's weights, with the text in which the student wrote it. */
    record Meaning(String text, Automaton value) {}

    /**
     * The two automata have one alphabet. A reference without weights asks for its language as the support, and any other
     * has the automaton's weights.
     */
    static Induction of(Automaton automaton, Automaton reference) {
        boolean isDfa = automaton.semiring().isBoolean()
                && automaton.initialStates().size() == 1
                && Clash.leavesNoChoice(automaton);
        return isDfa ? new PrefixInduction(automaton, reference) : new SuffixInduction(automaton, reference);
    }

    Automaton automaton();

    /** True if a meaning is about the words that lead to a state, and false if about those that are read from it. */
    boolean isAboutPrefixes();

    /** What the state really means. These meanings make a proof exactly if the automaton is right. */
    Automaton exactMeaning(int state);

    /** The steps that fail, in the order of the proof. A step about a state without a meaning is left out. */
    List<Finding> failedSteps(Map<Integer, Meaning> meanings, Budget budget);

    /** Whether this meaning deserves credit, whatever is said of the other states. */
    boolean isApt(int state, Automaton meaning, Budget budget);

    /**
     * For each share of the partial credit, the states that earn it together. One with no states cannot be earned.
     * Students may draw the automaton themselves, so neither spare states nor a trivial wrong drawing may pay.
     */
    List<List<Integer>> shares(Budget budget);

    /** The proof in sentences, for meanings with which no step fails. */
    List<String> writtenOut(Map<Integer, Meaning> meanings);

    /**
     * Counting the steps that hold would reward empty meanings, which pass nearly all. So states earn shares by themselves,
     * and the last share is for a proof that goes through. Shares beyond the most that count are taken from those earned,
     * so that adding easy states to a drawing cannot pay.
     */
    default Grade grade(Map<Integer, Meaning> meanings, int mostShares, Budget budget) {
        Automaton automaton = automaton();
        List<Finding> findings = new ArrayList<>(failedSteps(meanings, budget));
        List<Integer> unexplained = automaton
                .states()
                .boxed()
                .filter(state -> !meanings.containsKey(state))
                .toList();
        if (!unexplained.isEmpty()) {
            findings.add(Finding.builder(
                            FindingKind.FAILED_STEP,
                            "Every state needs a meaning, and there is none for "
                                    + Prose.listed(Finding.names(automaton, unexplained)) + ".")
                    .states(automaton, unexplained)
                    .build());
        }
        if (findings.isEmpty()) {
            return Grade.right(writtenOut(meanings).stream()
                    .map(step -> Finding.of("proof", step))
                    .toList());
        }
        List<List<Integer>> shares = shares(budget);
        long earned = shares.stream()
                .filter(states -> !states.isEmpty()
                        && states.stream()
                                .allMatch(state -> meanings.containsKey(state)
                                        && isApt(state, meanings.get(state).value(), budget)))
                .count();
        if (shares.size() > mostShares) {
            return Grade.wrong(
                    Math.max(0, earned - (shares.size() - mostShares)) / (mostShares + 1.0),
                    "Your automaton has more states than it needs, so there are only %d shares. One is lost because the proof does not go through, and one for each of the %d states whose meaning is not true or says too little."
                            .formatted(mostShares + 1, shares.size() - earned),
                    findings);
        }
        boolean oneForEachState =
                shares.size() == automaton.size() && shares.stream().allMatch(states -> states.size() == 1);
        return Grade.wrong(
                earned / (shares.size() + 1.0),
                oneForEachState
                        ? "The meaning is true and says enough for %d of %d states. Each earns a share, and one more share is for a proof that goes through."
                                .formatted(earned, shares.size())
                        : "This earns %d of %d shares. One is for a proof that goes through. The others are for meanings that are true and say enough, of states that do a job which the automaton needs."
                                .formatted(earned, shares.size() + 1),
                findings);
    }
}
