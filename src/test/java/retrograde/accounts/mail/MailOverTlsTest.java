package retrograde.accounts.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server on this machine shows a certificate for the name localhost alone. */
class MailOverTlsTest {
    private static final String KEY_PASSWORD = "made-up";
    private static KeyStore keys;

    private static GreenMail servers;
    private static SSLContext usualTrust;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                file.toString(),
                "-storepass",
                KEY_PASSWORD));
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost", "-ext", "SAN=dns:localhost"));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        keys = KeyStore.getInstance(file.toFile(), KEY_PASSWORD.toCharArray());
        System.setProperty("greenmail.tls.keystore.file", file.toString());
        System.setProperty("greenmail.tls.keystore.password", KEY_PASSWORD);
        ServerSetup[] setups = {new ServerSetup(0, "127.0.0.1", "smtps"), new ServerSetup(0, "127.0.0.2", "smtp")};
        Stream.of(setups).forEach(setup -> setup.setServerStartupTimeout(30_000));
        servers = new GreenMail(setups);
        servers.start();
        servers.setUser("site@example.edu", "site", "secret");
        usualTrust = SSLContext.getDefault();
    }

    @AfterEach
    void forgetTheCertificate() {
        SSLContext.setDefault(usualTrust);
    }

    @AfterAll
    static void stop() {
        servers.stop();
    }

    private static void trustTheCertificate() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        SSLContext.setDefault(context);
    }

    private static String overTls(String host) {
        return "smtps://site:secret@" + host + ":" + servers.getSmtps().getPort();
    }

    private static void send(String url) throws MessagingException {
        MailServer server = new MailServer(url, "site@example.edu", "https://example.edu");
        try (Transport connection = server.connect()) {
            server.send(connection, Letter.toAccount(1, "ann@example.edu", "Sealed", "Text"));
        }
    }

    @Test
    void mailGoesToATrustedServerOfTheRightName() throws Exception {
        trustTheCertificate();
        send(overTls("localhost"));
        assertThat(servers.getReceivedMessages())
                .extracting(MimeMessage::getSubject)
                .containsExactly("Sealed");
    }

    @Test
    void anUnknownCertificateIsRefused() {
        assertThatThrownBy(() -> send(overTls("localhost"))).hasCauseInstanceOf(SSLHandshakeException.class);
    }

    @Test
    void aCertificateForAnotherNameIsRefused() throws Exception {
        trustTheCertificate();
        assertThatThrownBy(() -> send(overTls("127.0.0.1")))
                .hasStackTraceContaining("127.0.0.1")
                .hasRootCauseInstanceOf(CertificateException.class);
    }

    /** The second loopback address stands for another machine. */
    @Test
    void aServerThatOffersNoEncryptionIsNotGivenThePassword() {
        assertThatThrownBy(() ->
                        send("smtp://site:secret@127.0.0.2:" + servers.getSmtp().getPort()))
                .hasMessageContaining("STARTTLS is required");
    }
}
