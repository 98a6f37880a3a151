package retrograde.grading.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which steps of a proof must come before which. Steps are numbered from 0, and each needs only earlier ones. A proof
 * has every step once, after all that it needs. Any other number stands for a false step.
 */
public final class StepOrder {
    /** For each step, all that it needs, directly or through others. */
    private final List<Set<Integer>> needs = new ArrayList<>();

    public StepOrder(List<List<Integer>> directNeeds) {
        for (List<Integer> direct : directNeeds) {
            Set<Integer> all = new HashSet<>(direct);
            direct.forEach(earlier -> all.addAll(needs.get(earlier)));
            needs.add(all);
        }
    }

    public int size() {
        return needs.size();
    }

    private boolean isTrue(int step) {
        return step >= 0 && step < size();
    }

    /** The place of the first line that is false, or that needs a step which is not above it. */
    public OptionalInt firstGap(List<Integer> lines) {
        return IntStream.range(0, lines.size())
                .filter(place ->
                        !isTrue(lines.get(place)) || !lines.subList(0, place).containsAll(needs.get(lines.get(place))))
                .findFirst();
    }

    /**
     * The fewest deletions and insertions that make a proof of these distinct lines. Two lines conflict if the upper
     * needs the lower. That relation is transitive, so by Dilworth's theorem the most lines without a conflict are all
     * of them less a largest matching. Takes O(lines³).
     */
    public int distance(List<Integer> lines) {
        List<Integer> trueLines = lines.stream().filter(this::isTrue).toList();
        int[] partner = new int[trueLines.size()];
        Arrays.fill(partner, -1);
        int kept = trueLines.size();
        for (int upper = 0; upper < trueLines.size(); upper++) {
            kept -= findsPartner(upper, trueLines, partner, new boolean[trueLines.size()]) ? 1 : 0;
        }
        return (lines.size() - kept) + (size() - kept);
    }

    private boolean findsPartner(int upper, List<Integer> lines, int[] partner, boolean[] tried) {
        for (int lower = upper + 1; lower < lines.size(); lower++) {
            if (!tried[lower] && needs.get(lines.get(upper)).contains(lines.get(lower))) {
                tried[lower] = true;
                if (partner[lower] < 0 || findsPartner(partner[lower], lines, partner, tried)) {
                    partner[lower] = upper;
                    return true;
                }
            }
        }
        return false;
    }
}
