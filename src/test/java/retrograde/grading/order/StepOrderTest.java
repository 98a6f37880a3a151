package retrograde.grading.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.testing.Trials;

class StepOrderTest {
    private static Stream<List<Integer>> proofs(List<List<Integer>> needs, List<Integer> start) {
        return start.size() == needs.size()
                ? Stream.of(start)
                : IntStream.range(0, needs.size())
                        .boxed()
                        .filter(step -> !start.contains(step) && start.containsAll(needs.get(step)))
                        .flatMap(step -> proofs(
                                needs,
                                Stream.concat(start.stream(), Stream.of(step)).toList()));
    }

    private static int edits(List<Integer> from, List<Integer> to) {
        if (from.isEmpty() || to.isEmpty()) {
            return from.size() + to.size();
        }
        List<Integer> restOfFrom = from.subList(1, from.size());
        List<Integer> restOfTo = to.subList(1, to.size());
        return from.get(0).equals(to.get(0))
                ? edits(restOfFrom, restOfTo)
                : 1 + Math.min(edits(restOfFrom, to), edits(from, restOfTo));
    }

    @Test
    void theDistanceAndTheFirstGapAreThoseOfTheDefinition() {
        Trials.forSeeds(1_000, random -> {
            int size = 2 + random.nextInt(5);
            List<List<Integer>> needs = IntStream.range(0, size)
                    .mapToObj(step -> IntStream.range(0, step)
                            .filter(earlier -> random.nextInt(5) < 2)
                            .boxed()
                            .toList())
                    .toList();
            List<Integer> lines = new ArrayList<>(IntStream.range(-2, size)
                    .filter(step -> random.nextInt(4) > (step < 0 ? 2 : 0))
                    .boxed()
                    .toList());
            if (random.nextInt(4) > 0) {
                Collections.shuffle(lines, random);
            }
            List<List<Integer>> proofs = proofs(needs, List.of()).toList();
            StepOrder order = new StepOrder(needs);

            assertThat(order.distance(lines))
                    .isEqualTo(proofs.stream()
                            .mapToInt(proof -> edits(lines, proof))
                            .min()
                            .orElseThrow());
            assertThat(order.firstGap(lines))
                    .isEqualTo(IntStream.range(0, lines.size())
                            .filter(place -> place >= size
                                    || proofs.stream()
                                            .noneMatch(proof ->
                                                    proof.subList(0, place + 1).equals(lines.subList(0, place + 1))))
                            .findFirst());
        });
    }
}
