package retrograde.cli;

import static java.util.Objects.requireNonNullElse;

import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import retrograde.storage.StorageException;
import retrograde.web.Services;
import retrograde.web.Site;
import retrograde.web.shell.Deployment;

@Command(name = "serve", description = "Serve the web application.")
final class ServeCommand implements Callable<Integer> {
    private static final int CANNOT_START = 2;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolderOption data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:RETROGRADE_PORT:-7070}",
            description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    private int port;

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "${env:RETROGRADE_HOST:-127.0.0.1}",
            description = "The address to listen on; 0.0.0.0 is all of them (default: ${DEFAULT-VALUE}).")
    private String host;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            defaultValue = "${env:RETROGRADE_PUBLIC_URL}",
            description = "The address that people use, for the links given to them. With https, cookies are secure.")
    private @Nullable URI publicUrl;

    @Option(
            names = "--behind-proxy",
            defaultValue = "${env:RETROGRADE_BEHIND_PROXY:-false}",
            description = "Take the client's address from X-Forwarded-For.")
    private boolean behindProxy;

    @Option(
            names = "--demo",
            description = "Serve a made-up course from a throwaway database, and leave the data folder alone.")
    private boolean demo;

    private final CountDownLatch askedToStop = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Deployment deployment = deployment();
        try (ThrowawayFolder throwaway = demo ? ThrowawayFolder.create() : null;
                Services services =
                        new Services(throwaway == null ? data.folder : throwaway.path(), Clock.systemUTC());
                Site site = new Site(services, deployment)) {
            List<String> demoNotes = demo ? new DemoCourse(services).fill() : List.of();
            Runtime.getRuntime().addShutdownHook(new Thread(this::stopInGoodOrder));
            announce(services, deployment, site.listen(host, port), demoNotes);
            askedToStop.await();
            return 0;
        } catch (StorageException failure) {
            return cannotStart(failure.getMessage());
        } catch (JavalinException failure) {
            return cannotStart("Cannot listen on " + host + ":" + port + ": " + rootCause(failure)
                    + ". Choose another with --port or --host.");
        } finally {
            stopped.countDown();
        }
    }

    /** Holds the JVM until the requests under way are answered and the database is closed. */
    private void stopInGoodOrder() {
        askedToStop.countDown();
        try {
            stopped.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Deployment deployment() {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port must be from 0 to 65535.");
        }
        if (publicUrl != null && !publicUrl.toString().matches("https?://[^/?#]+/?")) {
            throw new ParameterException(
                    spec.commandLine(), "--public-url must be like https://automata.example.edu, with no path.");
        }
        return new Deployment(Optional.ofNullable(publicUrl), behindProxy);
    }

    private void announce(Services services, Deployment deployment, int bound, List<String> notes) {
        String address = deployment.origin().orElse("http://" + hostInUrl() + ":" + bound);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Retrograde is serving at " + address + "/");
        if (!services.accounts.hasAdministrator()) {
            out.println("To create the administrator, open this link, which works once: " + address + "/setup/"
                    + services.passwordLinks.issueSetup());
        }
        notes.forEach(out::println);
        out.flush();
    }

    private String hostInUrl() {
        if (host.equals("0.0.0.0") || host.equals("::")) {
            return "localhost";
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }

    private int cannotStart(@Nullable String reason) {
        spec.commandLine().getErr().println(reason);
        return CANNOT_START;
    }

    private static String rootCause(Throwable failure) {
        return failure.getCause() == null
                ? requireNonNullElse(failure.getMessage(), "there is no such host")
                        .toLowerCase(Locale.ROOT)
                : rootCause(failure.getCause());
    }
}
