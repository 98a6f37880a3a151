package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The answer sorts words hardly better than chance, so no single place in it is worth pointing at. */
final class Unrelated {
    private static final int MAX_LEAD_IN_PER_CENT = 25;

    /** An answer that keeps this many per cent of the language has something of its idea. */
    private static final int NEARLY_ALL = 90;

    private Unrelated() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        if (Languages.isEmpty(wrong.missing()) || Languages.isEmpty(wrong.extra())) {
            return Optional.empty();
        }
        Agreement agreement = Agreement.of(wrong.language(), wrong.accepted(), budget);
        long hits = Math.round(100 * agreement.inside());
        long falseHits = Math.round(100 * (1 - agreement.outside()));
        if (Math.abs(hits - falseHits) > MAX_LEAD_IN_PER_CENT || 4 * falseHits < hits || hits > NEARLY_ALL) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                FindingKind.UNRELATED,
                ("Your answer tells this language from the other words hardly better than chance: of short words, it accepts %d%% of those inside and %d%% of those outside."
                                + " Go back to the statement, and list what must be remembered about the letters read so far.")
                        .formatted(hits, falseHits)));
    }
}
