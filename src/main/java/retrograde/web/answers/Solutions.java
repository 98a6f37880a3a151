package retrograde.web.answers;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.exercises.Exercise;

/** Worked solutions with their model answers, which may take a synthesis to find and so are remembered. */
public final class Solutions {
    private final Cache<String, String> byVersion =
            Caffeine.newBuilder().maximumSize(2_000).build();

    /** The exercise's solution, as Markdown. */
    public String of(Exercise exercise) {
        return byVersion.get(
                exercise.version(), version -> Pacing.without(() -> exercise.solution(Budget.interactive())));
    }
}
