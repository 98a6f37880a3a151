package retrograde.formats.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Limits;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.SourceText;
import retrograde.formats.dot.DotGraph.Edge;
import retrograde.formats.dot.DotGraph.Node;
import retrograde.formats.dot.DotTokens.Kind;
import retrograde.formats.dot.DotTokens.Token;

/** The grammar of DOT. As in Graphviz, defaults hold to the end of their braces and apply to a node when it is first named. */
final class DotParser {
    private record Scope(
            int depth,
            Map<String, SourceText> nodeDefaults,
            Map<String, SourceText> edgeDefaults,
            Set<String> members) {
        Scope inner() {
            return new Scope(
                    depth + 1, new HashMap<>(nodeDefaults), new HashMap<>(edgeDefaults), new LinkedHashSet<>());
        }
    }

    private final List<Token> tokens;
    private final ParsedAutomaton parsed;
    private final Map<String, SourceText> graphAttributes = new HashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private int at;

    private DotParser(List<Token> tokens, ParsedAutomaton parsed) {
        this.tokens = tokens;
        this.parsed = parsed;
    }

    static DotGraph parse(String text, ParsedAutomaton parsed) {
        return new DotParser(DotTokens.of(text, parsed.budget), parsed).graph();
    }

    private DotGraph graph() {
        boolean strict = accept("strict");
        if (peek().is("graph")) {
            throw peek().span()
                    .error(
                            "This graph is undirected, but transitions have a direction. Expected “digraph”, with “->”.");
        }
        expect("digraph");
        if (peek().isName()) {
            name("a name");
        }
        block(new Scope(0, Map.of(), Map.of(), Set.of()));
        accept(";");
        if (peek().kind() != Kind.END) {
            throw expected("the end of the file after one graph");
        }
        return new DotGraph(strict, graphAttributes, nodes, edges);
    }

    private Set<String> block(Scope outer) {
        Limits.NESTING.check(outer.depth());
        parsed.budget.storeObjects(
                2L + outer.nodeDefaults().size() + outer.edgeDefaults().size());
        Scope scope = outer.inner();
        expect("{");
        while (!accept("}")) {
            if (!accept(";")) {
                statement(scope);
            }
        }
        return scope.members();
    }

    private void statement(Scope scope) {
        Map<String, SourceText> ofGraph = scope.depth() == 1 ? graphAttributes : new HashMap<>();
        if (accept("graph")) {
            ofGraph.putAll(attributes());
        } else if (accept("node")) {
            scope.nodeDefaults().putAll(attributes());
        } else if (accept("edge")) {
            scope.edgeDefaults().putAll(attributes());
        } else if (peek().isName() && tokens.get(at + 1).is("=")) {
            assignment(ofGraph);
        } else {
            nodesOrEdges(scope);
        }
    }

    private void nodesOrEdges(Scope scope) {
        boolean isSubgraph = peek().is("{") || peek().is("subgraph");
        List<Set<String>> ends = new ArrayList<>(List.of(end(scope)));
        List<SourceText> arrows = new ArrayList<>();
        while (peek().is("->")) {
            arrows.add(tokens.get(at++).span());
            ends.add(end(scope));
        }
        if (peek().is("--")) {
            throw expected("“->”, as transitions have a direction");
        }
        Map<String, SourceText> own = attributes();
        if (arrows.isEmpty() && !isSubgraph) {
            ends.get(0).stream().map(nodes::get).forEach(node -> restate(node, own, scope));
        }
        Map<String, SourceText> attributes = copy(scope.edgeDefaults());
        attributes.putAll(own);
        for (int i = 0; i < arrows.size(); i++) {
            long added = (long) ends.get(i).size() * ends.get(i + 1).size();
            Limits.TRANSITIONS.check(edges.size() + added);
            parsed.budget.storeObjects(added);
            for (String from : ends.get(i)) {
                for (String to : ends.get(i + 1)) {
                    edges.add(new Edge(from, to, arrows.get(i), attributes));
                }
            }
        }
    }

    private void restate(Node node, Map<String, SourceText> own, Scope scope) {
        parsed.budget.storeObjects(own.size());
        node.attributes().putAll(own);
        if (own.isEmpty() && !node.hasDoubleRim() && new Node(node.id(), scope.nodeDefaults()).hasDoubleRim()) {
            parsed.notes.add(
                    node.id().cited() + " is named before the double circle becomes the default, so Graphviz draws"
                            + " it plain and it was not read as final. Give it [shape=doublecircle] if it is.");
        }
    }

    /** A subgraph, or nodes with commas between them. */
    private Set<String> end(Scope scope) {
        Set<String> members = new LinkedHashSet<>();
        if (accept("subgraph") || peek().is("{")) {
            if (peek().isName()) {
                name("a name");
            }
            members.addAll(block(scope));
        } else {
            do {
                members.add(node(scope));
            } while (accept(","));
        }
        parsed.budget.storeObjects(members.size());
        scope.members().addAll(members);
        return members;
    }

    private String node(Scope scope) {
        SourceText id = name("the name of a node");
        while (accept(":")) {
            name("a port");
        }
        nodes.computeIfAbsent(id.text(), unseen -> new Node(id, copy(scope.nodeDefaults())));
        return id.text();
    }

    private Map<String, SourceText> copy(Map<String, SourceText> attributes) {
        parsed.budget.storeObjects(attributes.size());
        return new HashMap<>(attributes);
    }

    private Map<String, SourceText> attributes() {
        Map<String, SourceText> attributes = new HashMap<>();
        while (accept("[")) {
            while (!accept("]")) {
                assignment(attributes);
                if (!accept(",")) {
                    accept(";");
                }
            }
        }
        return attributes;
    }

    private void assignment(Map<String, SourceText> attributes) {
        SourceText key = name("an attribute or “]”");
        if (!accept("=")) {
            throw expected(
                    "“=” after the attribute " + key.cited() + " (or a “]” or quotation mark is missing before it)");
        }
        attributes.put(key.text().toLowerCase(Locale.ROOT), name("a value"));
    }

    private SourceText name(String wanted) {
        if (!peek().isName()) {
            throw expected(wanted);
        }
        SourceText first = tokens.get(at++).span();
        StringBuilder joined = new StringBuilder(first.text());
        while (peek().is("+") && tokens.get(at + 1).kind() == Kind.STRING) {
            joined.append(tokens.get(at + 1).span().text());
            at += 2;
        }
        return first.with(joined.toString());
    }

    private Token peek() {
        return tokens.get(at);
    }

    private boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected("“" + spelling + "”");
        }
    }

    private InputException expected(String wanted) {
        return peek().span()
                .error(
                        peek().kind() == Kind.END
                                ? "The file ends before the graph does. Expected " + wanted + ", or a closing bracket."
                                : "Expected " + wanted + ", but found "
                                        + peek().span().cited() + ".");
    }
}
