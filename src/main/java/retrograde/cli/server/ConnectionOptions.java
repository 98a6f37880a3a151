package retrograde.cli.server;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import retrograde.accounts.mail.MailServer;
import retrograde.accounts.openid.OpenIdProvider;
import retrograde.web.http.Deployment;

/** The options for a mail server and an OpenID provider. Each throws an {@link IllegalArgumentException} that says what is wrong. */
final class ConnectionOptions {
    @Option(
            names = "--smtp",
            paramLabel = "URL",
            defaultValue = "${env:RETROGRADE_SMTP}",
            description = "Send mail through this server, such as smtp://user:password@mail.example.edu:587.")
    private @Nullable String smtp;

    @Option(
            names = "--mail-from",
            paramLabel = "ADDRESS",
            defaultValue = "${env:RETROGRADE_MAIL_FROM}",
            description = "The sender of that mail.")
    private @Nullable String mailFrom;

    @Option(
            names = "--oidc-issuer",
            paramLabel = "URL",
            defaultValue = "${env:RETROGRADE_OIDC_ISSUER}",
            description = "Let people sign in through this OpenID Connect provider.")
    private @Nullable String issuer;

    @Option(
            names = "--oidc-client-id",
            paramLabel = "ID",
            defaultValue = "${env:RETROGRADE_OIDC_CLIENT_ID}",
            description = "The id under which the provider knows this site.")
    private @Nullable String clientId;

    @Option(
            names = "--oidc-client-secret",
            paramLabel = "SECRET",
            defaultValue = "${env:RETROGRADE_OIDC_CLIENT_SECRET}",
            description = "The secret of that client, if it has one.")
    private @Nullable String clientSecret;

    @Option(
            names = "--oidc-name",
            paramLabel = "NAME",
            defaultValue = "${env:RETROGRADE_OIDC_NAME}",
            description = "What the button to sign in calls the provider (default: your institution).")
    private @Nullable String providerName;

    @Option(
            names = "--oidc-trust-email",
            defaultValue = "${env:RETROGRADE_OIDC_TRUST_EMAIL:-false}",
            description = "Count the provider's addresses as verified when it does not say either way.")
    private boolean trustsEmail;

    Optional<MailServer> mailServer(Deployment deployment) {
        if (smtp == null || smtp.isEmpty()) {
            return Optional.empty();
        }
        if (mailFrom == null || deployment.origin().isEmpty()) {
            throw new IllegalArgumentException(
                    "--smtp also needs --mail-from, and --public-url for the links in the mail.");
        }
        return Optional.of(new MailServer(smtp, mailFrom, deployment.origin().get()));
    }

    Optional<OpenIdProvider> provider() {
        return issuer == null || issuer.isEmpty()
                ? Optional.empty()
                : Optional.of(new OpenIdProvider(new OpenIdProvider.Registration(
                        issuer,
                        Objects.requireNonNullElse(clientId, ""),
                        Objects.requireNonNullElse(clientSecret, ""),
                        Objects.requireNonNullElse(providerName, "your institution"),
                        trustsEmail)));
    }
}
