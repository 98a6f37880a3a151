package retrograde.formats.core;

/** The notations that can be read. */
public enum Format {
    TEXT("text form"),
    EXPRESSION("regular expression"),
    JFLAP("JFLAP file"),
    JFLAP8("JFLAP 8 file"),
    DOT("Graphviz file"),
    AUTOMATARIUM("Automatarium file"),
    TABLE("transition table");

    private final String description;

    Format(String description) {
        this.description = description;
    }

    /** A noun for sentences such as "Read as a …". */
    public String description() {
        return description;
    }
}
