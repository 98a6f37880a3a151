package retrograde.grading.credit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Prose;
import retrograde.grading.RequirementCheck;
import retrograde.grading.causes.Agreement;
import retrograde.grading.causes.ClashesAndCopies;
import retrograde.grading.causes.Mistake;
import retrograde.grading.distance.Distance;
import retrograde.grading.distance.SameDrawing;

/**
 * Scores a wrong automaton by the rule that gives it most. Credit is the share of the way that the student has come
 * from a blank page, or from what the statement shows, towards a correct answer.
 */
public final class PartialCredit {
    private static final long STEPS_FOR_A_RULE = 20_000_000;

    /** A change costs this many per cent, divided by the number of states and transitions in the task. */
    private static final int COST_OF_REDRAWING_IT_ALL = 200;

    private static final int MIN_COST_OF_A_CHANGE = 10;
    private static final int MAX_COST_OF_A_CHANGE = 55;
    private static final int FOR_NEARING_THE_LIMIT = 35;
    private static final int MAX_FOR_A_BEGINNING = 10;

    private final Evidence evidence;
    private final Goal goal;
    private final Shares shares;
    private final ShownDistances shown;
    private final Budget budget;

    private PartialCredit(Evidence evidence, Shares shares, ShownDistances shown, Budget budget) {
        this.evidence = evidence;
        this.goal = evidence.goal();
        this.shares = shares;
        this.shown = shown;
        this.budget = budget;
    }

    public static Credit of(Evidence evidence, Shares shares, ShownDistances shown, Budget budget) {
        return new PartialCredit(evidence, shares, shown, budget).best();
    }

    private Credit best() {
        if (isCorrectOn(Reachability.accessible(evidence.answer())) && !isTheTaskToDeleteThem()) {
            return Credit.of(shares.of(Shares.Share.NEAR), "Correct but for states that no word leads to");
        }
        if (isRepair()
                && !evidence.hasRightBehaviour()
                && withoutBlanketStates().filter(this::isHandedBack).isPresent()) {
            return Credit.nothing(
                    "This is the automaton from the statement, beside a state that accepts everything, which earns nothing");
        }
        if (isHandedBack(evidence.answer())) {
            // States that do nothing yet may still be work, such as a part that only lacks its initial mark.
            return nearness()
                    .filter(credit -> credit.percent() > 0 && !evidence.hasRightBehaviour())
                    .orElse(Credit.nothing("This is the automaton from the statement, which earns nothing"));
        }
        Optional<Automaton> start = !evidence.drawn()
                ? Optional.empty()
                : budget.attempt(STEPS_FOR_A_RULE, part -> ShownAutomata.behavingAlike(evidence, part))
                        .flatMap(found -> found);

        if (start.isPresent() && evidence.hasRightBehaviour()) {
            return repairOf(start.get());
        }
        List<Credit> credits = new ArrayList<>();
        nearness().ifPresent(credits::add);
        if (evidence.hasRightBehaviour()) {
            credits.add(rightBehaviour());
        } else if (start.isPresent() && !evidence.has(Mistake.WEIGHT_AT_BOTH_ENDS)) {
            credits.add(Credit.nothing("This behaves like the automaton from the statement, which earns nothing"));
        } else {
            credits.addAll(behaviour());
        }
        Credit best = Collections.max(credits, Comparator.comparingInt(Credit::percent));
        if (evidence.mayBeImpossible()
                && evidence.hasRightBehaviour()
                && (hasClashOnCycle()
                        || evidence.faults().stream().anyMatch(fault -> fault.hasKind(FindingKind.SEVERAL_INITIAL)))) {
            return atMost(
                    best,
                    Credit.of(
                            MAX_FOR_A_BEGINNING,
                            "The words are right, but the question is whether the requirements can be met"));
        }
        return evidence.drawn() && evidence.isLoneArrow()
                ? atMost(best, Credit.of(MAX_FOR_A_BEGINNING, "A lone arrow is only a beginning"))
                : best;
    }

