package retrograde.web.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Pattern;
import retrograde.accounts.Accounts;
import retrograde.accounts.PasswordLinks;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** Signing up, in and out, and the one-time links that set a password. */
public final class SignInPages {
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w./?=&%+-]*");

    private final Accounts accounts;
    private final PasswordLinks links;

    public SignInPages(Accounts accounts, PasswordLinks links) {
        this.accounts = accounts;
        this.links = links;
    }

    public void register(Routes routes) {
        routes.form(
                "/sign-up",
                Access.ANYONE,
                (request, anyone) -> page(request, "sign-up", "Create an account"),
                this::signUp);
        routes.form("/sign-in", Access.ANYONE, (request, anyone) -> page(request, "sign-in", "Sign in"), this::signIn);
        routes.post("/sign-out", Access.ANYONE, request -> {
            request.signOut();
            return Reply.redirect("/", "You are signed out.");
        });

        Access<String> setupLink = request ->
                Optional.of(request.path("token")).filter(links::isSetup).orElseThrow(Problem::spentLink);
        routes.form(
                "/setup/{token}",
                setupLink,
                (request, token) -> Page.of("accounts/setup", "Create the administrator"),
                this::setUp);

        Access<Person> resetLink =
                request -> links.accountToReset(request.path("token")).orElseThrow(Problem::spentLink);
        routes.form(
                "/reset/{token}",
                resetLink,
                (request, person) ->
                        Page.of("accounts/reset", "Choose a new password").with("person", person),
                this::reset);
    }

    private static Page page(Request request, String template, String title) {
        return Page.of("accounts/" + template, title)
                .with(
                        "onward",
                        next(request)
                                .map(path -> "?next=" + URLEncoder.encode(path, UTF_8))
                                .orElse(""));
    }

    /** Where to go afterwards. Only a path on this site is followed. */
    private static Optional<String> next(Request request) {
        return Optional.of(request.query("next")).filter(LOCAL_PATH.asMatchPredicate());
    }

    private Reply signUp(Request request, Request anyone) {
        Form form = request.form();
        request.reserveStorage();
        request.signIn(
                accounts.create(form.text("username"), form.text("name"), form.text("password"), SiteRole.LEARNER));
        return Reply.redirect(
                next(request).orElse("/exercises"), "Your account is ready, with everything you have done so far.");
    }

    private Reply signIn(Request request, Request anyone) {
        Form form = request.form();
        request.signIn(accounts.authenticate(form.text("username"), form.text("password"), request.clientAddress()));
        return Reply.redirect(next(request).orElse("/"));
    }

    private Reply setUp(Request request, String token) {
        Form form = request.form();
        request.signIn(
                links.createAdministrator(token, form.text("username"), form.text("name"), form.text("password")));
        return Reply.redirect("/courses", "You are the administrator of this site.");
    }

    private Reply reset(Request request, Person person) {
        request.signIn(links.reset(request.path("token"), request.form().text("password")));
        return Reply.redirect("/", "Your password is changed, and you are signed in.");
    }
}
