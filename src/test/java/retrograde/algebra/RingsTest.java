package retrograde.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.F2;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.testing.RandomAutomata;

class RingsTest {
    private static Weight element(Random random, LocallyFiniteCommutativeRing ring) {
        return ring.plus(RandomAutomata.nonzeroWeight(random, ring), RandomAutomata.nonzeroWeight(random, ring));
    }

    @Test
    void everyRingObeysTheLawsOfACommutativeRing() {
        forSeeds(2000, random -> {
            LocallyFiniteCommutativeRing ring = RandomAutomata.ring(random);
            Weight x = element(random, ring);
            Weight y = element(random, ring);
            Weight z = element(random, ring);
            assertThat(ring.plus(x, ring.plus(y, z))).isEqualTo(ring.plus(ring.plus(y, x), z));
            assertThat(ring.times(x, ring.times(y, z))).isEqualTo(ring.times(ring.times(y, x), z));
            assertThat(ring.times(x, ring.plus(y, z))).isEqualTo(ring.plus(ring.times(x, y), ring.times(x, z)));
            assertThat(ring.times(x, ring.one())).isEqualTo(x);
            assertThat(ring.minus(x, x)).isEqualTo(ring.zero());
            assertThat(ring.parse(x.toString())).isEqualTo(x);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 8, 9, 25, 27, 64})
    void aGaloisFieldHasItsSizeAndNoZeroDivisors(int size) {
        LocallyFiniteCommutativeRing field = (LocallyFiniteCommutativeRing) Semirings.named("GF(" + size + ")");
        Coordinates coordinates = field.coordinates(List.of());
        int prime = coordinates.modulus(0);
        List<Weight> nonzero = IntStream.range(1, size)
                .mapToObj(n -> coordinates.decode(IntStream.range(0, coordinates.rank())
                        .map(i -> n / (int) Math.pow(prime, i) % prime)
                        .toArray()))
                .toList();
        assertThat(nonzero).doesNotHaveDuplicates().noneMatch(Weight::isZero);
        assertThat(nonzero)
                .allMatch(x -> nonzero.stream().noneMatch(y -> field.times(x, y).isZero()));
    }

    @Test
    void twoSpellingsOfOneRingAreEqual() {
        assertThat(Semirings.named("GF(4)")).isEqualTo(Semirings.named("Z/2[x]/(x^2+x+1)"));
        assertThat(Semirings.named("Z/2")).isEqualTo(F2);
        assertThat(Semirings.named("Z/4")).isNotEqualTo(Semirings.named("GF(4)"));
    }

    @ParameterizedTest
    @CsvSource({
        "R,cannot be compared exactly",
        "Q x F2,not both commutative and locally finite",
        "M2(N),commutative ring",
        "Z/1,nontrivial",
        "GF(6),prime",
        "Z/4[x]/(2x^2+1),monic",
        "banana,Expected B"
    })
    void weightsOutsideTheTheoryAreRefusedWithTheReason(String name, String reason) {
        assertThatThrownBy(() -> Semirings.named(name))
                .isInstanceOf(NotationException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"F2,1", "Z/8,1", "GF(9),1", "Z/6,2", "Z/30,3", "Z/2[x]/(x^2+x),2", "Z/2 x Z/6,3"})
    void aFiniteRingSplitsIntoLocalFactors(String name, int count) {
        LocallyFiniteCommutativeRing ring = (LocallyFiniteCommutativeRing) Semirings.named(name);
        List<Weight> factors = ring.localFactors(List.of(), steps -> {});
        assertThat(factors).hasSize(count);
        assertThat(factors.stream().reduce(ring::plus)).contains(ring.one());
    }

    @Test
    void aSpanHoldsExactlyTheSumsOfItsVectors() {
        forSeeds(400, random -> {
            int[] moduli = IntStream.range(0, 3)
                    .map(i -> RandomAutomata.pick(random, List.of(2, 4, 6, 8, 9)))
                    .toArray();
            Span span = new Span(moduli, steps -> {});
            List<List<Integer>> sums = new ArrayList<>(List.of(List.of(0, 0, 0)));
            Set<List<Integer>> seen = new HashSet<>(sums);
            for (int round = 0; round < 6; round++) {
                int factor = 1 + random.nextInt(4);
                int[] vector = Arrays.stream(moduli)
                        .map(modulus -> factor * random.nextInt(modulus) % modulus)
                        .toArray();
                int before = sums.size();
                for (int i = 0; i < sums.size(); i++) {
                    List<Integer> sum = sums.get(i);
                    List<Integer> next = IntStream.range(0, 3)
                            .mapToObj(j -> (sum.get(j) + vector[j]) % moduli[j])
                            .toList();
                    if (seen.add(next)) {
                        sums.add(next);
                    }
                }
                assertThat(span.add(vector)).isEqualTo(sums.size() > before);
            }
        });
    }
}
