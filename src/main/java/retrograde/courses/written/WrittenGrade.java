package retrograde.courses.written;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.grading.Grade;

/**
 * What the staff have made of one written answer.
 *
 * @param extraShare of the question's points, given or taken beside the rubric
 */
public record WrittenGrade(
        List<RubricItem> ticked, @Nullable Double extraShare, String comment) {
    public static final WrittenGrade BLANK = new WrittenGrade(List.of(), null, "");

    /** The sum, kept from 0 to 1. Rounding lets three thirds make full marks. */
    double score() {
        double sum = ticked.stream().mapToDouble(RubricItem::share).sum() + Objects.requireNonNullElse(extraShare, 0.0);
        return Math.max(0, Math.min(1, Math.round(sum * 1e9) / 1e9));
    }

    public Optional<Double> extraPoints(Item item) {
        return Optional.ofNullable(extraShare).map(share -> Points.round(share * RubricItem.scale(item)));
    }

    Grade toGrade() {
        String comments = Stream.concat(ticked.stream().map(RubricItem::text), Stream.of(comment))
                .collect(Collectors.joining("\n"))
                .strip();
        return new Grade(score() == 1, score(), null, comments, List.of(), List.of());
    }
}
