package retrograde.accounts;

import java.util.List;
import java.util.stream.Stream;

/**
 * The ways into the site that the administrator allows.
 *
 * @param passwords if false, only administrators may use one, so that a failing provider cannot lock them out
 * @param domains those that a new account's address must be in, with spaces between them; empty allows any
 */
public record SignInPolicy(boolean passwords, boolean openSignUp, String domains) {
    /** Takes domains with any spaces or commas between them, and refuses one that is not a domain. */
    public static SignInPolicy checked(boolean passwords, boolean openSignUp, String domains) {
        List<String> listed = Stream.of(
                        Accounts.normalize(RefusedException.limitText(domains, "The list of domains", 2_000))
                                .split("[\\s,;]+"))
                .map(domain -> domain.replaceFirst("^@", ""))
                .filter(domain -> !domain.isEmpty())
                .toList();
        for (String domain : listed) {
            if (!domain.matches("[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+)+")) {
                throw new RefusedException("“" + domain + "” is not a domain such as example.edu.");
            }
        }
        return new SignInPolicy(passwords, openSignUp, String.join(" ", listed));
    }

    public boolean offersSignUp() {
        return passwords && openSignUp;
    }

    void checkPasswordUse(SiteRole role) {
        if (!passwords && role != SiteRole.ADMINISTRATOR) {
            throw new RefusedException("This site does not use passwords. Sign in through your institution.");
        }
    }

    /** Refuses an address outside the listed domains and their subdomains. */
    public void checkDomain(String address) {
        String plain = Accounts.normalize(address);
        if (!domains.isEmpty()
                && (plain.chars().filter(sign -> sign == '@').count() != 1
                        || Stream.of(domains.split(" "))
                                .noneMatch(domain -> plain.endsWith("@" + domain) || plain.endsWith("." + domain)))) {
            throw new RefusedException(
                    "An account on this site needs an address at " + domains.replace(" ", " or ") + ".");
        }
    }
}
