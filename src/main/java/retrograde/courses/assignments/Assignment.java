package retrograde.courses.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import retrograde.courses.people.Course;
import retrograde.courses.people.Member;

/**
 * Questions that are set together under one set of rules. The instructions are Markdown. A student sees nothing of an
 * assignment until it is published and has opened for their section.
 */
public record Assignment(
        long id,
        Course course,
        String title,
        String instructions,
        boolean published,
        Rules rules,
        Exam exam,
        List<SectionDates> sectionDates,
        List<Item> items) {
    /** Whether any student can see it. */
    public boolean isVisibleToStudents(Instant now) {
        return published && rulesOfAllSections().anyMatch(some -> !now.isBefore(some.opensAt()));
    }

    public boolean isVisibleTo(Member student, Instant now) {
        return published && !now.isBefore(rulesOf(student.section()).opensAt());
    }

    /** Whether it has closed for the class and every section. Single students may have longer. */
    public boolean isClosedForSections(Instant now) {
        return rulesOfAllSections().allMatch(some -> some.isClosed(now));
    }

    private Stream<Rules> rulesOfAllSections() {
        return Stream.concat(Stream.of(rules), sectionDates.stream().map(dates -> rulesOf(dates.section())));
    }

    public Rules rulesOf(String section) {
        return sectionDates.stream()
                .filter(dates -> dates.section().equals(section))
                .findFirst()
                .map(dates -> rules.with(new Schedule(dates.opensAt(), dates.dueAt(), dates.closesAt())))
                .orElse(rules);
    }

    /**
     * The student's rules, with their section's dates, their accommodation and their extension. An exam stays open for as
     * much longer as they have extra time, so that they can use all of it even if the class's time just fits.
     */
    public Rules rulesFor(Member student, Extension extension) {
        Rules ofSection = rulesOf(student.section());
        if (exam.isSet()) {
            Duration extra = timeLimitFor(student, extension).minusMinutes(exam.minutes());
            return ofSection.extendedBy(extension).withDeadlines(time -> time.plus(extra));
        }
        int days = student.accommodation().extraDays();
        return (days == 0
                        ? ofSection
                        : ofSection.withDeadlines(time ->
                                time.atZone(course.timeZone()).plusDays(days).toInstant()))
                .extendedBy(extension);
    }

    /** The rules of a student who has started the exam. It ends at their time limit, unless it closes or they finish first. */
    public Rules rulesFor(Member student, Extension extension, Sitting sitting) {
        Rules open = rulesFor(student, extension);
        Instant end = Stream.of(
                        open.closesAt(),
                        sitting.startedAt().plus(timeLimitFor(student, extension)),
                        sitting.finishedAt())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return open.withDeadlines(time -> end);
    }

    /** Rounded up to whole minutes. */
    public Duration timeLimitFor(Member student, Extension extension) {
        return Duration.ofMinutes(
                (exam.minutes() * (long) student.accommodation().timePercent() + 99) / 100 + extension.extraMinutes());
    }

    public double points() {
        return Points.round(items.stream().mapToDouble(Item::points).sum());
    }

    public Optional<Item> item(long itemId) {
        return items.stream().filter(item -> item.id() == itemId).findFirst();
    }

    /** The parts of the item's exercise, or else the item alone. */
    public List<Item> onPageOf(Item item) {
        return items.stream().filter(item::sharesPageWith).toList();
    }

    /** As in 3, or 3b for a part. */
    public String numberOf(Item item) {
        long place = items.stream()
                .filter(each -> onPageOf(each).get(0).equals(each))
                .takeWhile(first -> !first.sharesPageWith(item))
                .count();
        return (place + 1) + item.letter();
    }

    public Assignment narrowedTo(Predicate<Item> kept) {
        return new Assignment(
                id,
                course,
                title,
                instructions,
                published,
                rules,
                exam,
                sectionDates,
                items.stream().filter(kept).toList());
    }
}
