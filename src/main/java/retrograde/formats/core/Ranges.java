package retrograde.formats.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs of digits or of Latin letters: {@code 0-9}, {@code a..d} and {@code [a-zA-Z_]}. */
public final class Ranges {
    private static final Pattern RANGE = Pattern.compile("(\\p{Alnum}) ?(?:-|\\.\\.\\.?|…) ?(\\p{Alnum})");
    private static final Pattern CLASS_MEMBER = Pattern.compile(RANGE.pattern() + "|([\\p{L}\\p{N}_])|[, ]");

    private Ranges() {}

    /** The characters of a range or of a class in square brackets; empty if the text is neither. */
    public static Optional<List<String>> expand(String text) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            return between(range);
        }
        if (text.length() < 3 || !text.startsWith("[") || !text.endsWith("]")) {
            return Optional.empty();
        }
        List<String> members = new ArrayList<>();
        Matcher member = CLASS_MEMBER.matcher(text);
        for (int at = 1; at < text.length() - 1; at = member.end()) {
            if (!member.region(at, text.length() - 1).lookingAt()
                    || (member.group(1) != null && between(member).isEmpty())) {
                return Optional.empty();
            }
            if (member.group(1) != null) {
                members.addAll(between(member).orElseThrow());
            } else if (member.group(3) != null) {
                members.add(member.group(3));
            }
        }
        return Optional.of(members.stream().distinct().toList()).filter(all -> !all.isEmpty());
    }

    /** The characters that a class such as {@code [^ab]} leaves out. {@code [^]} leaves out none. */
    public static List<String> excluded(SourceText negated) {
        return negated.text().equals("[^]")
                ? List.of()
                : expand("[" + negated.text().substring(2))
                        .orElseThrow(() -> negated.error("Expected a class of letters such as [^ab] or [^0-9]."));
    }

    /** The members that the alphabet allows. A range may reach beyond a closed alphabet, but must meet it. */
    public static List<String> within(Letters letters, List<String> members, SourceText range) {
        List<String> allowed = members.stream()
                .filter(member -> !letters.isClosed() || letters.knows(member))
                .map(member -> letters.use(member, range))
                .toList();
        if (allowed.isEmpty()) {
            throw range.error(
                    "The range " + range.cited() + " holds no letter of the alphabet. " + letters.expectation(""));
        }
        return allowed;
    }

    private static Optional<List<String>> between(Matcher range) {
        char first = range.group(1).charAt(0);
        char last = range.group(2).charAt(0);
        return first < last && Character.getType(first) == Character.getType(last)
                ? Optional.of(IntStream.rangeClosed(first, last)
                        .mapToObj(Character::toString)
                        .toList())
                : Optional.empty();
    }
}
