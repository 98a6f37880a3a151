package retrograde.exercises.kinds;

import java.util.List;
import retrograde.exercises.keys.Entries;

/**
 * One item of the rubric in an exercise file.
 *
 * @param share of the question's points. The positive ones add up to 1, whatever an assignment makes the question worth.
 */
public record RubricLine(String text, double share) {
    public static final int MAX_ITEMS = 30;
    public static final int MAX_TEXT = 1_000;

    /** The items with their points as they are written, for a question that is worth this many. */
    public static List<RubricLine> outOf(double worth, Entries entries) {
        List<Entries> items = entries.maps("rubric", List.of("text", "points"));
        if (items.size() > MAX_ITEMS) {
            throw entries.problem("rubric", "Expected at most " + MAX_ITEMS + " items.");
        }
        return items.stream()
                .map(RubricLine::asWritten)
                .map(line -> new RubricLine(line.text, line.share / worth))
                .toList();
    }

    public static List<RubricLine> in(Entries entries) {
        List<RubricLine> lines = outOf(1, entries);
        double total =
                lines.stream().mapToDouble(line -> Math.max(0, line.share)).sum();
        if (!lines.isEmpty() && total == 0) {
            throw entries.problem("rubric", "Expected at least one item that earns points.");
        }
        return lines.stream()
                .map(line -> new RubricLine(line.text, line.share / total))
                .toList();
    }

    private static RubricLine asWritten(Entries item) {
        String points = item.text("points").replace(',', '.').replace('−', '-');
        if (!points.matches("[+-]?\\d{1,4}(\\.\\d{1,2})?")) {
            throw item.problem("points", "Expected a number such as 2, 0.5 or -1.");
        }
        if (item.text("text").length() > MAX_TEXT) {
            throw item.problem("text", "Expected at most " + MAX_TEXT + " characters.");
        }
        return new RubricLine(item.text("text"), Double.parseDouble(points));
    }
}
