package retrograde.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A DOT file as Graphviz sees it, with defaults applied and chains and subgraphs expanded. */
record DotGraph(boolean strict, Map<String, Span> attributes, Map<String, Node> nodes, List<Edge> edges) {
    record Node(Span id, Map<String, Span> attributes) {
        String get(String attribute) {
            return lowerCase(attributes, attribute);
        }

        boolean hasDoubleRim() {
            String rims = get("peripheries");
            return rims.isEmpty() ? get("shape").startsWith("double") : !rims.equals("0") && !rims.equals("1");
        }
    }

    record Edge(String from, String to, Span place, Map<String, Span> attributes) {
        String get(String attribute) {
            return lowerCase(attributes, attribute);
        }

        /** Empty, and placed at the arrow, if there is none. */
        Span label() {
            return List.of("label", "xlabel", "taillabel", "headlabel").stream()
                    .filter(attributes::containsKey)
                    .map(attributes::get)
                    .filter(label -> !label.text().isBlank())
                    .findFirst()
                    .orElse(place.with(""));
        }
    }

    private static String lowerCase(Map<String, Span> attributes, String name) {
        return attributes.getOrDefault(name, Span.nowhere("")).text().strip().toLowerCase(Locale.ROOT);
    }
}
