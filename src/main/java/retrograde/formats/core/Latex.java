package retrograde.formats.core;

import java.text.Normalizer;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns LaTeX into the plain text that it shows. A command that is not known here stays as it is, so that whoever reads
 * the result refuses it by name.
 */
public final class Latex {
    private static final Map<String, String> SYMBOLS = symbols("""
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε eps ε zeta ζ eta η theta θ iota ι kappa κ lambda λ
            mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ
            Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω textepsilon ε emptyset ∅ varnothing ∅ empty ∅
            ast * star * textasteriskcentered * cup ∪ bigcup ∪ cap ∩ mid | vert | textbar | lor | vee | neg ¬ lnot ¬
            circ · cdot · bullet • setminus ∖ smallsetminus ∖ backslash \\ textbackslash \\ sim ~ prime ' in ∈
            to → rightarrow → Rightarrow → longrightarrow → Longrightarrow → rarr → mapsto → leftarrow ← gets ←
            leftrightarrow ↔ langle < rangle > lbrace { rbrace } lbrack [ rbrack ] lparen ( rparen ) colon :
            ldots … dots … cdots … vdots … dotsc … checkmark ✓ times × bot ⊥ top ⊤ sharp # textunderscore _
            textrightarrow → hookrightarrow → triangleright → blacktriangleright → rhd → textleftarrow ← Leftarrow ←
            Leftrightarrow ↔ leftrightarrows ↔ rightleftarrows ↔ bigstar * textendash - textemdash -
            """);
    private static final Map<String, String> ACCENTS =
            symbols("acute \u0301 grave \u0300 ddot \u0308 check \u030c hat \u0302 tilde \u0303");
    private static final Pattern FONT = Pattern.compile(
            "math(bf|tt|it|rm|sf|cal|bb|normal|scr|frak|bin|rel|ord|op)|[hm]box|bm|pmb|bold(symbol)?|emph|Bbb"
                    + "|text(bf|tt|it|rm|sf|sc|sl|md|up|normal)?|ensuremath|operatorname|substack|shortstack|makecell|thead");
    private static final Pattern INVISIBLE = Pattern.compile(
            "left|right|middle|[bB]igg?[lrm]?|tt|bf|it|rm|sf|tiny|small"
                    + "|(script|footnote|normal)size|[lL]arge|LARGE|[hH]uge|(display|text|script|scriptscript)style|(tt|rm|sf)family|bfseries|itshape|boldmath|cal|sl|em|strut");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++) *+|\\\\(.)", Pattern.DOTALL);
    private static final Pattern LAYOUT = Pattern.compile(
            "\\\\(?:(?:text)?color|[hv]space\\*?|[hv]?phantom)\\{[^{}]*+}"
                    + "|\\\\begin\\{(?:array|tabular)}\\{[^{}]*+}|\\\\(?:begin|end)\\{(?:array|tabular|matrix|aligned|gathered)}");
    private static final Pattern COLUMN_VECTOR =
            Pattern.compile("\\\\begin\\{[bp](?:small)?matrix}([^{}]{1,80}?)\\\\end\\{[bp](?:small)?matrix}");
    private static final Pattern CODE_POINT = Pattern.compile("\\\\mbox\\{U\\+(\\p{XDigit}{4,5})}");
    private static final Pattern MARKUP = Pattern.compile("\\$[^$]++\\$|\\\\(?:[a-zA-Z]{2}|[ {])");

    private enum Use {
        /** The name of a state, or the label of an arrow. */
        NAME,
        /** An expression between dollar signs, where braces only group. */
        FORMULA,
        /** An expression with some commands in it, where braces still make a set. */
        EXPRESSION
    }

    private final String source;
    private final Use use;
    private final Predicate<String> isLetter;
    private final boolean keepsUnderscores;
    private final boolean marksBackslashes;
    private final boolean hasUnpairedBrace;
    private int at;

    private Latex(
            String source, Use use, Predicate<String> isLetter, boolean keepsUnderscores, boolean marksBackslashes) {
        this.marksBackslashes = marksBackslashes;
        this.keepsUnderscores = keepsUnderscores;
        this.source = LAYOUT.matcher(source).replaceAll("");
        this.hasUnpairedBrace =
                source.replace("\\{", "").length() < source.replace("\\}", "").length();
        this.use = use;
        this.isLetter = isLetter;
    }

    /** True if the text has a command, or mathematics between dollar signs. */
    public static boolean appearsIn(String text) {
        return MARKUP.matcher(text).find();
    }

    /** The name of a state, in which {@code $q_{0}$} becomes q0. */
    public static String name(String source) {
        return shown(source, false).replace('\n', ' ');
    }

    /** The label of an arrow. A subscript keeps its underscore only if the alphabet has letters with one. */
    public static String label(String source, Letters letters) {
        return shown(source, letters.hasLetterWith("_"));
    }

    /**
     * A regular expression. An escaped character that is a letter of the alphabet stays escaped. A backslash that could
     * mean a difference stays too, with a space after it.
     */
    public static String expression(String source, Letters letters) {
        boolean isFormula =
                (source.contains("$") && !letters.knows("$")) || source.matches("(?s)\\\\[(\\[].*\\\\[)\\]]");
        return new Latex(
                        source,
                        isFormula ? Use.FORMULA : Use.EXPRESSION,
                        letters::knows,
                        letters.hasLetterWith("_"),
                        !letters.keeps(OldRule.BACKSLASH_IS_SPACE) && !letters.knows("\\"))
                .group(0)
                .strip();
    }

    private static String shown(String source, boolean keepsUnderscores) {
        String tuples = COLUMN_VECTOR
                .matcher(source.replaceAll("\\s", " "))
                .replaceAll(
                        vector -> Matcher.quoteReplacement("(" + vector.group(1).replace("\\\\", ",") + ")"));
        return Normalizer.normalize(
                        new Latex(tuples, Use.NAME, letter -> false, keepsUnderscores, false).group(0),
                        Normalizer.Form.NFC)
                .replaceAll(" {2,}", " ")
                .replaceAll("-{2,3}+(?!>)", "-")
                .strip();
    }

    /** Reads up to the closing brace, or at depth 0 to the end. */
    private String group(int depth) {
        StringBuilder shown = new StringBuilder();
        while (at < source.length() && (depth == 0 || source.charAt(at) != '}')) {
            shown.append(item(depth));
        }
        at++;
        return shown.toString();
    }

    private String item(int depth) {
        Limits.NESTING.check(depth);
        if (at >= source.length()) {
            return "";
        }
        char character = source.charAt(at);
        if (character == '\\' && at + 1 < source.length()) {
            return command(depth);
        }
        at++;
        return switch (character) {
            case '{' -> use == Use.EXPRESSION ? "{" + closedGroup(depth) : group(depth + 1);
            case '$' -> use == Use.EXPRESSION ? "$" : "";
            case '~' -> use == Use.EXPRESSION ? "~" : " ";
            case '_' -> keepsUnderscores ? "_" : "";
            case '^' -> superscript(depth);
            case '"' -> isExpression() ? quotation() : "\"";
            default -> String.valueOf(character);
        };
    }

    private String closedGroup(int depth) {
        String content = group(depth + 1);
        return at > source.length() ? content : content + "}";
    }

    private String quotation() {
        int start = at - 1;
        at = start + SourceText.nowhere(source.substring(start)).afterQuotation(0);
        return source.substring(start, at);
    }

    private String superscript(int depth) {
        if (use == Use.EXPRESSION && !source.startsWith("{", at)) {
            return "^";
        }
        String raised = argument(depth).strip();
        return raised.matches("'+")
                ? raised
                : isExpression() && raised.matches("[\\d, ]+") ? "^{" + raised + "}" : "^" + raised;
    }

    private String argument(int depth) {
        while (source.startsWith(" ", at)) {
            at++;
        }
        if (!source.startsWith("{", at)) {
            return item(depth + 1);
        }
        at++;
        return group(depth + 1);
    }

    private String command(int depth) {
        Matcher codePoint = CODE_POINT.matcher(source).region(at, source.length());
        if (codePoint.lookingAt()) {
            at = codePoint.end();
            return Character.toString(Integer.parseInt(codePoint.group(1), 16));
        }
        Matcher command = COMMAND.matcher(source).region(at, source.length());
        if (!command.lookingAt()) {
            throw new IllegalStateException("No command at a backslash");
        }
        at = command.end();
        String name = command.group(1);
        if (name == null) {
            return (couldMeanDifference(command.group(2), command.start()) ? "\\ " : "") + escaped(command.group(2));
        } else if (marksBackslashes && name.endsWith("backslash") && SYMBOLS.containsKey(name)) {
            return "\\ ";
        } else if (SYMBOLS.containsKey(name)) {
            return SYMBOLS.getOrDefault(name, "");
        } else if (FONT.matcher(name).matches() || (name.equals("underline") && isExpression())) {
            String content = argument(depth);
            return content.equals("''") ? "\"" : content;
        } else if (ACCENTS.containsKey(name)) {
            String base = argument(depth);
            return base.isBlank() && name.equals("hat") ? "^" : base + ACCENTS.get(name);
        } else if (name.equals("overline") && isExpression()) {
            return "(¬(" + argument(depth) + "))";
        } else if (name.matches("[tds]?frac|nicefrac") && !isExpression()) {
            return argument(depth) + "/" + argument(depth);
        } else if (name.matches("q?quad|space|enspace")) {
            return " ";
        }
        return INVISIBLE.matcher(name).matches() ? "" : "\\" + name + " ";
    }

    /** In a formula, a space is written right after what it follows, as in {@code $a\ b$}. */
    private boolean couldMeanDifference(String escaped, int backslash) {
        if (!marksBackslashes || isLetter.test(escaped) || at == source.length()) {
            return false;
        }
        return switch (escaped) {
            case " " ->
                use == Use.EXPRESSION
                        || (source.startsWith(" ", backslash - 1) && !source.startsWith("\\ ", backslash - 2));
            case "\\" -> use == Use.EXPRESSION;
            case "{" -> hasUnpairedBrace;
            default -> false;
        };
    }

    private String escaped(String character) {
        if (isExpression() && isLetter.test(character)) {
            return "\\" + character;
        }
        return switch (character) {
            case " ", ",", ";", ":" -> " ";
            case "!" -> "";
            case "\\" -> isExpression() ? " " : "\n";
            case "(", ")", "[", "]" -> use == Use.EXPRESSION ? "\\" + character : "";
            case "{", "}" -> character;
            case "|" -> use == Use.EXPRESSION ? "\\|" : "|";
            default -> isExpression() ? "\\" + character : character;
        };
    }

    private boolean isExpression() {
        return use == Use.FORMULA || use == Use.EXPRESSION;
    }

    private static Map<String, String> symbols(String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
