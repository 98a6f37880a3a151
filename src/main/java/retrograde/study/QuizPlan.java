package retrograde.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import retrograde.exercises.generation.Generator;

/** Chooses what a quiz asks. */
final class QuizPlan {
    static final int LENGTH = 10;

    private static final int MAX_REVIEWS = 3;

    record Slot(Generator generator, boolean review) {}

    private QuizPlan() {}

    /** The chosen topics take turns, as do the generators within each. A few places go to other topics that are due. */
    static List<Slot> of(List<String> chosen, List<String> due, Random random) {
        List<Slot> slots = new ArrayList<>();
        due.stream()
                .filter(topic -> !chosen.contains(topic))
                .limit(MAX_REVIEWS)
                .forEach(topic ->
                        slots.add(new Slot(shuffled(generatorsOf(topic), random).get(0), true)));
        List<List<Generator>> turns = shuffled(chosen, random).stream()
                .map(topic -> shuffled(generatorsOf(topic), random))
                .toList();
        for (int turn = 0; slots.size() < LENGTH; turn++) {
            List<Generator> generators = turns.get(turn % turns.size());
            Generator generator = generators.get(turn / turns.size() % generators.size());
            slots.add(new Slot(generator, due.contains(generator.topic())));
        }
        return shuffled(slots, random);
    }

    static List<Generator> generatorsOf(String topic) {
        return Stream.of(Generator.values())
                .filter(generator -> generator.topic().equals(topic))
                .toList();
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
