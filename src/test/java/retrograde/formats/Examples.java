package retrograde.formats;

import java.util.Map;
import retrograde.formats.core.Format;

/** One automaton, for a(ba)*, in every format that lists states. */
final class Examples {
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

    static final Map<Format, String> BY_FORMAT = Map.of(
            Format.TEXT,
            TEXT,
            Format.JFLAP,
            JFLAP,
            Format.JFLAP8,
            JFLAP8,
            Format.DOT,
            DOT,
            Format.AUTOMATARIUM,
            AUTOMATARIUM,
            Format.TABLE,
            TABLE,
            Format.EXPRESSION,
            "regex: a(ba)^*|{ab}{2,3}a & ~(Σ[ab]+)? + \"a\"ε∅");

    private Examples() {}
}
