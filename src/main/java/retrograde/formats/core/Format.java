package retrograde.formats.core;

/** The notations that can be read. */
public enum Format {
    TEXT("text form"),
    EXPRESSION("regular expression"),
    /** An expression that has a condition or a named operation, and so is no regular expression to hand in. */
    DESCRIPTION("description of a language"),
    SERIES("weighted expression"),
    FORMULA("formula for the coefficients"),
    JFLAP("JFLAP file"),
    JFLAP8("JFLAP 8 file"),
    DOT("Graphviz file"),
    AUTOMATARIUM("Automatarium file"),
    TABLE("transition table"),
    TIKZ("TikZ picture"),
    MERMAID("Mermaid diagram"),
    FIVE_TUPLE("five-tuple in JSON"),
    FSM_DESIGNER("Finite State Machine Designer file"),
    AUTOMATON_SIMULATOR("file from automatonsimulator.com");

    private final String description;

    Format(String description) {
        this.description = description;
    }

    String howToMarkFinal() {
        return switch (this) {
            case TEXT, EXPRESSION, DESCRIPTION, SERIES, FORMULA -> "Final states are listed in the “final:” line.";
            case DOT -> "A final state has shape=doublecircle.";
            case TABLE -> "A final state has * before its name.";
            case TIKZ -> "A final state has the option “accepting”.";
            case MERMAID -> "A final state has an arrow to [*], or in a flowchart a double circle.";
            case FIVE_TUPLE -> "Final states are listed in “final_states”.";
            case JFLAP, JFLAP8, AUTOMATARIUM, FSM_DESIGNER, AUTOMATON_SIMULATOR ->
                "A final state is drawn with a double circle.";
        };
    }

    /** True for the two ways to write a series without drawing it. */
    public boolean writesSeries() {
        return this == SERIES || this == FORMULA;
    }

    /** A noun for sentences such as "Read as a …". */
    public String description() {
        return description;
    }
}
