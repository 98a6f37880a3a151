package retrograde.lti.platforms;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a platform must be told about this site.
 *
 * @param origin the site's public address
 */
public record ToolDescription(String origin) {
    /** The ids of the courses that a course was copied from. A platform that lacks the variable sends its name. */
    public static final String HISTORY_PARAMETER = "retrograde_history";

    private static final String NAME = "Retrograde";
    private static final String SUMMARY = "Exercises on automata, graded exactly";
    private static final String DEEP_LINKING = "LtiDeepLinkingRequest";
    private static final List<String> CANVAS_PLACEMENTS = List.of("assignment_selection", "link_selection");
    private static final Map<String, String> CUSTOM = Map.of(HISTORY_PARAMETER, "$Context.id.history");

    public String loginUrl() {
        return origin + "/lti/login";
    }

    public String launchUrl() {
        return origin + "/lti/launch";
    }

    public String keysUrl() {
        return origin + "/lti/jwks";
    }

    private static List<String> scopes() {
        return Stream.of(PlatformServices.Scope.values())
                .map(scope -> scope.uri)
                .toList();
    }

    /** The request of dynamic registration. */
    Map<String, Object> registration(boolean canvas) {
        Map<String, Object> message =
                new HashMap<>(Map.of("type", DEEP_LINKING, "target_link_uri", launchUrl(), "label", NAME));
        if (canvas) {
            message.put("placements", CANVAS_PLACEMENTS);
        }
        return Map.of(
                "application_type",
                "web",
                "response_types",
                List.of("id_token"),
                "grant_types",
                List.of("implicit", "client_credentials"),
                "initiate_login_uri",
                loginUrl(),
                "redirect_uris",
                List.of(launchUrl()),
                "client_name",
                NAME,
                "jwks_uri",
                keysUrl(),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                String.join(" ", scopes()),
                Registration.TOOL_CONFIGURATION,
                Map.of(
                        "domain", URI.create(origin).getRawAuthority(),
                        "description", SUMMARY,
                        "target_link_uri", launchUrl(),
                        "custom_parameters", CUSTOM,
                        "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
                        "messages", List.of(message),
                        "https://canvas.instructure.com/lti/privacy_level", "public"));
    }

    /** The JSON of a developer key in Canvas. */
    public Map<String, Object> forCanvas() {
        List<Map<String, String>> placements = CANVAS_PLACEMENTS.stream()
                .map(placement ->
                        Map.of("placement", placement, "message_type", DEEP_LINKING, "target_link_uri", launchUrl()))
                .toList();
        return Map.of(
                "title", NAME,
                "description", SUMMARY,
                "oidc_initiation_url", loginUrl(),
                "target_link_uri", launchUrl(),
                "public_jwk_url", keysUrl(),
                "scopes", scopes(),
                "custom_fields", CUSTOM,
                "extensions",
                        List.of(Map.of(
                                "platform",
                                "canvas.instructure.com",
                                "domain",
                                URI.create(origin).getRawAuthority(),
                                "privacy_level",
                                "public",
                                "settings",
                                Map.of("text", NAME, "placements", placements))));
    }
}
