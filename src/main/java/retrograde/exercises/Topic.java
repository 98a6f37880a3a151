package retrograde.exercises;

import java.util.List;

/**
 * A folder of bundled exercises, with the lesson that leads up to them.
 *
 * @param lesson Markdown
 * @param exercises easiest first
 */
public record Topic(String id, String title, String summary, String lesson, List<Exercise> exercises) {}
