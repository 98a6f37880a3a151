package retrograde.formats.json;

import static retrograde.formats.json.JsonValues.field;

import com.fasterxml.jackson.databind.JsonNode;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.Latex;
import retrograde.formats.core.Letters;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;

/** Reads the JSON of Finite State Machine Designer, in which links name nodes by their place in the list. */
final class FsmDesignerReader {
    private FsmDesignerReader() {}

    static boolean recognises(JsonNode file) {
        return file.path("links").isArray() && file.path("nodes").path(0).has("isAcceptState");
    }

    static Reading read(JsonNode file, ParsedAutomaton parsed) {
        for (JsonNode node : file.path("nodes")) {
            SourceText id = SourceText.nowhere(Integer.toString(parsed.namesById.size()));
            parsed.newState(id, Latex.name(node.path("text").asText("")));
            if (JsonValues.flag(node.path("isAcceptState"), "isAcceptState", id)) {
                parsed.markFinal(id.text(), id);
            }
            JsonValues.place(id.text(), node.path("x"), node.path("y"), parsed);
        }
        Letters letters = parsed.letters();
        for (JsonNode link : file.path("links")) {
            SourceText type = field(link, "type", "link");
            switch (type.text()) {
                case "StartLink" -> parsed.markInitial(parsed.listedState(field(link, "node", "link")), type);
                case "SelfLink" -> addArrow(link, "node", "node", letters, parsed);
                case "Link" -> addArrow(link, "nodeA", "nodeB", letters, parsed);
                default ->
                    throw type.error("Expected a Link, a SelfLink or a StartLink, but found " + type.cited() + ".");
            }
        }
        parsed.requireInitial("In Finite State Machine Designer, shift-drag from an empty place to a state.");
        return AutomatonAssembler.assemble(parsed, Format.FSM_DESIGNER);
    }

    private static void addArrow(JsonNode link, String fromKey, String toKey, Letters letters, ParsedAutomaton parsed) {
        String from = parsed.listedState(field(link, fromKey, "link"));
        String to = parsed.listedState(field(link, toKey, "link"));
        // The tool is no LaTeX: it replaces only Greek letters and subscripts, so $ and braces stand for themselves.
        String typed = link.path("text").asText("");
        String label = typed.matches("(?s).*(\\\\|_\\d).*")
                ? Latex.label(typed.replaceAll("[${}]", "\\\\$0"), letters)
                : typed;
        parsed.labelledArrow(from, SourceText.nowhere(label), to);
    }
}
