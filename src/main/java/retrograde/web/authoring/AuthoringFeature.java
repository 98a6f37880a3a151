package retrograde.web.authoring;

import retrograde.web.http.Routes;
import retrograde.web.services.Services;

/** The pages on which a course's exercises are written and tried. */
public final class AuthoringFeature {
    private AuthoringFeature() {}

    public static void register(Routes routes, Services services) {
        LibraryPages library = new LibraryPages(services);
        library.register(routes);
        new ImportPages(services).register(routes, library::list);
        new AuthoringPages(services).register(routes);
        new TrialPages(services).register(routes);
    }
}
