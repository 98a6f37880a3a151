package retrograde.formats.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Notes;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.Weighted;

/**
 * Reads the names of states, alone and in lists. Braces make a set of states, unless the file's transitions start from
 * states such as {@code {p,q}}, as they do after a subset construction.
 */
public final class StateNames {
    private static final Set<String> NOTHING = Set.of("∅", "ø", "-", "none", "{}");
    private static final Pattern BARE =
            Pattern.compile("[^\\s,;:=\"#<>→(){}\\[\\]|\\\\?*-][^\\s,;:=\"<>→(){}\\[\\]|?]*");

    private final Set<String> sources = new HashSet<>();
    private final boolean bracesAreNames;
    private final boolean phiIsEmptySet;
    private final Notes notes;

    /** Takes the states that transitions start from, as they are written. */
    public StateNames(Collection<SourceText> writtenSources, boolean phiIsEmptySet, Notes notes) {
        this.phiIsEmptySet = phiIsEmptySet;
        this.notes = notes;
        writtenSources.forEach(source -> sources.add(source.text()));
        bracesAreNames = writtenSources.stream().anyMatch(source -> source.isWrappedIn('{', '}'));
        for (SourceText source : writtenSources) {
            if (source.isWrappedIn('{', '}')
                    && source.inside().split(",").stream().anyMatch(member -> sources.contains(member.text()))) {
                throw source.error(source.cited() + " could be one state or several. Write a transition for each state,"
                        + " or put the name in quotation marks.");
            }
        }
    }

    /** The name as the text form writes it: quoted if it has punctuation or is a word of the notation. */
    static String written(String name) {
        boolean isReserved = NOTHING.contains(name.toLowerCase(Locale.ROOT))
                || name.equals("and")
                || Letters.resemblesEmptySet(name);
        return Quoting.isPlain(name) && !isReserved ? name : Quoting.quote(name);
    }

    public String one(SourceText written) {
        if (Quoting.isQuoted(written) && written.length() > 2) {
            return Quoting.unquote(written);
        }
        if (written.isWrappedIn('(', ')') || written.isWrappedIn('[', ']') || written.isWrappedIn('{', '}')) {
            return written.text().replace(" ", "");
        }
        if (!BARE.matcher(written.text()).matches()) {
            throw written.error(
                    written.isEmpty()
                            ? "Expected the name of a state."
                            : "Expected the name of a state, but found " + written.cited()
                                    + ". A name with spaces or punctuation goes in quotation marks.");
        }
        return written.text();
    }

    /** The entries of a list, each perhaps with a weight. Commas separate them, and so do spaces if asked. */
    public List<Weighted> list(SourceText written, boolean spacesSeparate) {
        if (NOTHING.contains(written.text().toLowerCase(Locale.ROOT)) && !sources.contains(written.text())) {
            return List.of();
        }
        if (phiIsEmptySet && Letters.resemblesEmptySet(written.text()) && !sources.contains(written.text())) {
            notes.add(written.cited() + " was read as the empty set.");
            return List.of();
        }
        boolean isSet = written.isWrappedIn('{', '}')
                && (!bracesAreNames || written.inside().text().contains("{"));
        List<Weighted> entries = new ArrayList<>();
        for (SourceText item : (isSet ? written.inside() : written).split(",;")) {
            Weighted entry = Weighted.state(item);
            List<SourceText> names = spacesSeparate && !entry.subject().isEmpty()
                    ? entry.subject().split(" ")
                    : List.of(entry.subject());
            for (int i = 0; i < names.size(); i++) {
                boolean last = i == names.size() - 1;
                if (last || !names.get(i).text().equals("and") || sources.contains("and")) {
                    entries.add(new Weighted(names.get(i), last ? entry.weight() : Optional.empty()));
                }
            }
        }
        return entries;
    }
}
