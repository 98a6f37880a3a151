package retrograde.courses.assignments;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import retrograde.exercises.Exercise;
import retrograde.exercises.generation.Generator;

/** The source of a question that is different for each student: a generator at one level, from 1 to 3. */
public record Variants(Generator generator, int level) {
    /** Reads what {@link #id} wrote. */
    public static Optional<Variants> withId(String id) {
        return id.matches(".+-[123]")
                ? Generator.withId(id.substring(0, id.length() - 2))
                        .map(generator -> new Variants(generator, id.charAt(id.length() - 1) - '0'))
                : Optional.empty();
    }

    public static Variants of(Item item) {
        return withId(requireNonNull(item.generator())).orElseThrow();
    }

    public String id() {
        return generator.id() + "-" + level;
    }

    public String title() {
        return generator.title() + " (level " + level + ")";
    }

    public Exercise sample(long seed) {
        return generator.generate(level, seed);
    }
}
