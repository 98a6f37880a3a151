package retrograde.grading.credit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.equality.Equality;
import retrograde.grading.Goal;
import retrograde.grading.causes.Agreement;
import retrograde.grading.causes.Languages;
import retrograde.grading.causes.Mistake;
import retrograde.grading.distance.Distance;

/** The credits for an answer with wrong words, by the {@link Mistake}s that explain them, and by how many are right. */
final class MistakeCredit {
    private final Scoring scoring;
    private final Evidence evidence;
    private final Goal goal;
    private final List<Credit> credits = new ArrayList<>();

    MistakeCredit(Scoring scoring) {
        this.scoring = scoring;
        this.evidence = scoring.evidence();
        this.goal = evidence.goal();
    }

    /** There is at least one. */
    List<Credit> all() {
        if (!evidence.isRepair() || evidence.meetsRequirements()) {
            forOneDetail();
        }
        if (evidence.isRepair() && (!evidence.meetsRequirements() || onlyDeletes())) {
            credits.add(Credit.nothing("The statement gives the right behaviour, and this answer has lost it"));
            return credits;
        }
        if (evidence.has(Mistake.ONE_BRANCH_RIGHT) && !evidence.isRepair()) {
            credits.add(Credit.of(scoring.shares().of(Shares.Share.AGREEMENT), "One branch is entirely right"));
        }
        if (evidence.remembersNothing()) {
            credits.add(Credit.nothing(
                    evidence.isBlanket()
                            ? "Accepting everything, or nothing, earns nothing"
                            : "An answer that keeps track of nothing earns nothing here"));
            return credits;
        }
        forOneWrongIdea();
        forAPartOfTheWay();
        credits.add(agreement());
        return credits;
    }

    private void give(boolean holds, Shares.Share share, int percent, String reason) {
        if (holds) {
            credits.add(scoring.forWords(share, percent, reason));
        }
    }

    /** The work is all there, and one detail spoils it. A lone loop is no such work, although it may fit the description. */
    private void forOneDetail() {
        give(
                evidence.has(Mistake.ONLY_EMPTY_WORD)
                        && (!evidence.remembersNothing()
                                || evidence.distance()
                                        .filter(Distance::touchesOnlyMarks)
                                        .isPresent()),
                Shares.Share.FEW_WORDS,
                150,
                "Only the empty word is handled wrongly");
        give(
                evidence.has(
                        Mistake.WEIGHT_AT_BOTH_ENDS,
                        Mistake.WRONG_SIGN,
                        Mistake.CONSTANT_FACTOR,
                        Mistake.ONE_END_WEIGHT),
                Shares.Share.MISREAD,
                130,
                "The drawing is right, and one weight is not");
        give(
                evidence.has(Mistake.WEIGHT_ON_ARROWS)
                        || (goal.isSeries() && hasTheStatesThatItTakes())
                        || hasOneWrongState(),
                Shares.Share.FEW_WORDS,
                110,
                "The states are right, and a few weights or arrows are not");
        give(
                evidence.has(Mistake.FINAL_STATES)
                        && evidence.answer().size() > 2
                        && (evidence.isBlanket() || !evidence.remembersNothing()),
                Shares.Share.MISREAD,
                evidence.has(Mistake.COMPLEMENT) ? 100 : 110,
                "The transitions are right");
    }

    /** One wrong idea about weights often takes several changes, such as one for each letter on a loop. */
    private boolean hasTheStatesThatItTakes() {
        return !evidence.remembersNothing()
                && !evidence.has(Mistake.OTHER_METHOD)
                && !evidence.answer().transitions().isEmpty()
                && Reachability.useful(evidence.answer()).cardinality() > 1
                && evidence.distance()
                        .filter(distance -> distance.changes() < Distance.MAX_CHANGES
                                || distance.oneSource()
                                || distance.oneLabel())
                        .isPresent();
    }

    /** In a reversible answer, one wrong arrow often displaces another. */
    private boolean hasOneWrongState() {
        return goal.needsReversible()
                && goal.shown().isEmpty()
                && Reachability.useful(evidence.answer()).cardinality() > 2
                && !evidence.remembersNothing()
                && evidence.distance()
                        .filter(distance -> distance.oneSource() && distance.changes() < Distance.MAX_CHANGES)
                        .isPresent();
    }

    /** Deleting the arrows that clash meets the requirement, and is no step towards a repair. */
    private boolean onlyDeletes() {
        Automaton useful = Reachability.trim(evidence.answer());
        return useful.size() <= goal.reference().size()
                && scoring.attempt(part -> Equality.onlyInLeftSupport(useful, goal.reference(), part)
                                .isEmpty())
                        .orElse(true);
    }

