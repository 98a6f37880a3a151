package retrograde.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.web.http.Problem;

class AdmissionControlTest {
    private static final long COSTLY_BODY = 1 << 20;

    private final AdmissionControl admissionControl = new AdmissionControl();

    private static long spend(long steps) {
        Budget budget = Budget.of(steps);
        LongStream.range(0, steps / 1000).forEach(step -> budget.spend(1000));
        return budget.remaining();
    }

    @Test
    void aClientWithTooMuchUnderWayIsToldToComeBackAndNobodyElseIs() throws Exception {
        CountDownLatch finish = new CountDownLatch(1);
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletionService<Integer> hog = new ExecutorCompletionService<>(threads);
        List<Future<Integer>> sent = IntStream.range(0, 9)
                .mapToObj(i -> hog.submit(() -> {
                    try {
                        return admissionControl.admit("hog", COSTLY_BODY, () -> {
                            while (finish.getCount() > 0) {
                                spend(1_000_000);
                            }
                            return 200;
                        });
                    } catch (Problem refusal) {
                        return refusal.retryAfter().isPresent() ? refusal.status() : 0;
                    }
                }))
                .toList();

        assertThat(hog.take().get()).isEqualTo(429);
        assertThat(admissionControl.admit("hog", 100, () -> spend(1_000_000))).isZero();
        assertThat(admissionControl.admit("someone else", 100, () -> spend(8_000_000)))
                .isZero();

        finish.countDown();
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> request : sent) {
            statuses.add(request.get());
        }
        threads.shutdown();
        assertThat(statuses).filteredOn(status -> status == 200).hasSize(8);
    }

    @Test
    void whatARequestHeldIsFreedHoweverItEnds() {
        for (int i = 0; i < 300; i++) {
            assertThatThrownBy(() -> admissionControl.admit(
                            "one",
                            COSTLY_BODY,
                            () -> Optional.empty().orElseThrow(() -> new LimitExceededException("it is"))))
                    .isInstanceOf(LimitExceededException.class);
        }
        assertThat(admissionControl.admit("one", 0, () -> spend(50_000_000))).isZero();
    }
}
