package retrograde.formats;

import java.util.List;
import java.util.Map;
import retrograde.formats.core.Format;

/** One automaton, for a(ba)*, in every format that lists states. */
final class ExampleFiles {
    static final String TEXT =
            "alphabet: a, b\nweights: B\ninitial: q0:1\nfinal: {q1}\nq0 -a-> q1\nδ(q1, \"b\") = q0\n# layout: q0 1 2\n";

    static final String JFLAP = """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <structure><type>fa</type><automaton>
            <state id="7" name="q0"><x>10.0</x><y>20.0</y><initial/></state>
            <state id="3" name="q1"><x>130.0</x><y>20.0</y><final/></state>
            <transition><from>7</from><to>3</to><read>a</read></transition>
            <transition><from>3</from><to>7</to><read>b</read></transition>
            </automaton></structure>
            """;

    static final String JFLAP8 = """
            <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
            <structure type="final_states"><state><name>q1</name><id>1</id></state></structure>
            <structure type="transition_set">
            <fsa_trans><input>a</input><from><id>0</id></from><to><id>1</id></to></fsa_trans>
            <fsa_trans><input>b</input><from><id>1</id></from><to><id>0</id></to></fsa_trans></structure>
            <structure type="state_set"><state><name>q0</name><id>0</id></state><state><name>q1</name><id>1</id></state></structure>
            <structure type="start_state"><state><name>q0</name><id>0</id></state></structure></structure>
            <state_point_map><state_point><state>0</state><point><x>10</x><y>20</y></point></state_point></state_point_map>
            </structure></structure>
            """;

    static final String DOT = """
            digraph "a(ba)*" { rankdir=LR; /* comment */ in [shape=point]; q0 [pos="10,-20!"]
              subgraph finals { node [shape=doublecircle] q1 }
              in -> q0; q0 -> {q1} [label=<<i>a</i>>]; q1:s -> q0 [label="<1>" + "b"] }
            """;

    static final String AUTOMATARIUM = """
            {"projectType": "FSA", "initialState": 0,
             "states": [{"id": 0, "x": 10, "y": 20, "isFinal": false}, {"id": 1, "isFinal": true}],
             "transitions": [{"from": 0, "to": 1, "read": "a"}, {"from": 1, "to": 0, "read": "b"}]}
            """;

    static final String TABLE = "δ,a,b\n→q0,\"{q1}\",-\n*q1,,q0:1\n";

    static final String TIKZ = """
            \\tikzset{good/.style={accepting, thick}} \\newcommand{\\sym}[1]{\\texttt{#1}} % a comment
            \\begin{tikzpicture}[->, auto]
              \\node[state] (p) at (0.2, -0.4) {$q_0$}; \\node[state, good, right=of p] (q) {$q_{1}$};
              \\draw[<-] (p.west) -- ++(-1, 0) node {start};
              \\path (p) edge[bend left] node {\\sym{a}} (q) (q) edge["$b$"] (p);
            \\end{tikzpicture}
            """;

    static final String DESIGNER_LATEX = """
            \\begin{tikzpicture}[scale=0.2]
            \\tikzstyle{every node}+=[inner sep=0pt]
            \\draw [black] (10,-10) circle (3);
            \\draw (10,-10) node {$q_0$};
            \\draw [black] (30,-10) circle (3);
            \\draw (30,-10) node {$q_1$};
            \\draw [black] (30,-10) circle (2.4);
            \\draw [black] (1,-10) -- (7,-10);
            \\fill [black] (7,-10) -- (6.2,-9.5) -- (6.2,-10.5);
            \\draw [black] (13,-10) -- (27,-10);
            \\fill [black] (27,-10) -- (26.2,-9.5) -- (26.2,-10.5);
            \\draw (20,-10.5) node [below] {$a,\\mbox{ }\\epsilon$};
            \\draw [black] (28.677,-7.32) arc (234:-54:2.25);
            \\draw (30,-2.75) node [above] {$b$};
            \\fill [black] (31.32,-7.32) -- (32.2,-6.97) -- (31.39,-6.38);
            \\end{tikzpicture}
            """;

    static final String MERMAID = """
            ```mermaid
            stateDiagram-v2
              direction LR %% a comment
              state "q0" as s
              [*] --> s
              s --> q1:::wide : a
              q1 --> s : "b"
              note right of s : home
              q1 --> [*]
            ```
            """;

