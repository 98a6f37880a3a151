package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.conditions.Clause;
import retrograde.formats.conditions.PatternCondition;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/**
 * In a search for a pattern, the answer throws away the part of it that a mismatch leaves standing.
 */
final class ForgottenOverlap {
    private ForgottenOverlap() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        List<PatternCondition> patterns = wrong.misreadings().descriptions(wrong.language()).stream()
                .limit(1)
                .flatMap(description -> description.clauses().stream())
                .map(Clause::condition)
                .flatMap(condition ->
                        condition instanceof PatternCondition pattern ? Stream.of(pattern) : Stream.empty())
                .filter(pattern -> pattern.place() == PatternCondition.Place.END
                        || pattern.place() == PatternCondition.Place.ANYWHERE)
                .toList();
        if (patterns.isEmpty() || wrong.isBlanket()) {
            return Optional.empty();
        }
        return MergedPrefixes.shortest(wrong, budget)
                .flatMap(merged -> patterns.stream()
                        .filter(pattern -> isForgotten(pattern, patterns, merged))
                        .findFirst()
                        .map(pattern -> finding(pattern, merged)));
    }

    /** The second prefix ends in more of the pattern than the first does, and a mismatch has just left it there. */
    private static boolean isForgotten(PatternCondition pattern, List<PatternCondition> all, MergedPrefixes merged) {
        Word second = merged.second();
        int overlap = pattern.overlap(second);
        return overlap > pattern.overlap(merged.first())
                && all.stream()
                        .anyMatch(begun -> overlap
                                <= begun.overlap(new Word(second.letters().subList(0, second.length() - 1))))
                && overlap < pattern.pattern().length();
    }

    private static Finding finding(PatternCondition pattern, MergedPrefixes merged) {
        Word second = merged.second();
        Word read = new Word(pattern.pattern().letters().subList(0, pattern.overlap(second)));
        String message =
                "After a mismatch, part of the pattern may already have been read. %s ends with %s, but your answer treats it like %s."
                        .formatted(quoted(second), quoted(read), quoted(merged.first()));
        return Finding.builder(FindingKind.FORGOTTEN_OVERLAP, message)
                .word(second)
                .build();
    }
}
