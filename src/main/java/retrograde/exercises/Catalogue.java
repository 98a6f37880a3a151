package retrograde.exercises;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.exercises.keys.Entries;
import retrograde.formats.core.InputException;

/**
 * The bundled course. A topic is a folder under {@code exercises/} that has a {@code lesson.md}, whose front matter
 * gives its title, summary and position, and the order of its exercises.
 */
public final class Catalogue {
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\\n(.*?\\n)---\\n(.*)");
    private static final String LESSON = "lesson.md";
    private static final String PARS = "pars.txt";
    private static final String EXTENSION = ".yaml";

    private static final class Loaded {
        static final Catalogue BUNDLED = new Catalogue();
    }

    private final List<Topic> topics;
    private final Map<String, Exercise> exercises = new HashMap<>();
    private final Map<String, Topic> topicOf = new HashMap<>();

    private final Entries pars = ExerciseFile.entries(BundledFiles.read(PARS));

    private Catalogue() {
        List<String> files = BundledFiles.list();
        SortedMap<Integer, Topic> byPosition = new TreeMap<>();
        for (String file : files) {
            if (file.endsWith("/" + LESSON)) {
                addTopic(file.substring(0, file.indexOf('/')), files, byPosition);
            }
        }
        topics = List.copyOf(byPosition.values());
        for (Topic topic : topics) {
            topic.exercises().forEach(exercise -> exercises.put(exercise.id(), exercise));
            topic.exercises().forEach(exercise -> topicOf.put(exercise.id(), topic));
        }
    }

    private static void addTopic(String id, List<String> files, SortedMap<Integer, Topic> byPosition) {
        Matcher parts = FRONT_MATTER.matcher(BundledFiles.read(id + "/" + LESSON));
        if (!parts.matches()) {
            throw new IllegalStateException("The lesson of " + id + " has no front matter");
        }
        Entries front = ExerciseFile.entries(parts.group(1));
        List<String> order = front.list("order");
        List<Exercise> inFolder = files.stream()
                .filter(file -> file.startsWith(id + "/") && file.endsWith(EXTENSION))
                .map(Catalogue::read)
                .sorted(Comparator.comparingInt((Exercise exercise) ->
                                order.contains(exercise.id()) ? order.indexOf(exercise.id()) : order.size())
                        .thenComparing(Exercise::level))
                .toList();
        Topic topic = new Topic(
                id, front.text("title"), front.text("summary"), parts.group(2).strip(), inFolder);
        if (byPosition.put(front.number("position", 1, 999).orElseThrow(), topic) != null) {
            throw new IllegalStateException("The lesson of " + id + " shares its position with another");
        }
    }

    public static Catalogue bundled() {
        return Loaded.BUNDLED;
    }

    /** Reads that one exercise alone, for a command that should start quickly. */
    public static Optional<Exercise> readOne(String id) {
        return BundledFiles.list().stream()
                .filter(file -> file.endsWith("/" + id + EXTENSION))
                .findFirst()
                .map(Catalogue::read);
    }

    private static Exercise read(String file) {
        String id = file.substring(file.lastIndexOf('/') + 1, file.length() - EXTENSION.length());
        try {
            return ExerciseFile.readLazily(id, BundledFiles.read(file));
        } catch (InputException broken) {
            throw new IllegalStateException("exercises/" + file + ": " + broken.getMessage(), broken);
        }
    }

    /** In the order of the course. */
    public List<Topic> topics() {
        return topics;
    }

    public Optional<Topic> topic(String id) {
        return topics.stream().filter(topic -> topic.id().equals(id)).findFirst();
    }

    /** In the order of the course. */
    public List<Exercise> exercises() {
        return topics.stream().flatMap(topic -> topic.exercises().stream()).toList();
    }

    public Optional<Exercise> exercise(String id) {
        return Optional.ofNullable(exercises.get(id));
    }

    /** The exercise that has this id, or that has a part with it. */
    public Optional<Exercise> wholeOf(String id) {
        return exercise(id)
                .or(() -> exercise(id.replaceFirst("\\.[a-z]$", ""))
                        .filter(whole -> whole.parts().stream()
                                .anyMatch(part -> part.id().equals(id))));
    }

    /** The fewest states of a correct answer, where one must be reversible and the number is proved. */
    public OptionalInt par(String exerciseId) {
        return pars.number(exerciseId, 1, Integer.MAX_VALUE);
    }

    public Optional<Topic> topicOf(String exerciseId) {
        return Optional.ofNullable(topicOf.get(exerciseId));
    }
}
