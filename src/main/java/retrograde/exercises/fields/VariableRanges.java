package retrograde.exercises.fields;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import retrograde.algebra.Rational;

/** Variables that each run through some whole numbers. */
record VariableRanges(List<Range> ranges) {
    record Range(String name, int least, int most) {
        long size() {
            return most - least + 1L;
        }
    }

    static final VariableRanges NONE = new VariableRanges(List.of());

    private static final int MAX_VARIABLES = 6;
    private static final Pattern RANGE =
            Pattern.compile("(\\p{L}\\w{0,20}+)(?:\\s*[:=]\\s*|\\s+)(-?\\d{1,8})\\s*\\.\\.\\s*(-?\\d{1,8})");

    static VariableRanges of(QuestionKeys keys) {
        List<Range> ranges = new ArrayList<>();
        for (String entry : keys.entries().list("variables")) {
            Matcher range = RANGE.matcher(entry);
            if (!range.matches() || Integer.parseInt(range.group(2)) >= Integer.parseInt(range.group(3))) {
                throw keys.entries()
                        .problem("variables", "Expected each variable with a range of several numbers, as in n 0..20.");
            }
            ranges.add(new Range(range.group(1), Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3))));
        }
        VariableRanges read = new VariableRanges(List.copyOf(ranges));
        if (ranges.isEmpty()
                || ranges.size() > MAX_VARIABLES
                || Set.copyOf(read.names()).size() < ranges.size()) {
            throw keys.problem(
                    "This question needs from 1 to " + MAX_VARIABLES + " different “variables”, as in n 0..20.");
        }
        return read;
    }

    List<String> names() {
        return ranges.stream().map(Range::name).toList();
    }

    BigInteger count() {
        return ranges.stream()
                .map(range -> BigInteger.valueOf(range.size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** The first so many combinations of values, with the last variable changing fastest. */
    Stream<List<Rational>> points(long limit) {
        return LongStream.range(0, count().min(BigInteger.valueOf(limit)).longValue())
                .mapToObj(number -> {
                    Deque<Rational> point = new ArrayDeque<>();
                    long rest = number;
                    for (int i = ranges.size() - 1; i >= 0; i--) {
                        point.push(Rational.of(
                                ranges.get(i).least() + rest % ranges.get(i).size()));
                        rest /= ranges.get(i).size();
                    }
                    return List.copyOf(point);
                });
    }

    /** As in "m = 1, n = 3". */
    String written(List<Rational> point) {
        return IntStream.range(0, ranges.size())
                .mapToObj(i -> ranges.get(i).name() + " = " + point.get(i))
                .collect(Collectors.joining(", "));
    }
}