    /** Whether the statement's own automaton has states that no word leads to, and no other fault. */
    private boolean isTheTaskToDeleteThem() {
        return isRepair()
                && budget.attempt(
                                STEPS_FOR_A_RULE,
                                part -> RequirementCheck.faults(
                                                        goal,
                                                        goal.reference()
                                                                .restrictedTo(
                                                                        Reachability.accessible(goal.reference())::get),
                                                        part)
                                                .isEmpty()
                                        && Reachability.accessible(goal.reference())
                                                        .cardinality()
                                                < goal.reference().size())
                        .orElse(true);
    }

    private boolean isRepair() {
        return evidence.drawn() && goal.shown().contains(goal.reference());
    }

    private boolean isHandedBack(Automaton drawing) {
        return evidence.drawn()
                && budget.attempt(STEPS_FOR_A_RULE, part -> SameDrawing.isShown(goal, drawing, part))
                        .orElse(false);
    }

    /** The answer without the initial states that accept everything by their loops. Empty if it has none. */
    private Optional<Automaton> withoutBlanketStates() {
        Automaton answer = evidence.answer();
        return Optional.of(answer.restrictedTo(state -> !answer.isInitial(state)
                        || !answer.isFinal(state)
                        || !answer.missingLetters(state).isEmpty()
                        || answer.transitionsFrom(state).stream().anyMatch(t -> t.to() != state)))
                .filter(rest -> rest.size() < answer.size());
    }

    /** Whether the answer is correct once all other states are deleted. */
    private boolean isCorrectOn(BitSet reached) {
        Automaton answer = evidence.answer();
        return evidence.drawn()
                && evidence.hasRightBehaviour()
                && reached.cardinality() < answer.size()
                && budget.attempt(
                                STEPS_FOR_A_RULE,
                                part -> RequirementCheck.faults(goal, answer.restrictedTo(reached::get), part)
                                        .isEmpty())
                        .orElse(false);
    }

    private boolean hasClashOnCycle() {
        return goal.needsReversible()
                && budget.attempt(STEPS_FOR_A_RULE, part -> ClashesAndCopies.hasClashOnCycle(evidence.answer(), part))
                        .orElse(true);
    }

    /** The rules for an answer with wrong words, apart from its distance. */
    private List<Credit> behaviour() {
        boolean isRepair = isRepair();
        List<Credit> credits =
                new ArrayList<>(!isRepair || evidence.meetsRequirements() ? slightMistakes() : List.of());
        if (isRepair && (!evidence.meetsRequirements() || onlyDeletes())) {
            credits.add(Credit.nothing("The statement gives the right behaviour, and this answer has lost it"));
            return credits;
        }
        if (evidence.has(Mistake.ONE_BRANCH_RIGHT) && !isRepair) {
            credits.add(Credit.of(shares.of(Shares.Share.AGREEMENT), "One branch is entirely right"));
        }
        if (evidence.has(Mistake.FINAL_STATES)
                && evidence.answer().size() > 2
                && (evidence.isBlanket() || !evidence.remembersNothing())) {
            credits.add(oneWrongIdea("The transitions are right"));
        }
        if (evidence.remembersNothing()) {
            credits.add(Credit.nothing(
                    evidence.isBlanket()
                            ? "Accepting everything, or nothing, earns nothing"
                            : "An answer that keeps track of nothing earns nothing here"));
            return credits;
        }
        if (evidence.has(Mistake.FEW_WORDS) && isInfinite()) {
            credits.add(lessRequirement(
                    Credit.of(shares.of(Shares.Share.FEW_WORDS), "All but a few words are handled rightly")));
        }
        if (evidence.has(Mistake.COMPLEMENT, Mistake.MIRROR_IMAGE, Mistake.MISREAD_STATEMENT, Mistake.FORGOTTEN_LOOP)) {
            credits.add(oneWrongIdea("Right for a slightly different statement"));
        }
        if (evidence.has(Mistake.RIGHT_SUPPORT)
                && !isRepair
                && goal.shown().isEmpty()
                && evidence.answer().size() > 2) {
            credits.add(
                    lessRequirement(Credit.of(shares.of(Shares.Share.AGREEMENT), "The right words have coefficients")));
        }
        if (evidence.has(Mistake.OTHER_METHOD, Mistake.RIGHT_OVER_B, Mistake.RIGHT_OVER_F2)) {
            credits.add(lessRequirement(Credit.of(
                    shares.scaled(Shares.Share.MISREAD, 40), "Right for another task, or for other weights")));
        }
        credits.add(agreement());
        return credits;
    }

