package retrograde.lti.scores;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.courses.Teaching;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.people.Courses;
import retrograde.lti.launch.DeepLinks;
import retrograde.lti.platforms.Addresses;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.PlatformException;
import retrograde.lti.platforms.PlatformServices;
import retrograde.storage.Database;

/**
 * Finds the column of a platform's gradebook that a link's scores belong in. An instructor can point an activity at
 * another assignment, and the platform does not tell us. So it is asked whom the column is for before scores are sent. Where
 * its answer leaves that open, the scores wait until someone opens the activity.
 */
final class Columns {
    /**
     * @param externalId null until someone has opened the link
     * @param lineItemUrl the column that was last known; empty if the link has none
     * @param rivalId another assignment that the platform has said the column is for
     * @param rivalOverruled whether a launch has since said that the link opens its own assignment
     */
    record Link(
            long id,
            long platformId,
            long contextId,
            long courseId,
            long assignmentId,
            String lineItemsUrl,
            @Nullable String externalId,
            @Nullable String lineItemUrl,
            @Nullable Long rivalId,
            boolean rivalOverruled) {}

    sealed interface Target {
        record Column(String url) implements Target {}

        record NotYet(String cause) implements Target {}

        /** Another link to the same assignment fills the column. */
        record Covered() implements Target {}
    }

    private static final Target NO_COLUMN =
            new Target.NotYet("The platform has no column for this assignment yet. Open its link there once.");

    private final Database database;
    private final ScoreQueue queue;
    private final PlatformServices services;
    private final Teaching teaching;

    Columns(Database database, ScoreQueue queue, PlatformServices services, Teaching teaching) {
        this.database = database;
        this.queue = queue;
        this.services = services;
        this.teaching = teaching;
    }

    Optional<Link> link(long id) {
        return select("l.id = ?", id).stream().findFirst();
    }

    private List<Link> select(String condition, Object... arguments) {
        return database.read(handle ->
                handle.select("""
                SELECT l.*, c.platform_id, c.course_id, c.line_items_url
                FROM lti_link l JOIN lti_context c ON c.id = l.context_id WHERE\s""" + condition, arguments).mapTo(Link.class).list());
    }

    /** Throws a {@link PlatformException} if the platform cannot be asked just now. */
    Target of(Platform platform, Link link) {
        String named = link.lineItemUrl();
        Target target =
                link.externalId() == null || named == null ? lookUp(platform, link) : confirm(platform, link, named);
        return target instanceof Target.Column ? doubt(platform, link).orElse(target) : target;
    }

    /** A choice of another assignment may have taken this column, unless it has made a column of its own. */
    private Optional<Target> doubt(Platform platform, Link link) {
        List<Long> chosen = database.read(handle -> OpenChoices.against(handle, link.id()));
        return chosen.stream()
                .distinct()
                .filter(id -> unopenedColumns(platform, link, id) < Collections.frequency(chosen, id))
                .flatMap(id -> assignment(link, id).stream())
                .findFirst()
                .map(
                        other -> new Target.NotYet(
                                "“" + other.title()
                                        + "” has since been chosen for an activity, and the platform does not say for which. Open this assignment's activity there once, to show that it still has its column."));
    }

    /** How many columns name the assignment that no launch has yet tied to it. */
    private long unopenedColumns(Platform platform, Link link, long assignmentId) {
        try {
            return columnsNaming(platform, link, assignmentId).stream()
                    .filter(url ->
                            holders(link, url).stream().noneMatch(holder -> holder.assignmentId() == assignmentId))
                    .count();
        } catch (PlatformException failure) {
            if (failure.isDenial()) {
                return 0;
            }
            throw failure;
        }
    }

    private List<String> columnsNaming(Platform platform, Link link, long assignmentId) {
        if (link.lineItemsUrl().isEmpty()) {
            return List.of();
        }
        String resource = DeepLinks.resourceId(assignmentId);
        return services
                .readAll(
                        platform,
                        PlatformServices.Scope.LINE_ITEMS,
                        Addresses.withQuery(link.lineItemsUrl(), Map.of("resource_id", resource)),
                        JsonNode::valueStream)
                .stream()
                .filter(item -> item.path("resourceId").asText().equals(resource))
                .map(item -> item.path("id").asText())
                .toList();
    }

