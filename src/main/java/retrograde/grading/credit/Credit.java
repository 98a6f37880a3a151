package retrograde.grading.credit;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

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

    Credit times(int share, String why) {
        return new Credit(percent * share / 100, reason, "%s × %d%% %s".formatted(sum, share, why));
    }

    Credit atMost(Credit cap) {
        return cap.percent < percent ? cap : this;
    }

    static Optional<Credit> best(Stream<Credit> credits) {
        return credits.max(Comparator.comparingInt(Credit::percent));
    }

    public String explanation() {
        if (sum.isEmpty()) {
            return reason + ".";
        }
        return reason + ": "
                + (sum.equals(percent + "%") ? sum : sum + (percent == 0 ? " leaves 0%" : " = " + percent + "%")) + ".";
    }
}
