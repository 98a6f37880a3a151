package retrograde.grading;

import java.util.List;

/**
 * The outcome of one answer. Its JSON is part of the public contract, and is also how a grade is stored.
 *
 * @param score from 0 to 1, and 1 only if the answer is correct
 * @param explanation a sentence on how the score came about
 * @param notes remarks on how the answer was read
 */
public record Grade(boolean correct, double score, String explanation, List<Finding> findings, List<String> notes) {
    private static final double BEST_WRONG_SCORE = 0.95;

    public static Grade right(List<Finding> findings) {
        return new Grade(true, 1, "Full marks.", findings, List.of());
    }

    /** Rounds the score down to whole per cents, and keeps it clear of full marks. */
    public static Grade wrong(double score, String explanation, List<Finding> findings) {
        double percent = Math.floor(Math.min(score, BEST_WRONG_SCORE) * 100 + 1e-9);
        return new Grade(false, Math.max(0, percent) / 100, explanation, findings, List.of());
    }

    /** For a question with no partial credit to give. */
    public static Grade wrong(Finding finding) {
        return wrong(0, "This question has no partial credit.", List.of(finding));
    }

    /** Credit in proportion to the parts that are right. */
    public static Grade byParts(int right, int parts, List<Finding> findings) {
        return right == parts
                ? right(findings)
                : wrong((double) right / parts, right + " of " + parts + " right.", findings);
    }

    public Grade withNotes(List<String> readingNotes) {
        return new Grade(correct, score, explanation, findings, readingNotes);
    }

    public Grade allOrNothing() {
        return correct ? this : new Grade(false, 0, "This exercise is all or nothing.", findings, notes);
    }
}
