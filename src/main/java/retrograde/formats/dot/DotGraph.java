package retrograde.formats.dot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import retrograde.formats.core.SourceText;

/** A DOT file as Graphviz sees it, with defaults applied and chains and subgraphs expanded. */
record DotGraph(boolean strict, Map<String, SourceText> attributes, Map<String, Node> nodes, List<Edge> edges) {
    record Node(SourceText id, Map<String, SourceText> attributes) {
        String get(String attribute) {
            return lowerCase(attributes, attribute);
        }

        boolean hasDoubleRim() {
            String rims = get("peripheries");
            return rims.isEmpty() ? get("shape").startsWith("double") : !rims.equals("0") && !rims.equals("1");
        }
    }

    record Edge(String from, String to, SourceText place, Map<String, SourceText> attributes) {
        String get(String attribute) {
            return lowerCase(attributes, attribute);
        }

        /** The label, or empty text at the place of the arrow if it has none. */
        SourceText label() {
            return List.of("label", "xlabel", "taillabel", "headlabel").stream()
                    .filter(attributes::containsKey)
                    .map(attributes::get)
                    .filter(label -> !label.text().isBlank())
                    .findFirst()
                    .orElse(place.with(""));
        }
    }

    private static String lowerCase(Map<String, SourceText> attributes, String name) {
        return attributes
                .getOrDefault(name, SourceText.nowhere(""))
                .text()
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