    private void forOneWrongIdea() {
        // A wrong method often gives a neighbouring language too, although the statement was read rightly.
        boolean hasWrongMethod = evidence.has(Mistake.OTHER_METHOD, Mistake.RIGHT_OVER_B, Mistake.RIGHT_OVER_F2);
        give(
                evidence.has(Mistake.FEW_WORDS) && isInfinite(),
                Shares.Share.FEW_WORDS,
                100,
                "All but a few words are handled rightly");
        String misread = "Right for a slightly different statement";
        give(
                evidence.has(Mistake.COMPLEMENT, Mistake.MIRROR_IMAGE, Mistake.FORGOTTEN_LOOP),
                Shares.Share.MISREAD,
                100,
                misread);
        // Where the question is whether it can be done, an easier language evades the question.
        give(
                evidence.has(Mistake.MISREAD_STATEMENT) && !hasWrongMethod,
                Shares.Share.MISREAD,
                evidence.mayBeImpossible() ? 60 : 100,
                misread);
        give(evidence.has(Mistake.MISSING_LOOPS), Shares.Share.MISREAD, 100, "Only loops are missing");
        give(evidence.has(Mistake.ONE_OF_TWO_CASES), Shares.Share.MISREAD, 100, "One of two cases is entirely right");
        give(hasWrongMethod, Shares.Share.MISREAD, 50, "Right for another method, or for other weights");
    }

    private boolean isInfinite() {
        return goal.minimal()
                .map(minimal -> scoring.attempt(part -> Languages.isInfinite(minimal, part))
                        .orElse(false))
                .orElse(!goal.weights().isLocallyFinite());
    }

    private void forAPartOfTheWay() {
        if (goal.shown().isEmpty()) {
            give(
                    evidence.has(Mistake.RIGHT_SUPPORT) && evidence.answer().size() > 2,
                    Shares.Share.AGREEMENT,
                    100,
                    "The right words have coefficients");
            give(
                    evidence.has(Mistake.RIGHT_AS_FAR_AS_IT_GOES),
                    Shares.Share.AGREEMENT,
                    80,
                    "All that you accept is right");
            give(
                    evidence.has(Mistake.OTHER_CONDITION),
                    Shares.Share.AGREEMENT,
                    70,
                    "A sound automaton for another condition");
        }
        if (evidence.isRepair()
                && evidence.answer().size() > goal.reference().size()
                && agreementOnWords()
                        .filter(agreement -> agreement.inside() + agreement.outside() >= 1.5)
                        .isPresent()) {
            new ShapeCredit(scoring)
                    .forCopies(goal.reference(), "a copy does not do its job")
                    .ifPresent(credits::add);
        }
        scoring.attempt(part -> RightParts.of(evidence, part))
                .flatMap(found -> found)
                .ifPresent(parts -> {
                    int share = scoring.shares().scaled(Shares.Share.FEW_WORDS, 160);
                    credits.add(scoring.lessRequirement(new Credit(
                            share * parts.done() / parts.needed(),
                            "Your right parts do the work of %d of the %d states that are needed"
                                    .formatted(parts.done(), parts.needed()),
                            "%d%% × %d/%d".formatted(share, parts.done(), parts.needed()))));
                });
    }

    private Optional<Agreement> agreementOnWords() {
        return evidence.given()
                .flatMap(given ->
                        goal.minimal().flatMap(wanted -> scoring.attempt(part -> Agreement.of(wanted, given, part))))
                .or(() -> goal.isSeries() && !goal.weights().isLocallyFinite()
                        ? scoring.attempt(part -> Agreement.onShortWords(goal.reference(), evidence.answer(), part))
                        : Optional.empty());
    }

    private Credit agreement() {
        return agreementOnWords()
                .map(agreement -> {
                    int hits = (int) Math.round(100 * agreement.inside());
                    int falseHits = (int) Math.round(100 * (1 - agreement.outside()));
                    int share = scoring.shares().of(Shares.Share.AGREEMENT);
                    String reason = goal.isSeries()
                            ? "Of short words, %d%% of those in the support get their coefficient, and %d%% of the others get one"
                            : "Of short words, you accept %d%% of those in the language and %d%% of the others";
                    int hundredfold = share * Math.max(0, hits - falseHits);
                    String product = "%d%% × (%d%% − %d%%)".formatted(share, hits, falseHits);
                    return scoring.lessRequirement(new Credit(
                            hundredfold / 100,
                            reason.formatted(hits, falseHits),
                            hundredfold % 100 == 0 ? product : "⌊" + product + "⌋"));
                })
                .orElse(Credit.nothing("The answer is wrong, and too large to work out partial credit for"));
    }
}
