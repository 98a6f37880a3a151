package retrograde.formats.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.Limits;

/** The name of a state in a table, and what the marks around it say: →p, *q, @q, q* and "q (accept)". */
record StateMarks(String name, boolean initial, boolean accepting) {
    static final String SIGN = "(?:-?->|=>|<->|<-|[→>*∗⋆★@←↔ ])";

    private static final String WORD = "(?:start(?:ing)?|initial|final|accept(?:ing)?)(?: state)?";
    private static final Pattern WORDS = Pattern.compile("(?i)" + WORD + "(?: ?(?:[,/&+]|and) ?" + WORD + ")?");
    private static final Pattern MARKED =
            Pattern.compile("(?is)'?(" + SIGN + "{0,9})(.*?)([*∗⋆★]?)(?: ?\\((" + WORDS.pattern() + ")\\))?");

    static StateMarks of(String cell) {
        Limits.NAME.check(cell.length());
        Matcher marked = MARKED.matcher(cell);
        if (!marked.matches()) {
            return new StateMarks(cell, false, false);
        }
        String marks = marked.group(1) + marked.group(3) + Objects.toString(marked.group(4), "");
        return new StateMarks(
                marked.group(2).strip(),
                marks.matches("(?i).*([→>↔]|start|initial).*"),
                marks.matches("(?i).*([*∗⋆★@←<↔]|final|accept).*"));
    }

    static boolean startsWithArrow(String cell) {
        return cell.matches("'?[*∗@ ]{0,3}(-?->|=>|<->|[→>↔]).*");
    }

    /** True for words such as "start" or "start, accept". */
    static boolean isWords(String cell) {
        return WORDS.matcher(cell).matches();
    }
}
