package retrograde.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;

/** The parts of a five-tuple, each with the names that people give it. Case, spaces, dashes and underscores are ignored. */
enum JsonKey {
    STATES("(all|setof)?states|stateset|q|k"),
    ALPHABET("(input)?(alphabets?|symbols)|letters|inputs|sigma|σ"),
    INITIAL("(initial|init|start|starting)(states?)?|[qs]0|s|i"),
    FINAL("(final|accept|accepting|accepted|acceptance|end|terminal)(s|states?)?|f"),
    TRANSITIONS("(transitions?|delta)(function|func|fn|table|map|matrix|relation)?|tfunc|δ|edges|rules|moves"),
    EMPTY_WORD_TRANSITIONS("(epsilon|eps|lambda)(transitions|moves)"),
    WEIGHTS("weights|semiring"),
    /** Keys that only pushdown automata, Turing machines and machines with output have. */
    OTHER_MACHINE(".*(stack|tape|output).*|pop|push|write|direction|blank(symbol)?"),
    NAME("name|label"),
    ID("id"),
    IS_INITIAL("(is)?(initial|start|starting)(state)?"),
    IS_FINAL("(is)?(final|accept|accepting|terminal|terminating|end)(state)?"),
    FROM("(from|source|src|current|start|origin)(state)?|state"),
    LETTER("(input|read|on)?(symbols?|letters?|char|character)|inputs?|read|on|label|event|with"),
    TO("(to|target|dest|dst|destination|next|end|new)(s|states?)?"),
    WEIGHT("weight");

    private final Pattern spellings;

    JsonKey(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    boolean isSpelled(String key) {
        return spellings
                .matcher(key.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))
                .matches();
    }

    boolean isIn(JsonNode object) {
        return object.properties().stream().anyMatch(entry -> isSpelled(entry.getKey()));
    }

    /** The value under this key, or a missing node. Refuses an object that gives two different values. */
    JsonNode in(JsonNode object) {
        List<Map.Entry<String, JsonNode>> found = object.properties().stream()
                .filter(entry -> isSpelled(entry.getKey()))
                .toList();
        if (found.stream().map(Map.Entry::getValue).distinct().count() > 1) {
            throw new InputException("The keys " + Notes.cite(found.get(0).getKey()) + " and "
                    + Notes.cite(found.get(1).getKey()) + " mean the same here. Expected one of them.");
        }
        return found.isEmpty() ? MissingNode.getInstance() : found.get(0).getValue();
    }
}
