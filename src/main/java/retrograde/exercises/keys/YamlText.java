package retrograde.exercises.keys;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;

/** YAML as a tree of maps, lists and text. No tag ever makes an object, and no scalar is given a type. */
public final class YamlText {
    private static final int MAX_CHARACTERS = 1_000_000;
    private static final int DEEPEST = 10;
    private static final Pattern LINE_OPENING = Pattern.compile("(?m)^[- \u00a0]*+(\\w++:[ \u00a0]++)?");

    private YamlText() {}

    public static Node parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new LimitExceededException("an exercise file can have at most a million characters");
        }
        // Text copied from a web page has no-break spaces, which YAML does not take for spaces.
        String spaced =
                LINE_OPENING.matcher(text).replaceAll(opening -> opening.group().replace('\u00a0', ' '));
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(0);
        try {
            Node root = new Composer(new ParserImpl(new StreamReader(spaced), options), new Resolver(), options)
                    .getSingleNode();
            if (root == null) {
                throw new InputException("The file is empty. Expected an exercise in YAML.");
            }
            return root;
        } catch (MarkedYAMLException malformed) {
            throw new InputException(
                    "Line %d, column %d: this is not valid YAML: %s. Text that holds “: ”, or starts with a sign such as * or {, needs quotes around it."
                            .formatted(
                                    malformed.getProblemMark().getLine() + 1,
                                    malformed.getProblemMark().getColumn() + 1,
                                    malformed.getProblem()));
        } catch (YAMLException malformed) {
            throw new InputException("This is not valid YAML: " + malformed.getMessage());
        }
    }

    public static Map<String, Object> toMap(MappingNode map) {
        Map<String, Object> result = new LinkedHashMap<>();
        map.getValue()
                .forEach(entry -> result.put(toValue(entry.getKeyNode()).toString(), toValue(entry.getValueNode())));
        return result;
    }

    static Object toValue(Node node) {
        if (node instanceof MappingNode map) {
            return toMap(map);
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(YamlText::toValue).toList()
                : ((ScalarNode) node).getValue();
    }

    public static String write(Map<?, ?> tree) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(toNode(tree), text);
        return text.toString();
    }

    private static Node toNode(Object value) {
        if (value instanceof Map<?, ?> map) {
            List<NodeTuple> entries = map.entrySet().stream()
                    .map(entry -> new NodeTuple(toNode(entry.getKey()), toNode(entry.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, DumperOptions.FlowStyle.BLOCK);
        }
        if (value instanceof List<?> list) {
            boolean brief = list.stream().allMatch(item -> item instanceof String text && text.matches("\\S{0,20}"));
            return new SequenceNode(
                    Tag.SEQ,
                    list.stream().map(YamlText::toNode).toList(),
                    brief ? DumperOptions.FlowStyle.FLOW : DumperOptions.FlowStyle.BLOCK);
        }
        String text = value.toString().replace("\r\n", "\n");
        Tag tag = text.matches("true|false") ? Tag.BOOL : text.matches("[1-9]\\d{0,8}") ? Tag.INT : Tag.STR;
        DumperOptions.ScalarStyle style =
                text.contains("\n") ? DumperOptions.ScalarStyle.LITERAL : DumperOptions.ScalarStyle.PLAIN;
        return new ScalarNode(tag, text, null, null, style);
    }
}
