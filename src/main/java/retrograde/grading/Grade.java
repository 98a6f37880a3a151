package retrograde.grading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one answer. Its JSON is part of the public contract, and is also how a grade is stored.
 *
 * @param score from 0 to 1, and 1 only if the answer is correct
 * @param distance the fewest changes that make the answer correct; null if that is beyond the search, or if the answer
 *     is wrong and no automaton
 * @param explanation how the score came about
 * @param findings the counterexamples, then the requirements that are missed, then the causes, the most telling first
 * @param notes remarks on how the answer was read
 */
public record Grade(
        boolean correct,
        double score,
        @Nullable Integer distance,
        String explanation,
        List<Finding> findings,
        List<String> notes) {
    /** Counts the scales of partial credit that have been released. Stored attempts say which one scored them. */
    public static final int SCALE = 3;

    private static final double BEST_WRONG_SCORE = 0.95;

    public static Grade right(List<Finding> findings) {
        return new Grade(true, 1, 0, "Full marks.", findings, List.of());
    }

    /** Rounds the score down to whole per cents, and keeps it clear of full marks. */
    public static Grade wrong(double score, String explanation, List<Finding> findings) {
        double percent = Math.floor(Math.min(score, BEST_WRONG_SCORE) * 100 + 1e-9);
        return new Grade(false, Math.max(0, percent) / 100, null, explanation, findings, List.of());
    }

    /** For a question with no partial credit to give. */
    public static Grade wrong(Finding... findings) {
        return wrong(0, "This question has no partial credit.", List.of(findings));
    }

    /** Credit in proportion to the parts that are right. */
    public static Grade byParts(int right, int parts, List<Finding> findings) {
        return right == parts
                ? right(findings)
                : wrong((double) right / parts, right + " of " + parts + " right.", findings);
    }

    public Grade withNotes(List<String> readingNotes) {
        return new Grade(correct, score, distance, explanation, findings, readingNotes);
    }

    public Grade withDistance(int changes) {
        return new Grade(correct, score, changes, explanation, findings, notes);
    }

    public Grade allOrNothing() {
        return correct ? this : new Grade(false, 0, distance, "This exercise is all or nothing.", findings, notes);
    }

    /** A wrong answer's grade without its verdicts on single options and cells, and with a note that those come later. */
    public Grade withoutGuidance() {
        List<Finding> kept =
                findings.stream().filter(finding -> !finding.guidesGuessing()).toList();
        return correct || kept.size() == findings.size()
                ? this
                : new Grade(
                        false,
                        score,
                        distance,
                        explanation,
                        kept,
                        Stream.concat(
                                        notes.stream(),
                                        Stream.of(
                                                "What is wrong in detail is shown once you have solved this, or your answers no longer count."))
                                .toList());
    }

    /** The same grade with only the findings that have one of these roles. */
    public Grade limitedTo(Set<FindingKind.Role> roles) {
        List<Finding> kept = findings.stream()
                .filter(finding -> roles.contains(finding.role()))
                .toList();
        return new Grade(correct, score, distance, explanation, kept, notes);
    }

    /** The one finding to lead with: the first cause or place, or else a requirement that is missed. If
     * every word is right, that requirement says more than the number of changes does. */
    public Optional<Finding> cause() {
        boolean isAboutShape = findings.stream().anyMatch(finding -> finding.hasKind(FindingKind.RIGHT_BEHAVIOUR));
        return first(Set.of(FindingKind.Role.CAUSE, FindingKind.Role.PLACE))
                .filter(found -> !isAboutShape
                        || !(found.hasKind(FindingKind.ONE_SLIP) || found.hasKind(FindingKind.FEW_CHANGES)))
                .or(() -> first(Set.of(FindingKind.Role.REQUIREMENT)));
    }

    private Optional<Finding> first(Set<FindingKind.Role> roles) {
        return limitedTo(roles).findings.stream().findFirst();
    }
}