    static final String FLOWCHART = """
            flowchart LR
              in[ ]:::hidden --> q0((q0)) -->|a| q1((("q1")))
              q1 -- b --> q0; class q0 wide
            """;

    static final String FIVE_TUPLE = """
            {"states": ["q0", "q1"], "alphabet": ["a", "b"], "start_state": "q0", "accept_states": ["q1"],
             "transitions": {"q0": {"a": ["q1"], "b": null}, "q1": [{"symbol": "b", "to": "q0"}]}}
            """;

    static final String FSM_DESIGNER = """
            {"nodes": [{"x": 10, "y": 20, "text": "q_0", "isAcceptState": false}, {"text": "q_1", "isAcceptState": true}],
             "links": [{"type": "StartLink", "node": 0, "text": ""}, {"type": "Link", "nodeA": 0, "nodeB": 1, "text": "a"},
                       {"type": "Link", "nodeA": 1, "nodeB": 0, "text": "b"}]}
            """;

    static final String AUTOMATON_SIMULATOR = """
            {"type": "NFA", "states": {"start": {"displayId": "q0", "left": 10, "top": 20}, "q1": {"isAccept": true}},
             "nfa": {"transitions": {"start": {"a": ["q1"]}, "q1": {"b": ["start"]}},
                     "startState": "start", "acceptStates": ["q1"]}}
            """;

    static final Map<Format, String> BY_FORMAT = Map.ofEntries(
            Map.entry(Format.TEXT, TEXT),
            Map.entry(
                    Format.SERIES,
                    "alphabet: a, b\nweights: Q\nseries: (<-2/3>a + 2b<3>)*[ab]{1,2} - \\e & a{+}/(1 - ab)^2"),
            Map.entry(
                    Format.FORMULA,
                    "weights: Z\ncoefficient: [ends(a) or length < 2] * count(ab)^2 - (-2)^(length + 1) / 2"),
            Map.entry(Format.JFLAP, JFLAP),
            Map.entry(Format.JFLAP8, JFLAP8),
            Map.entry(Format.DOT, DOT),
            Map.entry(Format.AUTOMATARIUM, AUTOMATARIUM),
            Map.entry(Format.TABLE, TABLE),
            Map.entry(Format.TIKZ, TIKZ),
            Map.entry(Format.MERMAID, MERMAID),
            Map.entry(Format.FIVE_TUPLE, FIVE_TUPLE),
            Map.entry(Format.FSM_DESIGNER, FSM_DESIGNER),
            Map.entry(Format.AUTOMATON_SIMULATOR, AUTOMATON_SIMULATOR),
            Map.entry(
                    Format.DESCRIPTION,
                    "where: count(a) - 2 * count(ab) = 1 mod 3 and not (at(-2, a) or ends(b))"
                            + " or every prefix(length < 4) and matches(shuffle(a*, reverse(ab)))"),
            Map.entry(Format.EXPRESSION, "regex: a(ba)^*|{ab}{2,3}a & ~(Σ[ab]+)? ∪ \"a\"ε∅"));

    /** Further dialects, each with code of its own to read it. */
    static final List<String> DIALECTS = List.of(
            DESIGNER_LATEX,
            FLOWCHART,
            "\\begin{tabular}{c|cc} \\multirow{2}{*}{Q} & \\multicolumn{2}{c}{Input} \\\\ & a & other \\\\ \\hline $\\to p$ & $\\{p, q\\}$ & -- \\\\ $q^*$ & & p \\end{tabular}",
            "regex: (Σ* ∖ (a\\ |\\ b)) \\setminus b*",
            "$R = \\left(\\texttt{a} U Ɛ\\right)^{\\ast} \\circ \\overline{b^2}\\{a, Φ\\}$",
            "| Input a | $b$ | Type | Meaning | State |\n|:-:|-|-|-|-|\n| *q | $\\emptyset$ | start | no a yet | $p_0$ |\n| φ | p0 | | odd | **@q** |",
            "digraph { vcsn_context=\"lal_char(a-b), f2\" I0 -> 0; 0 -> 1 [label=\"<1>[^a], a\"]; 1 -> F1 }",
            "{\"Q\": [0, 1], \"delta\": [[0, 1, \"a\"], [1, 0, \"b\"]], \"q0\": 0, \"F\": [1]}");

    private ExampleFiles() {}
}