    /** Deleting the arrows that clash meets the requirement, and is no step towards a repair. */
    private boolean onlyDeletes() {
        Automaton useful = Reachability.trim(evidence.answer());
        return useful.size() <= goal.reference().size()
                && budget.attempt(
                                STEPS_FOR_A_RULE,
                                part -> Equality.onlyInLeftSupport(useful, goal.reference(), part)
                                        .isEmpty())
                        .orElse(true);
    }

    /** The work is all there, and one detail spoils it. A lone loop is no such work, although it may fit the description. */
    private List<Credit> slightMistakes() {
        List<Credit> credits = new ArrayList<>();
        if (evidence.has(Mistake.ONLY_EMPTY_WORD)
                && (!evidence.remembersNothing()
                        || evidence.distance()
                                .filter(Distance::touchesOnlyMarks)
                                .isPresent())) {
            credits.add(lessRequirement(
                    Credit.of(shares.raised(Shares.Share.FEW_WORDS), "Only the empty word is handled wrongly")));
        }
        if (evidence.has(
                Mistake.WEIGHT_AT_BOTH_ENDS,
                Mistake.WEIGHT_ON_ARROWS,
                Mistake.WRONG_SIGN,
                Mistake.CONSTANT_FACTOR,
                Mistake.ONE_END_WEIGHT)) {
            credits.add(lessRequirement(Credit.of(
                    shares.scaled(Shares.Share.MISREAD, 120), "The drawing is right, and one weight is not")));
        }
        if (goal.isSeries() && hasTheStatesThatItTakes()) {
            credits.add(lessRequirement(Credit.of(
                    shares.of(Shares.Share.FEW_WORDS), "The states are right, and a few weights or arrows are not")));
        }
        return credits;
    }

    /** One wrong idea about weights often takes several changes, such as one for each letter on a loop. */
    private boolean hasTheStatesThatItTakes() {
        return !evidence.remembersNothing()
                && !evidence.answer().transitions().isEmpty()
                && Reachability.useful(evidence.answer()).cardinality() > 1
                && evidence.distance()
                        .filter(distance -> distance.changes() < Distance.MAX_CHANGES || distance.oneSource())
                        .isPresent();
    }

    private boolean isInfinite() {
        return (goal.minimal().isEmpty() && !goal.weights().isLocallyFinite())
                || goal.minimal()
                        .filter(minimal -> {
                            Components components = Components.of(minimal, Budget.interactive());
                            int sink = minimal.sink().orElse(-1);
                            return minimal.states()
                                    .anyMatch(state -> state != sink
                                            && IntStream.range(
                                                            0,
                                                            minimal.alphabet().size())
                                                    .anyMatch(letter ->
                                                            components.together(state, minimal.next(state, letter))));
                        })
                        .isPresent();
    }

    private Credit oneWrongIdea(String reason) {
        return lessRequirement(Credit.of(shares.of(Shares.Share.MISREAD), reason));
    }

    private Credit lessRequirement(Credit credit) {
        int lost = evidence.meetsRequirements() ? 0 : shares.of(Shares.Share.REQUIREMENT);
        return credit.minus(lost, lost + "% for a missed requirement");
    }

