package retrograde.web.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Person;
import retrograde.accounts.Sessions;
import retrograde.accounts.Tokens;
import retrograde.automata.work.LargeWork;
import retrograde.study.StorageQuota;

/** One request, and the person who made it. */
public final class Request {
    private static final int BYTES_FOR_ANY_WRITE = 12_000;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private final Context context;
    private final Deployment deployment;
    private final Sessions sessions;
    private final StorageQuota allowance;
    private final Cookies cookies;
    private final ReceivedBody body;
    private Form form = Form.EMPTY;
    private @Nullable Permits permits;

    private Optional<Person> person = Optional.empty();

    public Request(Context context, Deployment deployment, Sessions sessions, StorageQuota allowance) {
        this.allowance = allowance;
        this.context = context;
        this.deployment = deployment;
        this.sessions = sessions;
        this.cookies = new Cookies(context, deployment);
        this.body = ReceivedBody.of(context);
    }

    public void readForm() {
        if (!form.wasSent()) {
            form = FormParser.parse(body.bytes(), requireNonNullElse(context.contentType(), ""));
        }
    }

    public void admittedBy(Permits held) {
        permits = held;
    }

    /** Waits for work on another thread, which may need the very permits that this request holds. */
    public <T> T waitingFor(Supplier<T> otherWork) {
        requireNonNull(permits).rest();
        return otherWork.get();
    }

    /** Call it before reading or repeating an answer of this size, which can take many times as much memory. */
    public void makeRoomFor(long bytes) {
        if (bytes > LargeWork.LARGE_INPUT_BYTES) {
            requireNonNull(permits).becomeLarge();
        }
    }

    public ReceivedBody received() {
        return body;
    }

    public void identify() {
        person = cookies.get(Cookies.SESSION).flatMap(sessions::holder);
    }

    public Cookies cookies() {
        return cookies;
    }

    public Instant arrivedAt() {
        return body.arrivedAt();
    }

    public Form form() {
        return form;
    }

    public byte[] body() {
        return body.bytes();
    }

    /** The part of the address that stands for {@code {name}} in the route. */
    public String path(String name) {
        return context.pathParam(name);
    }

    /** A part of the address that must be a number. */
    public long id(String name) {
        return number(path(name)).orElseThrow(Problem::notFound);
    }

    /** Empty if the address has no such parameter. */
    public String query(String name) {
        return requireNonNullElse(context.queryParam(name), "").replace("\0", "");
    }

    public Optional<Long> queryNumber(String name) {
        return number(query(name));
    }

    private static Optional<Long> number(String text) {
        return NUMBER.matcher(text).matches() ? Optional.of(Long.parseLong(text)) : Optional.empty();
    }

    /** The path and query that were asked for. */
    public String target() {
        return context.path() + (context.queryString() == null ? "" : "?" + context.queryString());
    }

    /** The full address of a path, for a link that is handed to someone else. */
    public String link(String path) {
        return deployment.origin().orElseGet(() -> context.scheme() + "://" + context.host()) + path;
    }

    /** Whether the page is going to be shown in a frame. Browsers say so only to secure addresses. */
    public boolean isInFrame() {
        return "iframe".equals(context.header("Sec-Fetch-Dest")) || cookies.arePartitioned();
    }

    /** Whether a script is asking, which has the page open and wants only the parts that handing in can change. */
    public boolean renewsAPage() {
        return "yes".equals(context.header("Retrograde-Renewal"));
    }

    public boolean comesFromAnotherSite() {
        return "cross-site".equals(context.header("Sec-Fetch-Site"));
    }

    public String clientAddress() {
        return deployment.clientAddress(context);
    }

    /** The account or the visitor whose work this browser holds, if there is any yet. */
    public Optional<Person> person() {
        return person;
    }

    public Optional<Person> account() {
        return person.filter(Person::hasAccount);
    }

    /** The person to keep work for. It makes a visitor if need be, so call it only when there is something to keep. */
    public Person learner() {
        reserveStorage();
        return person.orElseGet(() -> hold(sessions.startVisitor()));
    }

    /** Draws on the allowance for self-study, or ends the request. A grade can be several times as long as its answer. */
    public void reserveStorage() {
        reserveStorage(BYTES_FOR_ANY_WRITE + 10 * form.size());
    }

    public void reserveStorage(long bytes) {
        String refusal = switch (allowance.draw(client(), account().isEmpty(), bytes)) {
            case GRANTED -> "";
            case CLIENT_EXHAUSTED ->
                "As much as one " + (account().isPresent() ? "account" : "address")
                        + " may store in a day has been stored.";
            case VISITORS_EXHAUSTED -> "This site has no more room for work done without an account.";
            case SITE_EXHAUSTED -> "This site has no more room for practice. Assignments are not affected.";
        };
        if (!refusal.isEmpty()) {
            throw Problem.later(429, "This has not been saved", refusal, Duration.ofHours(1));
        }
    }

    /** Whom limits apply to: the account, or else the address, since anyone can be a new visitor. */
    public String client() {
        return account().map(known -> "account " + known.id()).orElseGet(this::clientAddress);
    }

    /** A value that only pages served to this session can hold. It does not give the session away. */
    public String sessionProof() {
        return Tokens.hash("proof of " + cookies.get(Cookies.SESSION).orElse(""));
    }

    public void signIn(Person account) {
        hold(sessions.signIn(account, cookies.get(Cookies.SESSION)));
    }

    public void signOut() {
        cookies.take(Cookies.SESSION).ifPresent(sessions::end);
        person = Optional.empty();
    }

    private Person hold(Sessions.Session session) {
        cookies.set(Cookies.SESSION, session.token(), session.lifetime());
        person = Optional.of(session.person());
        return session.person();
    }
}
