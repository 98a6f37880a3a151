package retrograde.formats.dot;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Ranges;
import retrograde.formats.core.SourceText;

/** The attribute {@code vcsn_context}, in which Vcsn declares letters and weights, as in {@code lal_char(ab), f2}. */
final class VcsnContext {
    private static final Pattern PARTS = Pattern.compile("(.*[)>]|\\w+?)(?:, *+|_)([a-z][a-z0-9]*+)", Pattern.DOTALL);
    private static final Pattern LABELS =
            Pattern.compile("(?:nullableset<|lan<)?(?:la[lnw](?:_char)?|(?:letter|word)set)\\b.*", Pattern.DOTALL);
    private static final Pattern CHARACTERS = Pattern.compile("(?:char|char_letters|la[lnw])\\((.++)", Pattern.DOTALL);
    private static final Pattern MEMBER = Pattern.compile("\\p{Alnum}-\\p{Alnum}|\\\\?(.)", Pattern.DOTALL);

    /** Our name for each of Vcsn's weights that has exact arithmetic. */
    private static final Map<String, String> WEIGHTS = Map.of(
            "b",
            "B",
            "f2",
            "F2",
            "n",
            "N",
            "z",
            "Z",
            "q",
            "Q",
            "qmp",
            "Q",
            "nmin",
            "min-plus",
            "zmin",
            "min-plus",
            "rmin",
            "min-plus");

    private static final String EXPECTED_WEIGHTS = "b, f2, n, z, q, qmp, nmin, zmin or rmin";

    private VcsnContext() {}

    /** Declares the context's letters and weights, or refuses a context that is not of a finite automaton with exact weights. */
    static void declare(SourceText context, ParsedAutomaton parsed) {
        Limits.NAME.check(context.length());
        String text = context.text().strip();
        if (text.matches("(?s)(nullableset<|lan<)?lat<.*")) {
            throw context.error("This is a transducer from Vcsn: a label such as “a|x” is an input and an output, not a"
                    + " choice of letters. Expected a finite automaton.");
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()
                || !LABELS.matcher(text).matches()
                || parts.group(1).matches("(?s).*[)>], *+\\w++<.*")) {
            throw context.error("The Vcsn context " + context.cited() + " is not supported. Expected letters on the"
                    + " arrows, and the weights " + EXPECTED_WEIGHTS + ".");
        }
        String weights = WEIGHTS.get(parts.group(2));
        if (weights == null) {
            throw context.error("The file declares the weights " + Notes.cite(parts.group(2))
                    + ", which cannot be compared exactly here. Expected " + EXPECTED_WEIGHTS + ".");
        }
        parsed.declareWeights(context.with(weights));
        Matcher characters = CHARACTERS.matcher(parts.group(1));
        if (characters.find() && characters.group(1).lastIndexOf(')') > 0) {
            parsed.declareAlphabet(
                    letters(characters.group(1).substring(0, characters.group(1).lastIndexOf(')'))));
        }
    }

    private static List<String> letters(String members) {
        return MEMBER.matcher(members)
                .results()
                .flatMap(member -> member.group(1) != null
                        ? Stream.of(member.group(1))
                        : Ranges.expand(member.group()).orElse(Letters.characters(member.group())).stream())
                .filter(letter -> !letter.equals("ε"))
                .distinct()
                .toList();
    }
}
