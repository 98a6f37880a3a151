package retrograde.lti.launch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import retrograde.accounts.ExternalIdentities;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.ToolDescription;

/**
 * What a checked message from a platform says. Any text that it leaves out is empty.
 *
 * @param earlierContextIds the platform's courses that this one was copied from
 * @param linkId the platform's name for the link that was clicked
 * @param assignmentId the assignment that the link was made for, perhaps in an earlier term, or 0
 * @param returnUrl where to send the instructor's choice; only a request for deep linking has one
 * @param returnData must go back with that choice
 */
public record Launch(
        long platformId,
        String issuer,
        String deploymentId,
        boolean fromMoodle,
        PlatformUser user,
        String contextId,
        String contextTitle,
        List<String> earlierContextIds,
        String lineItemsUrl,
        String rosterUrl,
        String linkId,
        String linkTitle,
        long assignmentId,
        String lineItemUrl,
        String returnUrl,
        String returnData) {
    static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String ASSIGNMENT_PARAMETER = "retrograde_assignment";

    private static final ObjectMapper JSON = new ObjectMapper();

    static Launch of(Platform platform, JsonNode claims) {
        JsonNode custom = claims.path(CLAIM + "custom");
        JsonNode grades = claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
        JsonNode deepLinking = claims.path(DEEP_LINKING_CLAIM + "deep_linking_settings");
        JsonNode context = claims.path(CLAIM + "context");
        String type = claims.path(CLAIM + "message_type").asText();
        boolean choosing = type.equals("LtiDeepLinkingRequest");
        if (!choosing && !type.equals("LtiResourceLinkRequest")) {
            throw new LaunchRefusal("The platform sent a kind of message that this site does not take.");
        }
        return new Launch(
                platform.id(),
                platform.issuer(),
                required(claims.path(CLAIM + "deployment_id"), "its deployment"),
                claims.path(CLAIM + "tool_platform")
                        .path("product_family_code")
                        .asText()
                        .equals("moodle"),
                PlatformUser.of(
                        required(claims.path("sub"), "who you are"),
                        PlatformRole.of(claims.path(CLAIM + "roles")),
                        claims,
                        claims.path(CLAIM + "lis")
                                .path("person_sourcedid")
                                .asText("")
                                .replaceFirst("^\\$.*", "")),
                required(context.path("id"), "which course you come from"),
                PlatformUser.text(
                        context.path("title").asText(context.path("label").asText(""))),
                List.of(custom.path(ToolDescription.HISTORY_PARAMETER)
                        .asText("")
                        .split(" *, *", -1)),
                grades.path("lineitems").asText(""),
                claims.path("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                        .path("context_memberships_url")
                        .asText(""),
                choosing ? "" : required(claims.path(CLAIM + "resource_link").path("id"), "which link you clicked"),
                PlatformUser.text(
                        claims.path(CLAIM + "resource_link").path("title").asText("")),
                custom.path(ASSIGNMENT_PARAMETER).asLong(0),
                grades.path("lineitem").asText(""),
                choosing ? required(deepLinking.path("deep_link_return_url"), "where to send your choice") : "",
                deepLinking.path("data").asText(""));
    }

    private static String required(JsonNode claim, String what) {
        String text = claim.asText("");
        if (text.isBlank() || text.contains("\0")) {
            throw new LaunchRefusal("The platform did not say " + what + ".");
        }
        return text;
    }

    public static Launch fromJson(String json) {
        try {
            return JSON.readValue(json, Launch.class);
        } catch (JsonProcessingException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    public String toJson() {
        return JSON.valueToTree(this).toString();
    }

    public boolean asksForALink() {
        return !returnUrl.isEmpty();
    }

    public ExternalIdentities.Identity identity() {
        return identity(issuer, user.subject());
    }

    /** The prefix keeps a platform's people apart from those of an OpenID provider with the same issuer. */
    public static ExternalIdentities.Identity identity(String issuer, String subject) {
        return new ExternalIdentities.Identity("lti " + issuer, subject);
    }
}
