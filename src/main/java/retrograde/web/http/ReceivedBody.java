package retrograde.web.http;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.Optional;

/**
 * A request's body, whole and unparsed. If it was refused on its way in, it is empty and has the reason.
 *
 * @param arrivedAt the time of the last byte, so that nobody can begin an answer before a deadline and finish it after
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ReceivedBody(byte[] bytes, Instant arrivedAt, Optional<Problem> refusal, BodyMemory.Reservation memory) {
    static final int MAX_MEGABYTES = 4;
    public static final int MAX_BYTES = MAX_MEGABYTES << 20;
    public static final String ATTRIBUTE = ReceivedBody.class.getName();

    static ReceivedBody of(Context context) {
        return requireNonNull(context.<ReceivedBody>attribute(ATTRIBUTE));
    }
}
