package retrograde.monoids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapTableTest {
    /** Enough maps for some to share a hash, and with repeats both within a batch and across batches. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void numbersMapsAsAPlainMapDoes(int width) {
        Random random = new Random(width);
        MapTable table = new MapTable(width);
        Map<List<Integer>, Integer> plain = new HashMap<>();
        List<List<Integer>> seen = new ArrayList<>();
        int[] numbers = new int[100];
        for (int round = 0; round < 4_000; round++) {
            for (int i = 0; i < numbers.length; i++) {
                int back = 1 + random.nextInt(random.nextBoolean() ? 10 : seen.size() + 1);
                boolean repeats = back <= seen.size() && random.nextInt(4) == 0;
                seen.add(
                        repeats
                                ? seen.get(seen.size() - back)
                                : random.ints(width).boxed().toList());
            }
            List<List<Integer>> batch = seen.subList(seen.size() - numbers.length, seen.size());

            table.intern(
                    batch.stream()
                            .flatMap(List::stream)
                            .mapToInt(Integer::intValue)
                            .toArray(),
                    numbers.length,
                    numbers);

            assertThat(numbers)
                    .isEqualTo(batch.stream()
                            .mapToInt(map -> plain.computeIfAbsent(map, fresh -> plain.size()))
                            .toArray());
        }
        assertThat(table.size()).isEqualTo(plain.size());
    }
}
