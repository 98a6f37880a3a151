package retrograde.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.testing.RandomAutomata;

class FurtherWeightsTest {
    @Test
    void theSemiringLawsHoldAndEveryWeightReadsBack() {
        Random random = new Random(1);
        for (Semiring s : RandomAutomata.BEYOND_THE_THEOREM) {
            assertThat(Semirings.named(s.name())).isEqualTo(s);
            Supplier<Weight> any = () -> random.nextInt(8) == 0
                    ? s.zero()
                    : s.plus(RandomAutomata.nonzeroWeight(random, s), RandomAutomata.nonzeroWeight(random, s));
            for (int trial = 0; trial < 100; trial++) {
                Weight x = any.get();
                Weight y = any.get();
                Weight z = any.get();
                assertThat(s.parse(x.toString())).isEqualTo(x);
                assertThat(List.of(s.plus(x, s.zero()), s.times(x, s.one()), s.times(s.one(), x)))
                        .containsOnly(x);
                assertThat(s.times(x, s.zero())).isEqualTo(s.zero());
                assertThat(s.plus(x, s.plus(y, z))).isEqualTo(s.plus(s.plus(z, x), y));
                assertThat(s.times(x, s.times(y, z))).isEqualTo(s.times(s.times(x, y), z));
                assertThat(s.times(x, s.plus(y, z))).isEqualTo(s.plus(s.times(x, y), s.times(x, z)));
                assertThat(s.times(s.plus(y, z), x)).isEqualTo(s.plus(s.times(y, x), s.times(z, x)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "ℚ ! −4/6 ! -2/3",
                "Q ! 0.25 ! 1/4",
                "Q ! -0.5 ! -1/2",
                "ℤ ! 6/3 ! 2",
                "M_2(F2) ! [[1, 0], [3, 2]] ! [1,0;1,0]",
                "M₂(Q) ! -1 ! [-1,0;0,-1]",
                "M2(Z/2 x Z/3) ! [(1,2),0;0,1] ! [(1,2),(0,0);(0,0),(1,1)]",
                "min-plus ! oo ! ∞",
                "max-plus ! -inf ! -∞"
            })
    void weightsHaveSeveralSpellings(String semiring, String typed, String meant) {
        assertThat(Semirings.named(semiring).parse(typed)).hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "N ! -1",
                "Z ! 1/2",
                "Q ! 1/0",
                "Q ! 1 1/2",
                "Q ! 1½",
                "Q ! 1e3",
                "M2(F2) ! [1,0]",
                "min-plus ! -inf",
                "max-plus ! inf"
            })
    void whatIsNoWeightIsRefused(String semiring, String typed) {
        assertThatThrownBy(() -> Semirings.named(semiring).parse(typed))
                .hasMessageContaining("is not a weight in " + semiring);
    }

    @Test
    void aQuotientIsAFieldExactlyIfItHasNoZeroDivisors() {
        for (int modulus = 2; modulus <= 4; modulus++) {
            for (int lower = 0; lower < modulus * modulus * modulus; lower++) {
                String tail = "+%dx^2+%dx+%d"
                        .formatted(lower / modulus / modulus, lower / modulus % modulus, lower % modulus);
                int degree = modulus == 2 ? 4 : 3;
                Ring ring = (Ring) Semirings.named("Z/" + modulus + "[x]/(x^" + degree + tail + ")");
                List<Weight> nonzero = new ArrayList<>();
                for (int n = 1; n < Math.pow(modulus, degree); n++) {
                    nonzero.add(ring.parse("%dx^3+%dx^2+%dx+%d"
                            .formatted(
                                    n / modulus / modulus / modulus,
                                    n / modulus / modulus % modulus,
                                    n / modulus % modulus,
                                    n % modulus)));
                }
                boolean isField = nonzero.stream()
                        .allMatch(x ->
                                nonzero.stream().noneMatch(y -> ring.times(x, y).isZero()));
                Optional<Division> field = Division.inFieldOf(ring);
                assertThat(field.isPresent()).as(ring.name()).isEqualTo(isField);
                field.ifPresent(division -> assertThat(nonzero)
                        .allMatch(x ->
                                ring.times(x, division.normaliser().apply(x)).equals(ring.one())));
            }
        }
    }
}
