package retrograde.courses.assignments;

import java.util.Map;
import java.util.OptionalInt;
import retrograde.exercises.Exercise;

/**
 * How often a question may be answered, and which attempt gives the grade.
 *
 * @param maxAttempts 0 is no limit
 * @param guessingCosts whether wrong tries lower what a question with few possible answers can still earn
 */
public record AttemptRules(int maxAttempts, Counting counting, boolean guessingCosts) {
    /**
     * The factor for each wrong try. Someone who tries n answers in turn expects at most 1 / (n · (1 − factor)) of the
     * points, which these keep under 30% from four answers on.
     */
    public static double retryShareOf(Exercise exercise) {
        OptionalInt answers = exercise.possibleAnswers();
        return answers.isEmpty() ? 1 : answers.getAsInt() <= 4 ? 0.15 : 0.3;
    }

    public enum Counting {
        BEST,
        LAST
    }

    boolean isLimited() {
        return maxAttempts > 0;
    }

    AttemptRules plus(int extraAttempts) {
        return isLimited() ? new AttemptRules(maxAttempts + extraAttempts, counting, guessingCosts) : this;
    }

    void describe(Map<String, String> settings) {
        settings.put("Attempts", isLimited() ? String.valueOf(maxAttempts) : "no limit");
        settings.put("The attempt that counts", Rules.inWords(counting));
        settings.put("Guessing", guessingCosts ? "costs points" : "is free");
    }
}
