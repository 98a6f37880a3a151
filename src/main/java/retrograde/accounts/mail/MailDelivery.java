package retrograde.accounts.mail;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Empties the outbox in the background, so that no request waits for the mail server. */
public final class MailDelivery implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MailDelivery.class);

    private final Outbox outbox;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    public MailDelivery(Outbox outbox) {
        this.outbox = outbox;
    }

    public void start() {
        if (outbox.isOn()) {
            var unused = timer.scheduleWithFixedDelay(this::deliver, 1, 1, TimeUnit.SECONDS);
        }
    }

    private void deliver() {
        try {
            outbox.deliver();
        } catch (RuntimeException failure) {
            LOG.warn("Delivering mail failed", failure);
        }
    }

    /** Gives the messages under way a moment. The timer is never interrupted, since that would close H2's file. */
    @Override
    public void close() {
        timer.shutdown();
        try {
            timer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
