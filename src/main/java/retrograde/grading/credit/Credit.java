package retrograde.grading.credit;

/**
 * What one rule gives an answer, with the sum that a student can check.
 *
 * @param reason the opening of the explanation
 * @param sum the terms so far, without the result
 */
public record Credit(int percent, String reason, String sum) {
    static Credit of(int percent, String reason) {
        return new Credit(percent, reason, percent + "%");
    }

    static Credit nothing(String reason) {
        return new Credit(0, reason, "");
    }

    Credit minus(int lost, String term) {
        return lost == 0 ? this : new Credit(Math.max(0, percent - lost), reason, sum + " − " + term);
    }

    public String explanation() {
        if (sum.isEmpty()) {
            return reason + ".";
        }
        return reason + ": "
                + (sum.equals(percent + "%") ? sum : sum + (percent == 0 ? " leaves 0%" : " = " + percent + "%")) + ".";
    }
}