    private Optional<Credit> nearness() {
        return evidence.distance().filter(this::showsWork).map(distance -> {
            int changes = distance.changes();
            int near = shares.of(Shares.Share.NEAR);
            int cost = costOfAChange();
            String reason = Prose.capitalised(Prose.number(changes)) + (changes == 1 ? " change" : " changes")
                    + " from a correct answer";
            Credit byChanges = Credit.of(near, reason).minus(changes * cost, changes + " × " + cost + "%");
            // The changes mend the shape too, so it is charged again only where it is the heart of the task.
            Credit credit = goal.needsReversible() || isRepair() ? lessRequirement(byChanges) : byChanges;
            OptionalInt given = shown.withStates(evidence.answer().size());
            if (given.isEmpty()) {
                return evidence.has(Mistake.COMPLEMENT)
                        ? atMost(credit, oneWrongIdea("Right for the opposite statement"))
                        : credit;
            }
            int made = Math.max(0, given.getAsInt() - changes);
            return atMost(
                    credit,
                    new Credit(
                            made == 0 ? 0 : near * made / given.getAsInt(),
                            "%s, and the statement's automaton is %s away"
                                    .formatted(reason, Prose.number(given.getAsInt())),
                            "%d%% × %d/%d".formatted(near, made, given.getAsInt())));
        });
    }

    private static Credit atMost(Credit credit, Credit cap) {
        return cap.percent() < credit.percent() ? cap : credit;
    }

    /** An answer that treats all words alike is only near if the drawing is there and a mark or one arrow spoils it. */
    private boolean showsWork(Distance distance) {
        return !evidence.isBlanket()
                || distance.touchesOnlyMarks()
                || (distance.changes() == 1 && evidence.answer().size() > 1);
    }

    /** The size of the task is that of the smallest solution in sight. It ignores the answer, so padding gains nothing. */
    private int costOfAChange() {
        // Over a ring one state may be enough however large the minimal DFA is, and a lone loop is then always near.
        if (!goal.weights().isBoolean() && evidence.remembersNothing() && !evidence.isBlanket()) {
            return MAX_COST_OF_A_CHANGE;
        }
        int perState = 1 + goal.reference().alphabet().size();
        int size = goal.minimal().map(PartialCredit::sizeWithoutSink).orElse(Integer.MAX_VALUE);
        if (goal.maxStates().isPresent() && (goal.needsDeterministic() || goal.needsReversible())) {
            size = (int) Math.min(size, (long) goal.maxStates().getAsInt() * perState);
        }
        if (goal.minimal().isEmpty() || (!goal.needsDeterministic() && !goal.needsReversible())) {
            size = Math.min(
                    size,
                    goal.reference().size() + goal.reference().transitions().size());
        }
        return Math.max(
                MIN_COST_OF_A_CHANGE,
                Math.min(MAX_COST_OF_A_CHANGE, Math.round((float) COST_OF_REDRAWING_IT_ALL / Math.max(1, size))));
    }

    private static int sizeWithoutSink(Dfa minimal) {
        int sink = minimal.sink().orElse(-1);
        return minimal.states()
                .filter(state -> state != sink)
                .map(state -> 1
                        + (int) IntStream.range(0, minimal.alphabet().size())
                                .filter(letter -> minimal.next(state, letter) != sink)
                                .count())
                .sum();
    }

    private Credit rightBehaviour() {
        if (goal.needsReversible()
                && !evidence.missesOnlyTheLimitOnStates()
                && isCorrectOn(Reachability.useful(evidence.answer()))) {
            return Credit.of(shares.raised(Shares.Share.BEHAVIOUR), "Correct but for a trap state");
        }
        int share = shares.of(Shares.Share.BEHAVIOUR);
        if (!evidence.missesOnlyTheLimitOnStates()) {
            return Credit.of(share, "Every word is handled rightly, but a requirement is not met");
        }
        int limit = goal.maxStates().orElseThrow();
        int states = evidence.answer().size();
        int bonus = share == 0 ? 0 : Math.min(FOR_NEARING_THE_LIMIT, 95 - share);
        return new Credit(
                share + bonus * limit / states,
                "Everything is right but the size, %d states for %d".formatted(states, limit),
                "%d%% + %d%% × %d/%d".formatted(share, bonus, limit, states));
    }

