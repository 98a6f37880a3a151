package retrograde.grading.credit;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.formats.core.InputException;

/** The per cents on which the partial credit of an exercise rests. */
public record Shares(Map<Share, Integer> percents) {
    public static final Shares USUAL = new Shares(Map.of());

    public enum Share {
        /** Where the scale for an answer that is a few changes from correct begins. */
        NEAR(90),
        /** For an answer that handles only a few words wrongly. */
        FEW_WORDS(50),
        /** For an answer with one wrong idea, such as a misread statement. */
        MISREAD(50),
        /** For the right language or series in the wrong shape. */
        BEHAVIOUR(40),
        /** The most for merely handling many words rightly. */
        AGREEMENT(30),
        /** What an answer with wrong words loses if it also misses a requirement. */
        REQUIREMENT(10);

        private final int usual;

        Share(int usual) {
            this.usual = usual;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final Pattern ENTRY = Pattern.compile("([a-zA-Z-]+)[ :=]+(\\d{1,3}) ?%?");
    private static final int MAX_PERCENT = 95;

    public Shares {
        percents = Map.copyOf(percents);
    }

    /** Reads entries such as “near 80”. Throws an {@link InputException} for any other. */
    public static Shares read(List<String> entries) {
        Map<Share, Integer> percents = new EnumMap<>(Share.class);
        for (String entry : entries) {
            Matcher parts = ENTRY.matcher(entry);
            Optional<Share> share = Stream.of(Share.values())
                    .filter(known -> parts.matches() && known.id().equalsIgnoreCase(parts.group(1)))
                    .findFirst();
            if (share.isEmpty() || Integer.parseInt(parts.group(2)) > MAX_PERCENT) {
                throw new InputException(
                        "“%s” is not a share. Expected a name and a per cent from 0 to %d, as in the usual ones: %s."
                                .formatted(entry, MAX_PERCENT, usual()));
            }
            if (percents.put(share.get(), Integer.parseInt(parts.group(2))) != null) {
                throw new InputException("The share “" + share.get().id() + "” is given twice.");
            }
        }
        return new Shares(percents);
    }

    /** The usual shares, as an author would write them. */
    public static String usual() {
        return Stream.of(Share.values())
                .map(share -> share.id() + " " + share.usual)
                .collect(Collectors.joining(", "));
    }

    int scaled(Share share, int percent) {
        return Math.min(MAX_PERCENT, of(share) * percent / 100);
    }

    int of(Share share) {
        return percents.getOrDefault(share, share.usual);
    }
}
