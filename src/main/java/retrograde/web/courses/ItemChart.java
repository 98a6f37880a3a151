package retrograde.web.courses;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.courses.assignments.Item;
import retrograde.courses.reports.ItemStatistics;
import retrograde.web.view.Wording;

/** The bars that show how a class has fared on one question, in a box 100 wide and {@value #HEIGHT} high. */
public record ItemChart(ItemStatistics statistics) {
    private static final int HEIGHT = 24;
    private static final int COLUMN = 20;

    public record Bar(double x, double y, double width, double height, String label) {
        public double middle() {
            return x + width / 2;
        }
    }

    public double solvedWidth() {
        return share(statistics.solved());
    }

    public double triedWidth() {
        return share(statistics.tried());
    }

    private double share(int students) {
        return 100.0 * students / Math.max(1, statistics.students());
    }

    /** How many first solved it at each attempt, scaled to those who solved it at all. */
    public List<Bar> attemptBars() {
        List<Integer> counts = statistics.solvedAt();
        return IntStream.range(0, counts.size())
                .mapToObj(i -> {
                    double height = (double) HEIGHT * counts.get(i) / Math.max(1, statistics.solved());
                    return new Bar(
                            i * COLUMN + 2,
                            HEIGHT - height,
                            COLUMN - 4,
                            height,
                            (i + 1) + (i == counts.size() - 1 ? "+" : ""));
                })
                .toList();
    }

    public String attemptsInWords() {
        List<Bar> bars = attemptBars();
        return IntStream.range(0, bars.size())
                .mapToObj(i -> statistics.solvedAt().get(i) + " at attempt "
                        + bars.get(i).label())
                .collect(Collectors.joining(", ", "Solved: ", ""));
    }

    public String worth() {
        Item item = statistics.item();
        return new Wording().count(item.points(), "point")
                + (item.generator() == null ? "" : ", a variant for each student");
    }

    public String sharesInWords() {
        if (statistics.item().written()) {
            return statistics.tried() + " handed in, " + statistics.solved() + " with full marks";
        }
        return statistics.solved() + " solved, " + (statistics.tried() - statistics.solved()) + " still wrong, "
                + (statistics.students() - statistics.tried()) + " not started";
    }

    public String meanAttempts() {
        return statistics.tried() == 0
                ? "–"
                : new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.ENGLISH))
                        .format(statistics.meanAttempts());
    }
}
