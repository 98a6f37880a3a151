package retrograde.web.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import retrograde.accounts.RefusedException;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;

/** The table of routes. There is no way to enter one without its access rule. */
public final class Routes {
    /** Answers a request, given what its access rule established. */
    @FunctionalInterface
    public interface Action<T> {
        Reply answer(Request request, T admitted);
    }

    public enum Kind {
        GET,
        /** A form, which must carry the browser's CSRF token. */
        POST,
        /** A POST from a program. It is served as if it had no cookies, so it needs no token. */
        API,
        /** A form that another site posts. It has no CSRF token, so the route must find its own proof in it. */
        CROSS_SITE;

        public boolean hasForm() {
            return this == POST || this == CROSS_SITE;
        }
    }

    public record Route(Kind kind, String path, Function<Request, Reply> handler) {}

    private record Guard(String pathPrefix, Consumer<Request> check) {}

    private final List<Route> routes = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();

    /** Puts a check, which may throw a {@link Problem}, before every route whose pattern starts with this. */
    public void guard(String pathPrefix, Consumer<Request> check) {
        guards.add(new Guard(pathPrefix, check));
    }

    public <T> void get(String path, Access<T> access, Action<T> action) {
        add(Kind.GET, path, access, action);
    }

    public void get(String path, Access<?> access, Function<Request, Reply> action) {
        get(path, access, (request, admitted) -> action.apply(request));
    }

    public <T> void post(String path, Access<T> access, Action<T> action) {
        add(Kind.POST, path, access, action);
    }

    public void post(String path, Access<?> access, Function<Request, Reply> action) {
        post(path, access, (request, admitted) -> action.apply(request));
    }

    /** If the action is refused, shows the page that holds the form again, with the reason and what was typed. */
    public <T> void post(String path, Access<T> access, Action<T> action, Action<T> pageWithForm) {
        post(path, access, (request, admitted) -> {
            try {
                return action.answer(request, admitted);
            } catch (RefusedException | InputException | LimitExceededException refusal) {
                Reply reply = pageWithForm.answer(request, admitted);
                return reply instanceof Page page ? page.refusing(String.valueOf(refusal.getMessage())) : reply;
            }
        });
    }

    /** A page whose form is sent to its own address. */
    public <T> void form(String path, Access<T> access, Action<T> page, Action<T> action) {
        get(path, access, page);
        post(path, access, action, page);
    }

    public <T> void api(String path, Access<T> access, Action<T> action) {
        add(Kind.API, path, access, action);
    }

    public void crossSite(String path, Access<?> access, Function<Request, Reply> action) {
        add(Kind.CROSS_SITE, path, access, (request, admitted) -> action.apply(request));
    }

    private <T> void add(Kind kind, String path, Access<T> access, Action<T> action) {
        routes.add(new Route(kind, path, request -> {
            guards.stream()
                    .filter(guard -> path.startsWith(guard.pathPrefix()))
                    .forEach(guard -> guard.check().accept(request));
            return action.answer(request, access.admit(request));
        }));
    }

    public List<Route> all() {
        return List.copyOf(routes);
    }
}
