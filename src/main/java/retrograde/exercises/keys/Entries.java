package retrograde.exercises.keys;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import retrograde.algebra.NotationException;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.reversibility.synthesis.Operation;

/**
 * The keys of one YAML map. Every scalar is taken as the text that was written, so the letters {@code 010} and
 * {@code no} stay what they are. Every error names the line and the key.
 */
public final class Entries {
    public static final String FORMAT = "format";
    public static final String CURRENT_FORMAT = "2";

    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> inherited = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Reading> expressions = new LinkedHashMap<>();
    private final Budget budget;

    private final Parameters parameters;
    private final Map<String, String> values;

    /** The keys of a whole file, in which each placeholder stands for its parameter's first value. */
    public Entries(Node node, Budget budget) {
        this(node, budget, null);
    }

    private Entries(Node node, Budget budget, @Nullable Entries outer) {
        this.budget = budget;
        if (!(node instanceof MappingNode map)) {
            throw new InputException(lineOf(node) + "Expected keys with values, such as “title: At least one a”.");
        }
        for (NodeTuple entry : map.getValue()) {
            String key = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
            if (entries.put(key, entry) != null) {
                throw problem(key, "This key is given twice.");
            }
        }
        parameters = outer != null
                ? outer.parameters
                : node(Parameters.KEY)
                        .map(value -> within(Parameters.KEY, () -> Parameters.of(YamlText.toValue(value))))
                        .orElse(Parameters.NONE);
        values = outer != null ? outer.values : parameters.combinations().get(0);
    }

    public Parameters parameters() {
        return parameters;
    }

    private String filledIn(String key, String text) {
        return parameters.isEmpty()
                ? text
                : Parameters.PLACEHOLDER.matcher(text).replaceAll(placeholder -> {
                    String value = values.get(placeholder.group(1));
                    if (value == null || key.equals("title") || key.equals("kind")) {
                        throw problem(
                                key,
                                value == null
                                        ? "There is no parameter “" + placeholder.group(1) + "”."
                                        : "This is the same in every variant, so it cannot hold a parameter.");
                    }
                    return Matcher.quoteReplacement(value);
                });
    }

    public Budget budget() {
        return budget;
    }

    /** True for an exercise file without the key {@code format}. Refuses a format that is not known. */
    public boolean isOldFormat() {
        if (has(FORMAT) && !text(FORMAT).equals(CURRENT_FORMAT)) {
            throw problem(
                    FORMAT, "Expected " + CURRENT_FORMAT + ". A higher format needs a later release of Retrograde.");
        }
        return !has(FORMAT);
    }

    public void allowOnly(List<String> known) {
        for (String key : entries.keySet()) {
            if (!known.contains(key)) {
                throw problem(key, "This key is not known here. Expected one of " + String.join(", ", known) + ".");
            }
        }
    }

    public boolean has(String key) {
        return node(key).isPresent();
    }

    public Optional<String> optionalText(String key) {
        return node(key).map(node -> scalar(key, node));
    }

    public String text(String key) {
        return optionalText(key).orElseThrow(() -> missing(key));
    }

    public String oneOf(Key key) {
        return allowed(
                key,
                optionalText(key.name())
                        .orElseGet(() -> key.required()
                                ? text(key.name())
                                : key.choices().get(0)));
    }

    public List<String> anyOf(Key key) {
        return list(key.name()).stream().map(value -> allowed(key, value)).toList();
    }

    public boolean flag(String key) {
        return switch (optionalText(key).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw problem(key, "Expected true or false.");
        };
    }

    public OptionalInt number(String key, int least, int most) {
        if (!has(key)) {
            return OptionalInt.empty();
        }
        int number = text(key).matches("\\d{1,9}") ? Integer.parseInt(text(key)) : -1;
        if (number < least || number > most) {
            throw problem(key, "Expected a whole number from " + least + " to " + most + ".");
        }
        return OptionalInt.of(number);
    }

    /** A list of short entries, which may also be written on one line with commas. */
    public List<String> list(String key) {
        return node(key).orElse(null) instanceof ScalarNode line
                ? Stream.of(filledIn(key, line.getValue()).split(",", -1))
                        .map(String::strip)
                        .toList()
                : texts(key);
    }

    public List<String> texts(String key) {
        return items(key).stream().map(item -> scalar(key, item)).toList();
    }

    public List<Entries> maps(String key, List<String> known) {
        List<Entries> maps = maps(key);
        maps.forEach(map -> map.allowOnly(known));
        return maps;
    }

    /** The maps of a list, whose keys the caller checks. */
    public List<Entries> maps(String key) {
        return items(key).stream().map(item -> new Entries(item, budget, this)).toList();
    }

    /** Takes the value of the key from the map around this one, unless this one has its own. */
    public void inherit(Entries outer, String key) {
        NodeTuple shared = outer.entries.get(key);
        if (shared != null && !has(key)) {
            entries.put(key, shared);
            inherited.add(key);
        }
    }

    /** True if this map has the key itself, and did not {@link #inherit} it. */
    public boolean hasOwn(String key) {
        return has(key) && !inherited.contains(key);
    }

    /** Reads a value further, and blames this key for whatever goes wrong. */
    public <T> T within(String key, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException
                | NotationException
                | Operation.NotApplicableException
                | UnsettledException unreadable) {
            throw problem(key, String.valueOf(unreadable.getMessage()));
        }
    }

    public InputException problem(String key, String message) {
        NodeTuple entry = entries.get(key);
        return new InputException((entry == null ? "" : lineOf(entry.getKeyNode())) + "In “" + key + "”: " + message);
    }

    /** Records something that the author should look at, although the file can be read. */
    public void warn(String key, String message) {
        warnings.add(String.valueOf(problem(key, message).getMessage()));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Records that the key was read as an expression or a condition. */
    public void noteExpression(String key, Reading reading) {
        expressions.put(key, reading);
    }

    public Map<String, Reading> expressions() {
        return Collections.unmodifiableMap(expressions);
    }

    public InputException missing(String key) {
        return new InputException("The key “" + key + "” is missing or empty.");
    }

    private String allowed(Key key, String value) {
        return key.choices().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                        problem(key.name(), "“" + value + "” is not one of " + String.join(", ", key.choices()) + "."));
    }

    private List<Node> items(String key) {
        return node(key)
                .map(node -> node instanceof SequenceNode list ? list.getValue() : List.of(node))
                .orElse(List.of());
    }

    private Optional<Node> node(String key) {
        return Optional.ofNullable(entries.get(key))
                .map(NodeTuple::getValueNode)
                .filter(node ->
                        !(node instanceof ScalarNode scalar && scalar.getValue().isBlank()));
    }

    private String scalar(String key, Node node) {
        if (node instanceof ScalarNode scalar) {
            return filledIn(key, scalar.getValue()).strip();
        }
        throw problem(key, "Expected text. Text that starts with a bracket or holds “: ” needs quotes around it.");
    }

    private static String lineOf(Node node) {
        return "Line " + (node.getStartMark().getLine() + 1) + ". ";
    }
}
