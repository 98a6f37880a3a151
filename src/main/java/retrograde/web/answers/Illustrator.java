package retrograde.web.answers;

import retrograde.drawing.Figure;
import retrograde.drawing.Layout;
import retrograde.drawing.Marks;
import retrograde.formats.core.Reading;
import retrograde.formats.core.XmlText;

/** Makes the drawings in the feedback on an answer. */
@FunctionalInterface
public interface Illustrator {
    Illustrator CAREFUL = reading -> drawing(reading, false);

    /** For a page with no editor, on which words are played through the answer's own drawing. */
    Illustrator RUNNABLE = reading -> drawing(reading, true);

    /** For the page after handing in, which a whole class may load at once, and so must not wait for a layout. */
    Illustrator QUICK =
            reading -> drawing(reading.placedAt(Layout.quickly(reading.automaton(), reading.positions())), false);

    /** One answer, which can be shown with different marks. */
    @FunctionalInterface
    interface Picture {
        /** The caption is plain text, and the result is HTML. */
        String html(Marks marks, String caption);
    }

    Picture pictureOf(Reading reading);

    /**
     * For a page whose editor shows the answer already, so that these drawings are folded away. A script fetches them
     * from this address when a fold is opened.
     */
    static Illustrator linkingTo(String address) {
        String link =
                "<figure class=\"undrawn\"><a href=\"" + XmlText.escape(address) + "\">Show the drawing</a></figure>";
        return reading -> (marks, caption) -> link;
    }

    private static Picture drawing(Reading reading, boolean runnable) {
        Figure figure = new Figure(reading.automaton(), reading.positions());
        return (marks, caption) -> runnable && marks.kind() == Marks.Kind.FAULT
                ? figure.runnable(marks, caption)
                : figure.html(marks, caption);
    }
}
