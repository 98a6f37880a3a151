package retrograde.web.server;

import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.Graceful;
import org.jspecify.annotations.Nullable;
import retrograde.web.http.BodyMemory;
import retrograde.web.http.Deployment;
import retrograde.web.http.Problem;
import retrograde.web.http.ReceivedBody;

/**
 * Receives the body of every request before any route sees it, within limits of size, time and memory. A slow sender
 * holds no thread. Jetty's own {@code EagerContentHandler} does that too, but cannot bound all bodies together.
 */
final class BodyReceiver extends Handler.Wrapper implements Graceful {
    /** How long a sender may be silent, how long it may take in all, and how long once the server is stopping. */
    record TimeLimits(Duration silence, Duration total, Duration whileStopping) {
        /**
         * The third limit is a little shorter than the time that the server has to stop, so that the refusal can still
         * be sent.
         */
        static final TimeLimits USUAL = new TimeLimits(
                Duration.ofSeconds(30), Duration.ofMinutes(2), HttpServer.TIME_TO_FINISH_REQUESTS.minusMillis(1500));
    }

    private static final long MILLIS_BETWEEN_CHECKS = 500;

    private final Deployment deployment;
    private final Clock clock;
    private final TimeLimits timeLimits;
    private final BodyMemory memory;
    private final WaitingConnections waiting;
    private volatile @Nullable Long stoppingSince;

    BodyReceiver(
            Deployment deployment, Clock clock, TimeLimits timeLimits, BodyMemory memory, WaitingConnections waiting) {
        this.deployment = deployment;
        this.clock = clock;
        this.timeLimits = timeLimits;
        this.memory = memory;
        this.waiting = waiting;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        new IncomingBody(request, response, callback).start();
        return true;
    }

