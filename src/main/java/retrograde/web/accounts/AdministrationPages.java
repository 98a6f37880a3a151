package retrograde.web.accounts;

import java.util.List;
import java.util.Optional;
import retrograde.accounts.Accounts;
import retrograde.accounts.PasswordLinks;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalData;
import retrograde.accounts.RefusedException;
import retrograde.accounts.SiteRole;
import retrograde.accounts.SiteSettings;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

/** The administrator's pages: the site's settings, and each account's role, password and data. */
public final class AdministrationPages {

    @Template("accounts/administration")
    public record AdministrationModel(String search, List<Person> people, boolean synthesisForStaffOnly) {
        public boolean mayHaveMore() {
            return people.size() == Accounts.MAX_LISTED;
        }
    }

    /** The link is one that resets the password, just after it was made. */
    @Template("accounts/person")
    public record ManagedAccountModel(Person person, Optional<String> link) {
        public List<SiteRole> roles() {
            return List.of(SiteRole.LEARNER, SiteRole.INSTRUCTOR, SiteRole.ADMINISTRATOR);
        }
    }

    private final Accounts accounts;
    private final PasswordLinks links;
    private final PersonalData personalData;
    private final SiteSettings settings;

    public AdministrationPages(
            Accounts accounts, PasswordLinks links, PersonalData personalData, SiteSettings settings) {
        this.accounts = accounts;
        this.links = links;
        this.personalData = personalData;
        this.settings = settings;
    }

    public void register(Routes routes) {
        routes.form("/admin", Access.ADMINISTRATOR, this::overview, this::saveSettings);

        Access<Person> account = Access.ADMINISTRATOR.then(
                (request, administrator) -> accounts.find(request.id("person")).filter(Person::hasAccount));
        routes.form("/admin/people/{person}", account, this::account, this::changeRole);
        routes.post(
                "/admin/people/{person}/reset",
                account,
                (request, person) ->
                        accountPage(person, Optional.of(request.link("/reset/" + links.issueReset(person)))));
        routes.get(
                "/admin/people/{person}/export",
                account,
                (request, person) -> AccountPages.export(personalData, person));
        routes.post("/admin/people/{person}/erase", account, this::erase, this::account);
    }

    private Page overview(Request request, Person administrator) {
        String search = request.query("search");
        return Page.of(
                "Administration",
                new AdministrationModel(search, accounts.search(search), settings.synthesisIsForStaffOnly()));
    }

    private Reply saveSettings(Request request, Person administrator) {
        settings.setSynthesisForStaffOnly(request.form().has("synthesis-for-staff-only"));
        return Reply.redirect("/admin", "Settings saved.");
    }

    private Page account(Request request, Person person) {
        return accountPage(person, Optional.empty());
    }

    private static Page accountPage(Person person, Optional<String> resetLink) {
        return Page.of(person.name(), new ManagedAccountModel(person, resetLink));
    }

    private Reply changeRole(Request request, Person person) {
        accounts.setRole(person, request.form().choice("role", SiteRole.class));
        return Reply.redirect("/admin/people/" + person.id(), "Role saved.");
    }

    private Reply erase(Request request, Person person) {
        if (!Accounts.normalize(request.form().text("confirmation")).equals(person.username())) {
            throw new RefusedException("To erase this account, type its username: " + person.username());
        }
        personalData.erase(person);
        return Reply.redirect("/admin", "The account and all its work have been erased.");
    }
}
