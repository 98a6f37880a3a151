package retrograde.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Chooses what a quiz asks. */
final class QuizPlan {
    static final int LENGTH = 10;

    private static final int MAX_REVIEWS = 3;

    record Slot(String topic, QuizTopic.Source source, boolean review) {}

    private QuizPlan() {}

    /** The chosen topics take turns, as do the sources within each. A few places go to other topics that are due. */
    static List<Slot> of(List<QuizTopic> chosen, List<QuizTopic> due, Random random) {
        List<Slot> slots = new ArrayList<>();
        due.stream()
                .filter(topic -> !isAmong(topic, chosen))
                .limit(MAX_REVIEWS)
                .forEach(topic -> slots.add(
                        new Slot(topic.id(), shuffled(topic.sources(), random).get(0), true)));
        List<QuizTopic> turns = shuffled(chosen, random).stream()
                .map(topic -> new QuizTopic(topic.id(), shuffled(topic.sources(), random)))
                .toList();
        for (int turn = 0; slots.size() < LENGTH; turn++) {
            QuizTopic topic = turns.get(turn % turns.size());
            slots.add(new Slot(
                    topic.id(),
                    topic.sources().get(turn / turns.size() % topic.sources().size()),
                    isAmong(topic, due)));
        }
        return shuffled(slots, random);
    }

    private static boolean isAmong(QuizTopic topic, List<QuizTopic> topics) {
        return topics.stream().anyMatch(other -> other.id().equals(topic.id()));
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