    /** The links whose launches have named this column. */
    private List<Link> holders(Link link, String url) {
        return select("l.context_id = ? AND l.line_item_url = ? AND l.external_id IS NOT NULL", link.contextId(), url);
    }

    private Optional<Assignment> assignment(Link link, long id) {
        return teaching.people.courses.find(link.courseId()).flatMap(course -> teaching.assignments.find(course, id));
    }

    private Target confirm(Platform platform, Link link, String url) {
        String resource;
        try {
            resource = services.lineItem(platform, url).path("resourceId").asText();
        } catch (PlatformException failure) {
            // A tool may be allowed to send scores and not to read columns. Then the launch is all there is to go by.
            if (failure.isDenial()) {
                return new Target.Column(url);
            }
            throw failure;
        }
        Optional<Assignment> rival = DeepLinks.assignmentId(resource)
                .filter(id -> id != link.assignmentId())
                .flatMap(id -> assignment(link, id));
        if (rival.isEmpty() && link.rivalId() != null) {
            change(link, handle -> {
                handle.execute("UPDATE lti_link SET rival_id = NULL, rival_overruled = FALSE WHERE id = ?", link.id());
                if (!link.rivalOverruled()) {
                    // The column has changed its name and back, so this platform keeps its names up to date.
                    OpenChoices.ruleOutFor(handle, link.id());
                    queue.takeOver(handle, link.id());
                }
            });
        }
        if (rival.isEmpty() || hasOverruled(link, rival.get().id())) {
            return new Target.Column(url);
        }
        change(link, handle -> noteRival(handle, link, rival.get().id()));
        return new Target.NotYet("The platform says that this column is now for “"
                + rival.get().title() + "”. Open its activity there once, to settle which assignment it has.");
    }

    /** Before its first launch, a link's column is found by the id that deep linking gave it. */
    private Target lookUp(Platform platform, Link link) {
        Target target = NO_COLUMN;
        for (String url : columnsNaming(platform, link, link.assignmentId())) {
            List<Link> holders = holders(link, url);
            if (holders.stream().anyMatch(holder -> holder.assignmentId() == link.assignmentId())) {
                target = new Target.Covered();
            } else if (holders.stream().noneMatch(holder -> hasOverruled(holder, link.assignmentId()))) {
                claim(link, url, holders);
                return new Target.Column(url);
            }
        }
        return target;
    }

    private void claim(Link link, String url, List<Link> holders) {
        change(link, handle -> {
            holders.forEach(holder -> noteRival(handle, holder, link.assignmentId()));
            if (!url.equals(link.lineItemUrl())) {
                handle.execute("UPDATE lti_link SET line_item_url = ? WHERE id = ?", url, link.id());
                queue.takeOver(handle, link.id());
            }
        });
    }

    private static boolean hasOverruled(Link link, long assignmentId) {
        return link.rivalOverruled() && Objects.equals(link.rivalId(), assignmentId);
    }

    /** The link's scores no longer count as sent, since the rival's take their place. */
    private void noteRival(Handle handle, Link link, long rivalId) {
        if (handle.execute(
                        "UPDATE lti_link SET rival_id = ?, rival_overruled = FALSE WHERE id = ? AND assignment_id = ? AND COALESCE(rival_id, 0) <> ?",
                        rivalId,
                        link.id(),
                        link.assignmentId(),
                        rivalId)
                == 1) {
            queue.startAgain(handle, link.id());
        }
    }

    /** Does nothing if a launch has changed the link meanwhile, because the launch is the newer word. */
    private void change(Link link, Consumer<Handle> change) {
        teaching.people
                .courses
                .find(link.courseId())
                .ifPresent(course -> database.change(handle -> {
                    Courses.lock(handle, course);
                    if (link(link.id()).equals(Optional.of(link))) {
                        change.accept(handle);
                    }
                }));
    }
}
