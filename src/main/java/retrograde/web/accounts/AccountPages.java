package retrograde.web.accounts;

import retrograde.accounts.Accounts;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalData;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

/** One's own account: its password, and a copy of its data. */
public final class AccountPages {

    @Template("accounts/account")
    public record AccountModel() {}

    private final Accounts accounts;
    private final PersonalData personalData;

    public AccountPages(Accounts accounts, PersonalData personalData) {
        this.accounts = accounts;
        this.personalData = personalData;
    }

    public void register(Routes routes) {
        routes.form(
                "/account",
                Access.ACCOUNT,
                (request, person) -> Page.of("Your account", new AccountModel()),
                this::changePassword);
        routes.get("/account/export", Access.ACCOUNT, (request, person) -> export(personalData, person));
    }

    static Reply export(PersonalData personalData, Person person) {
        return Reply.downloadJson("retrograde-" + person.username() + ".json", personalData.export(person));
    }

    private Reply changePassword(Request request, Person person) {
        accounts.authenticate(person.username(), request.form().text("current-password"), request.clientAddress());
        accounts.setPassword(person, request.form().text("password"));
        request.signIn(person);
        return Reply.redirect("/account", "Your password is changed. Every other browser has been signed out.");
    }
}
