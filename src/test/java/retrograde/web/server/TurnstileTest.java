package retrograde.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import retrograde.testing.Concurrently;

@Timeout(60)
class TurnstileTest {
    @Test
    void thoseWhoNeverLeaveDoNotShutOutTheRest() {
        Turnstile turnstile = new Turnstile(2, 1);
        IntStream.range(0, 3).forEach(stuck -> turnstile.enter());

        List<Integer> served = Concurrently.run(50, i -> {
            turnstile.enter();
            turnstile.leave();
            return i;
        });

        assertThat(served).hasSize(50);
    }
}
