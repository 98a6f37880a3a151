package retrograde.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompilerLoadTest {
    private long compiling;
    private long now = -1_000_000;
    private final CompilerLoad load = new CompilerLoad(() -> compiling, () -> now);

    private boolean isHighAfter(long millis, long ofWhichCompiling) {
        now += millis;
        compiling += ofWhichCompiling;
        return load.isHigh();
    }

    @Test
    void staysHighThroughOneLongCompilationAndFallsWithinSecondsOfTheLast() {
        assertThat(isHighAfter(1_000, 0)).isFalse();
        assertThat(isHighAfter(60_000, 60_000)).isTrue();
        assertThat(isHighAfter(4_000, 0)).isTrue();
        assertThat(isHighAfter(2_000, 0)).isFalse();
    }

    @Test
    void aShortCompilationCountsForAsShortATime() {
        assertThat(isHighAfter(1_000, 10)).isTrue();
        assertThat(isHighAfter(30, 0)).isFalse();
    }
}
