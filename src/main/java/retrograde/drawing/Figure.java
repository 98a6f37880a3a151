package retrograde.drawing;

import static retrograde.formats.core.XmlText.escape;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Automaton;
import retrograde.formats.core.Position;
import retrograde.formats.text.TextWriter;

/**
 * An automaton as a {@code <figure>}: a drawing with its transition table folded beneath, the table alone where a
 * drawing would be a tangle, and one sentence beyond that. All text in it is escaped.
 */
public final class Figure {
    private static final int MAX_STATES = 30;
    private static final int MAX_ARROWS = 120;
    private static final int MAX_TRANSITIONS = 5_000;

    private final Automaton automaton;
    private final @Nullable Geometry geometry;

    /** Works out where the arrows go, which is most of the work, so that it can be drawn with different marks. */
    public Figure(Automaton automaton, Map<String, Position> positions) {
        this.automaton = automaton;
        geometry = isDrawn(automaton) ? new Geometry(automaton, positions) : null;
    }

    /** The caption is plain text, and may be empty. */
    public static String html(Automaton automaton, String caption) {
        return html(automaton, Map.of(), Marks.none(), caption);
    }

    public static String html(Automaton automaton, Map<String, Position> positions, Marks marks, String caption) {
        return new Figure(automaton, positions).html(marks, caption);
    }

    public String html(Marks marks, String caption) {
        return figure("", content(marks), caption);
    }

    public Automaton automaton() {
        return automaton;
    }

    /** A figure that the reader can run words through, if scripts are on. */
    public String runnable(Marks marks, String caption) {
        String attributes =
                geometry != null ? " data-runnable data-automaton=\"" + escape(TextWriter.write(automaton)) + "\"" : "";
        return figure(attributes, content(marks), caption);
    }

    /** False of an automaton that is shown as a table. */
    public static boolean isDrawn(Automaton automaton) {
        return automaton.size() > 0
                && automaton.size() <= MAX_STATES
                && automaton.transitions().size() <= MAX_TRANSITIONS
                && ParallelTransitions.allIn(automaton).size() <= MAX_ARROWS;
    }

    private String content(Marks marks) {
        if (automaton.size() == 0) {
            return "<p class=\"automaton-summary\">An automaton with no states, which accepts nothing.</p>";
        }
        String table = TransitionTable.html(automaton, marks);
        if (geometry == null) {
            return table;
        }
        Svg svg = new Svg(geometry, marks);
        String drawing = svg.isWide()
                ? "<div class=\"automaton-scroll wide\" tabindex=\"0\" role=\"group\" aria-label=\"Drawing\">"
                        + svg.element(false) + "</div>"
                : svg.element(false);
        return drawing + "<details><summary>Transition table</summary>" + table + "</details>";
    }

    private static String figure(String attributes, String content, String caption) {
        return "<figure class=\"automaton-figure\"" + attributes + ">" + content
                + (caption.isEmpty() ? "" : "<figcaption>" + escape(caption) + "</figcaption>") + "</figure>";
    }
}
