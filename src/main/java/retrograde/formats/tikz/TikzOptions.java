package retrograde.formats.tikz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.formats.core.Limits;
import retrograde.formats.core.SourceText;

/** The options in force for a node or a line, in the order that they were given and with styles expanded. */
record TikzOptions(List<Option> list) {
    record Option(String key, String value) {}

    enum Tips {
        NONE,
        FORWARD,
        BACKWARD,
        BOTH
    }

    static final TikzOptions NONE = new TikzOptions(List.of());

    private static final Pattern ARROW = Pattern.compile("([^-\"]*+)-([^-\"]*+)");
    private static final Pattern TIP = Pattern.compile(
            "(?is).*(?:[<>]|latex|stealth|triangle|angle|to\\b|straight barb|computer modern|implies).*");

    /** Cuts a list such as {@code state, right of=p} at the commas that are outside braces and quotation marks. */
    static TikzOptions parse(String written) {
        List<Option> options = new ArrayList<>();
        String text = written + ",";
        int start = 0;
        int equals = -1;
        int braces = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            char character = text.charAt(i);
            braces += character == '{' ? 1 : character == '}' ? -1 : 0;
            quoted ^= character == '"' && braces == 0;
            if (braces == 0 && !quoted && character == '=' && equals < 0) {
                equals = i;
            } else if ((braces == 0 && !quoted && character == ',') || i == text.length() - 1) {
                String key =
                        text.substring(start, equals < 0 ? i : equals).strip().replaceAll("\\s+", " ");
                SourceText value = SourceText.nowhere(equals < 0 ? "" : text.substring(equals + 1, i))
                        .strip();
                options.add(new Option(key, (value.isWrappedIn('{', '}') ? value.inside() : value).text()));
                start = i + 1;
                equals = -1;
            }
        }
        return new TikzOptions(options);
    }

    TikzOptions then(TikzOptions later) {
        Limits.NAME.check(list.size() + later.list.size());
        return new TikzOptions(Stream.concat(list.stream(), later.list.stream()).toList());
    }

    boolean has(Pattern key) {
        return list.stream().anyMatch(option -> key.matcher(option.key()).matches());
    }

    /** The last value given for the key. */
    Optional<String> value(String key) {
        return list.stream()
                .filter(option -> option.key().equals(key))
                .map(Option::value)
                .reduce((earlier, later) -> later);
    }

    boolean isInvisible() {
        return value("draw").filter("none"::equals).isPresent()
                || value("opacity").filter("0"::equals).isPresent();
    }

    /** Which ends of a line have arrow tips, by the last option such as {@code ->} or {@code latex-}. */
    Tips tips() {
        Tips tips = Tips.NONE;
        for (Option option : list) {
            Matcher arrow = ARROW.matcher(option.key().equals("arrows") ? option.value() : option.key());
            if (arrow.matches()) {
                boolean back = TIP.matcher(arrow.group(1)).matches();
                boolean forward = TIP.matcher(arrow.group(2)).matches();
                Tips given = back && forward ? Tips.BOTH : back ? Tips.BACKWARD : forward ? Tips.FORWARD : Tips.NONE;
                tips = given != Tips.NONE || arrow.group().equals("-") ? given : tips;
            }
        }
        return tips;
    }

    /** Labels given as options: {@code "a"} of the quotes library, and {@code edge label=a}. */
    List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Option option : list) {
            if (option.key().startsWith("\"") && option.key().lastIndexOf('"') > 0) {
                labels.add(option.key().substring(1, option.key().lastIndexOf('"')));
            } else if (option.key().matches("edge label'?")) {
                labels.add(option.value());
            }
        }
        return labels;
    }
}
