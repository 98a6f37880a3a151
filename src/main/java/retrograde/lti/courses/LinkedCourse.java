package retrograde.lti.courses;

/** A course of a platform, and the course here that it feeds. The roster's address is empty if the platform offers none. */
public record LinkedCourse(
        long id, long platformId, long courseId, String title, String lineItemsUrl, String rosterUrl) {}
