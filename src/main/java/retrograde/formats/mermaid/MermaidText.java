package retrograde.formats.mermaid;

import java.util.List;
import java.util.regex.Pattern;
import retrograde.formats.core.Latex;
import retrograde.formats.core.Letters;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.SourceText;

/** Text in a Mermaid diagram. */
final class MermaidText {
    /** The name of a class, or a description, that says no more than that a state is final. */
    static final Pattern SAYS_FINAL = Pattern.compile("(?i)\\(?(?:final|accept(?:ing|ed)?)[ _-]?(?:state|node)?s?\\)?");

    private MermaidText() {}

    /** What Mermaid shows: no quotation marks around it, a line for each {@code <br>}, and mathematics typeset. */
    static String shown(String written, Letters letters) {
        String text = written.strip();
        if (text.length() >= 2 && text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1) {
            text = text.substring(1, text.length() - 1);
        }
        text = text.replaceAll("</?su[bp]>", "").replaceAll("(?i)<br ?/?>|\\\\n(?![a-z]{2})", "\n");
        return (text.contains("$$") ? Latex.label(text, letters) : text).strip();
    }

    /** Makes final the states of a class with a name such as "accepting". */
    static void applyClass(List<String> states, SourceText name, ParsedAutomaton parsed) {
        if (SAYS_FINAL.matcher(name.text()).matches()) {
            states.forEach(state -> parsed.markFinal(parsed.listedState(name.with(state)), name));
            parsed.notes.add("States of the class " + name.cited() + " were read as final.");
        }
    }
}
