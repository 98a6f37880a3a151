package retrograde.courses.assignments;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import retrograde.courses.people.Course;

/**
 * Questions that are set together under one set of rules. The instructions are Markdown. Students see nothing of an
 * assignment until it is published and has opened.
 */
public record Assignment(
        long id, Course course, String title, String instructions, boolean published, Rules rules, List<Item> items) {
    public boolean isVisibleToStudents(Instant now) {
        return published && !now.isBefore(rules.opensAt());
    }

    public double points() {
        return Points.round(items.stream().mapToDouble(Item::points).sum());
    }

    public Optional<Item> item(long itemId) {
        return items.stream().filter(item -> item.id() == itemId).findFirst();
    }

    public Assignment narrowedTo(Predicate<Item> kept) {
        return new Assignment(
                id,
                course,
                title,
                instructions,
                published,
                rules,
                items.stream().filter(kept).toList());
    }
}