    @Override
    public CompletableFuture<Void> shutdown() {
        stoppingSince = System.nanoTime();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public boolean isShutdown() {
        return stoppingSince != null;
    }

    private static boolean hasPassed(Duration time, long sinceNanos) {
        return System.nanoTime() - sinceNanos >= time.toNanos();
    }

    /** At least 1, because Jetty takes 0 for no limit. */
    private static long millisLeft(Duration time, long sinceNanos) {
        return Math.max(1, time.minusNanos(System.nanoTime() - sinceNanos).toMillis());
    }

    /** One body on its way in. Jetty calls it from one thread at a time. */
    private final class IncomingBody {
        private final Request request;
        private final Response response;
        private final Callback callback;
        private final Connection connection;
        private final BodyMemory.Reservation reservation;
        private final long startedAt = System.nanoTime();
        private long lastByteAt = startedAt;
        private boolean hasWaited;
        private byte[] bytes = new byte[0];
        private int length;

        IncomingBody(Request request, Response response, Callback callback) {
            this.request = request;
            this.response = response;
            this.callback = callback;
            this.connection = request.getConnectionMetaData().getConnection();
            this.reservation = memory.new Reservation(deployment.clientAddress(request));
        }

        void start() {
            waiting.add(connection);
            Request.addCompletionListener(request, failure -> {
                reservation.release();
                waiting.add(connection);
            });
            readAvailable();
        }

        private void readAvailable() {
            try {
                if (request.getLength() > ReceivedBody.MAX_BYTES) {
                    throw Problem.tooLarge();
                }
                for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                    if (take(chunk)) {
                        finish(length == bytes.length ? bytes : Arrays.copyOf(bytes, length), Optional.empty());
                        return;
                    }
                    checkTime();
                }
                awaitMore();
            } catch (Problem refusal) {
                bytes = new byte[0];
                reservation.release();
                response.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
                finish(bytes, Optional.of(refusal));
            }
        }

        /**
         * An idle timeout comes as a failure that reading can go on after, so it serves as a timer. If it fires just as
         * the last byte comes, Jetty closes the connection after the reply, so it is only set for when a limit is reached.
         */
        private void awaitMore() {
            if (!hasWaited) {
                hasWaited = true;
                ignoreTimeoutsBetweenReads();
            }
            long untilALimit =
                    Math.min(millisLeft(timeLimits.silence(), lastByteAt), millisLeft(timeLimits.total(), startedAt));
            connection.getEndPoint().setIdleTimeout(isShutdown() ? MILLIS_BETWEEN_CHECKS : untilALimit);
            request.demand(this::readAvailable);
        }

        /** They would otherwise end the request. */
        private void ignoreTimeoutsBetweenReads() {
            request.addIdleTimeoutListener(timeout -> false);
        }

        /** Returns whether the chunk was the last. */
        private boolean take(Content.Chunk chunk) {
            try {
                if (Content.Chunk.isFailure(chunk, true)) {
                    throw Problem.damaged();
                }
                int more = chunk.remaining();
                if (more > 0) {
                    makeRoom((long) length + more);
                    length += chunk.get(bytes, length, more);
                    lastByteAt = System.nanoTime();
                }
                return chunk.isLast();
            } finally {
                chunk.release();
            }
        }

        /** Memory is taken as bytes arrive, so that merely announcing a large body takes none from others. */
        private void makeRoom(long needed) {
            if (needed > ReceivedBody.MAX_BYTES) {
                throw Problem.tooLarge();
            }
            if (needed > bytes.length) {
                long announced = request.getLength() < 0 ? ReceivedBody.MAX_BYTES : request.getLength();
                long ceiling = needed <= BodyMemory.ORDINARY_BYTES
                        ? Math.min(announced, BodyMemory.ORDINARY_BYTES)
                        : announced;
                int capacity = (int) Math.max(needed, Math.min(2L * bytes.length, ceiling));
                reservation.growTo(capacity);
                bytes = Arrays.copyOf(bytes, capacity);
            }
        }

        private void checkTime() {
            Long stopping = stoppingSince;
            if (stopping != null && hasPassed(timeLimits.whileStopping(), stopping)) {
                throw Problem.restarting();
            }
            if (hasPassed(timeLimits.silence(), lastByteAt) || hasPassed(timeLimits.total(), startedAt)) {
                throw Problem.tooSlow();
            }
        }

        private void finish(byte[] body, Optional<Problem> refusal) {
            waiting.remove(connection);
            request.setAttribute(ReceivedBody.ATTRIBUTE, new ReceivedBody(body, clock.instant(), refusal, reservation));
            Callback done = refusal.isEmpty() ? callback : Callback.from(this::discardRest, callback::failed);
            if (!hasWaited) {
                passOn(done);
                return;
            }
            Connector connector = request.getConnectionMetaData().getConnector();
            connection
                    .getEndPoint()
                    .setIdleTimeout(isShutdown() ? 2 * MILLIS_BETWEEN_CHECKS : connector.getIdleTimeout());
            // Jetty runs one callback of a request at a time, and a route may need another while it runs.
            request.getContext().execute(() -> passOn(done));
        }

        private void passOn(Callback done) {
            // Otherwise the servlet would give up on what is left of a refused body, and it could not be discarded.
            Request bodiless = new Request.Wrapper(request) {
                @Override
                public Content.Chunk read() {
                    return Content.Chunk.EOF;
                }

                @Override
                public boolean consumeAvailable() {
                    return true;
                }
            };
            try {
                if (!getHandler().handle(bodiless, response, done)) {
                    Response.writeError(request, response, callback, 404);
                }
            } catch (Exception failure) {
                Response.writeError(request, response, callback, failure);
            }
        }

        /** Closing a socket with unread bytes resets it, and the sender would see that instead of the refusal. */
        private void discardRest() {
            ignoreTimeoutsBetweenReads();
            connection.getEndPoint().setIdleTimeout(MILLIS_BETWEEN_CHECKS);
            waiting.add(connection);
            discardAvailable(System.nanoTime());
        }

        private void discardAvailable(long since) {
            for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                boolean over =
                        chunk.isLast() || Content.Chunk.isFailure(chunk) || hasPassed(timeLimits.silence(), since);
                chunk.release();
                if (over) {
                    callback.succeeded();
                    return;
                }
            }
            request.demand(() -> discardAvailable(since));
        }
    }
}
