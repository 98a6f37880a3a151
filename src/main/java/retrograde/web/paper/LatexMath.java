package retrograde.web.paper;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Writes an author's formula again from its parts, so that only commands known to be safe reach LaTeX, each with the
 * arguments that it needs. A formula with anything else has no translation.
 */
final class LatexMath {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|\\S");
    private static final int MAX_DEPTH = 30;
    private static final Set<String> ONE_ARGUMENT = Set.of(
            "mathbb",
            "mathcal",
            "mathrm",
            "mathbf",
            "mathit",
            "mathsf",
            "mathtt",
            "mathfrak",
            "boldsymbol",
            "operatorname",
            "overline",
            "underline",
            "hat",
            "widehat",
            "tilde",
            "widetilde",
            "bar",
            "vec",
            "dot",
            "sqrt",
            "pmod",
            "mod",
            "xrightarrow",
            "xleftarrow",
            "underbrace",
            "overbrace",
            "mathbin",
            "mathrel");
    private static final Set<String> TWO_ARGUMENTS =
            Set.of("frac", "dfrac", "tfrac", "binom", "overset", "underset", "stackrel");
    private static final Set<String> TEXT = Set.of("text", "textrm", "textit", "textbf", "texttt", "textsf", "mbox");
    private static final Set<String> SIZES = Set.of("big", "Big", "bigg", "bigl", "bigr", "Bigl", "Bigr");
    private static final Set<String> DELIMITERS = Set.of(
            "(",
            ")",
            "[",
            "]",
            "|",
            ".",
            "/",
            "\\{",
            "\\}",
            "\\|",
            "\\langle",
            "\\rangle",
            "\\lfloor",
            "\\rfloor",
            "\\lceil",
            "\\rceil",
            "\\lvert",
            "\\rvert");

    /** With the most cells that each takes in a row. */
    private static final Map<String, Integer> ENVIRONMENTS =
            Map.of("matrix", 10, "pmatrix", 10, "bmatrix", 10, "smallmatrix", 10, "aligned", 10, "cases", 2);

    private static final class NotKnown extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String tex;
    private final List<MatchResult> tokens;
    private int next;
    private int depth;

    private LatexMath(String tex) {
        this.tex = tex;
        this.tokens = TOKEN.matcher(tex).results().toList();
    }

    static Optional<String> of(String tex) {
        LatexMath reader = new LatexMath(tex);
        try {
            String written = reader.list();
            return Optional.of(written).filter(all -> reader.peek().isEmpty());
        } catch (NotKnown unsafe) {
            return Optional.empty();
        }
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private String take() {
        require(next < tokens.size());
        return tokens.get(next++).group();
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new NotKnown();
        }
    }

    /** Reads up to whatever closes the list. TeX takes one script of each kind on a symbol, and primes are one. */
    private String list() {
        StringBuilder written = new StringBuilder();
        Set<String> scripts = new HashSet<>();
        while (!Set.of("", "}", "&", "\\\\", "\\right", "\\end").contains(peek())) {
            if (Set.of("^", "_", "'").contains(peek())) {
                String mark = take();
                if (!scripts.add(mark.equals("_") ? "_" : "^")) {
                    require(written.toString().endsWith("{\\prime}"));
                    written.append("{}");
                    scripts.retainAll(Set.of(mark.equals("_") ? "_" : "^"));
                }
                written.append(mark.equals("'") ? "^{\\prime}" : mark + argument());
            } else {
                String item = item();
                // Symbols such as ² bring a script of their own.
                written.append(item.startsWith("{}") ? "{" + item + "}" : item);
                scripts.clear();
            }
        }
        return written.toString();
    }

    private String argument() {
        boolean isGroup = peek().equals("{");
        return isGroup ? item() : "{" + item() + "}";
    }

    private String item() {
        require(++depth <= MAX_DEPTH);
        String token = take();
        String written;
        if (token.equals("{")) {
            written = "{" + list() + "}";
            require(take().equals("}"));
        } else {
            written = token.startsWith("\\") ? command(token.substring(1)) : character(token);
        }
        depth--;
        return written;
    }

    private static String character(String token) {
        require(!"}&#%$^_".contains(token));
        return token.matches("[!-~&&[^`\"]]")
                ? token
                : LatexSymbols.forCharacter(token).orElseGet(() -> "\\text{" + LatexText.of(token) + "}");
    }

    private String command(String name) {
        if (LatexSymbols.has(name) || name.matches("[,;:! {}|#%&_$]")) {
            return "\\" + name + (name.matches("[a-zA-Z]+") ? " " : "");
        } else if (name.equals("lt") || name.equals("gt")) {
            return name.equals("lt") ? "<" : ">";
        } else if (ONE_ARGUMENT.contains(name) || TWO_ARGUMENTS.contains(name)) {
            require(!peek().equals("["));
            return "\\" + name + argument() + (TWO_ARGUMENTS.contains(name) ? argument() : "");
        } else if (TEXT.contains(name)) {
            return "\\" + name + "{" + LatexText.of(plainArgument().replaceAll("\\\\([#%&_$ ])", "$1")) + "}";
        } else if (SIZES.contains(name)) {
            return "\\" + name + delimiter();
        } else if (name.equals("left")) {
            String opened = "\\left" + delimiter() + list();
            require(take().equals("\\right"));
            return opened + "\\right" + delimiter();
        }
        require(name.equals("begin"));
        return environment(plainArgument());
    }

    private String delimiter() {
        require(DELIMITERS.contains(peek()));
        return take() + " ";
    }

    private String plainArgument() {
        require(take().equals("{"));
        int start = tokens.get(next - 1).end();
        for (String token = take(); !token.equals("}"); token = take()) {
            require(!token.equals("{"));
        }
        return tex.substring(start, tokens.get(next - 1).start());
    }

    private String environment(String name) {
        require(ENVIRONMENTS.containsKey(name));
        StringBuilder written = new StringBuilder("\\begin{" + name + "}{}" + list());
        int cells = 1;
        for (String token = take(); !token.equals("\\end"); token = take()) {
            cells = token.equals("&") ? cells + 1 : 1;
            require((token.equals("&") || token.equals("\\\\")) && cells <= ENVIRONMENTS.getOrDefault(name, 0));
            written.append(token).append("{}").append(list());
        }
        require(plainArgument().equals(name));
        return written + "\\end{" + name + "}";
    }
}
