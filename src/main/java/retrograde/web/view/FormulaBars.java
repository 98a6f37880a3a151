package retrograde.web.view;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a table from cutting a formula such as {@code $|w|$} into cells. Tables are split before formulas are found, so
 * a bar in a formula is replaced by a stand-in for that time. An escaped bar is left to the table, as on GitHub.
 */
final class FormulaBars {
    /** A noncharacter, which Unicode reserves for use inside programs. */
    private static final String STAND_IN = "\uFDD0";

    /** An escape, a code span, or a formula. A dollar sign before a digit closes none: "|$5|$6|" is two prices. */
    private static final Pattern SPAN = Pattern.compile(
            "\\\\.|`[^`\\n]{0,500}+`|(\\$\\$[^$\\n]{1,500}+\\$\\$|\\$(?!\\s)[^$\\n]{1,500}+(?<!\\s)\\$(?!\\d))");

    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    private FormulaBars() {}

    static String hide(String markdown) {
        return SPAN.matcher(markdown)
                .replaceAll(span -> Matcher.quoteReplacement(
                        span.group(1) == null
                                ? span.group()
                                : BAR.matcher(span.group()).replaceAll(STAND_IN)));
    }

    static String restore(String text) {
        return text.replace(STAND_IN, "|");
    }
}
