package retrograde.grading.credit;

import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.grading.FindingKind;
import retrograde.grading.causes.Mistake;
import retrograde.grading.distance.SameDrawing;

/**
 * Scores a wrong automaton by the rule that gives it most. Credit is the share of the way that the student has come
 * from a blank page, or from what the statement shows, towards a correct answer.
 */
public final class PartialCredit {
    private final Scoring scoring;
    private final Evidence evidence;
    private final DistanceCredit byDistance;
    private final ShapeCredit byShape;

    private PartialCredit(Scoring scoring, ShownDistances shown) {
        this.scoring = scoring;
        this.evidence = scoring.evidence();
        this.byDistance = new DistanceCredit(scoring, shown);
        this.byShape = new ShapeCredit(scoring);
    }

    public static Credit of(Evidence evidence, Shares shares, ShownDistances shown, Budget budget) {
        PartialCredit credit = new PartialCredit(new Scoring(evidence, shares, budget), shown);
        return credit.byShape.forScratchWork().or(credit::forTheStatement).orElseGet(credit::best);
    }

    /** Present if the answer is the statement's own automaton, or that with something trivial beside it. */
    private Optional<Credit> forTheStatement() {
        if (evidence.isRepair()
                && !evidence.hasRightBehaviour()
                && withoutBlanketStates().filter(this::isHandedBack).isPresent()) {
            return Optional.of(
                    Credit.nothing(
                            "This is the automaton from the statement, beside a state that accepts everything, which earns nothing"));
        }
        if (!isHandedBack(evidence.answer())) {
            return Optional.empty();
        }
        // States that do nothing yet may still be work, such as a part that only lacks its initial mark.
        return Optional.of(byDistance
                .credit()
                .filter(credit -> credit.percent() > 0 && !evidence.hasRightBehaviour())
                .orElse(Credit.nothing("This is the automaton from the statement, which earns nothing")));
    }

    private Credit best() {
        Optional<Automaton> start = !evidence.drawn()
                ? Optional.empty()
                : scoring.attempt(part -> ShownAutomata.behavingAlike(evidence, part))
                        .flatMap(found -> found);
        if (start.isPresent() && evidence.hasRightBehaviour()) {
            return byShape.forRepairOf(start.get(), byDistance.credit());
        }
        Stream<Credit> others = evidence.hasRightBehaviour()
                ? Stream.of(byShape.forRightBehaviour())
                : start.isPresent() && !evidence.has(Mistake.WEIGHT_AT_BOTH_ENDS)
                        ? Stream.of(Credit.nothing(
                                "This behaves like the automaton from the statement, which earns nothing"))
                        : new MistakeCredit(scoring).all().stream();
        Credit best =
                Credit.best(Stream.concat(byDistance.credit().stream(), others)).orElseThrow();
        if (evidence.mayBeImpossible()
                && evidence.hasRightBehaviour()
                && (byShape.hasClashOnCycle() || evidence.misses(FindingKind.SEVERAL_INITIAL))) {
            return best.atMost(Credit.of(
                    scoring.shares().scaled(Shares.Share.BEHAVIOUR, 50),
                    "The words are right, but the question is whether the requirements can be met"));
        }
        return evidence.drawn() && evidence.isLoneArrow()
                ? best.atMost(Credit.of(Scoring.FOR_A_BEGINNING, "A lone arrow is only a beginning"))
                : best;
    }

    private boolean isHandedBack(Automaton drawing) {
        return evidence.drawn()
                && scoring.attempt(part -> SameDrawing.isShown(evidence.goal(), drawing, part))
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
}