    /** The right behaviour came with the statement, so only progress on the shape counts. */
    private Credit repairOf(Automaton start) {
        Automaton answer = evidence.answer();
        Optional<Credit> progress = budget.attempt(STEPS_FOR_A_RULE, part -> {
            List<Finding> given = RequirementCheck.faults(goal, start, part);
            boolean startHadOtherFaults = given.stream().anyMatch(fault -> !fault.hasKind(FindingKind.TOO_MANY_STATES));
            if (given.isEmpty() || (evidence.missesOnlyTheLimitOnStates() && startHadOtherFaults)) {
                return rightBehaviour();
            }
            if (startHadOtherFaults
                    && given.stream()
                            .noneMatch(old -> evidence.faults().stream()
                                    .anyMatch(fault -> fault.kind().equals(old.kind())))) {
                return Credit.of(shares.of(Shares.Share.BEHAVIOUR), "The statement's faults are mended");
            }
            int before = Math.max(1, ShownAutomata.faults(goal, start, part));
            int mended = Math.max(0, before - ShownAutomata.faults(goal, answer, part));
            int share = shares.of(Shares.Share.BEHAVIOUR);
            return new Credit(
                    share * mended / before,
                    "The statement's automaton has %d %s, and yours has %s fewer"
                            .formatted(before, before == 1 ? "fault" : "faults", mended == 0 ? "no" : mended),
                    "%d%% × %d/%d".formatted(share, mended, before));
        });
        boolean copyingSuffices = goal.needsReversible()
                && budget.attempt(STEPS_FOR_A_RULE, part -> ClashesAndCopies.copyingSuffices(goal, part))
                        .orElse(false);
        Optional<Credit> copied = !copyingSuffices || answer.hasEpsilonTransitions()
                ? Optional.empty()
                : budget.attempt(STEPS_FOR_A_RULE, part ->
                                (int) Math.round(100 * ShownAutomata.pulledApart(start, answer, part)))
                        .filter(percent -> percent > 0)
                        .map(percent -> new Credit(
                                shares.of(Shares.Share.BEHAVIOUR) * percent / 100,
                                "The statement's clashes are pulled apart, but a requirement is not met yet",
                                "%d%% × %d%%".formatted(shares.of(Shares.Share.BEHAVIOUR), percent)));
        Credit best = Stream.of(progress, nearness(), copied)
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(Credit::percent))
                .orElse(Credit.nothing("The answer is too large to work out partial credit for"));
        return !copyingSuffices && hasClashOnCycle()
                ? atMost(
                        best,
                        Credit.of(
                                MAX_FOR_A_BEGINNING,
                                "A clash on a cycle is still there, and that is the heart of the repair"))
                : best;
    }

    private Credit agreement() {
        return evidence.given()
                .flatMap(given -> goal.minimal()
                        .flatMap(wanted -> budget.attempt(STEPS_FOR_A_RULE, part -> Agreement.of(wanted, given, part))))
                .or(() -> goal.isSeries() && !goal.weights().isLocallyFinite()
                        ? budget.attempt(
                                STEPS_FOR_A_RULE,
                                part -> Agreement.onShortWords(goal.reference(), evidence.answer(), part))
                        : Optional.empty())
                .map(agreement -> {
                    int hits = (int) Math.round(100 * agreement.inside());
                    int falseHits = (int) Math.round(100 * (1 - agreement.outside()));
                    int share = shares.of(Shares.Share.AGREEMENT);
                    String reason = goal.isSeries()
                            ? "Of short words, %d%% of those in the support get their coefficient, and %d%% of the others get one"
                            : "Of short words, you accept %d%% of those in the language and %d%% of the others";
                    int hundredfold = share * Math.max(0, hits - falseHits);
                    String product = "%d%% × (%d%% − %d%%)".formatted(share, hits, falseHits);
                    return lessRequirement(new Credit(
                            hundredfold / 100,
                            reason.formatted(hits, falseHits),
                            hundredfold % 100 == 0 ? product : "⌊" + product + "⌋"));
                })
                .orElse(Credit.nothing("The answer is wrong, and too large to work out partial credit for"));
    }
}
