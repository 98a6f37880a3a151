package retrograde.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.leangen.geantyref.GenericTypeReflector;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.dom.DOMMarkupParser;
import org.attoparser.dom.Element;
import org.attoparser.dom.INestableNode;
import org.attoparser.dom.INode;
import org.attoparser.dom.Text;
import org.thymeleaf.engine.IterationStatusVar;

/**
 * Checks a template against the types of its variables without rendering it, so every branch is covered. It follows
 * {@code th:each}, {@code th:with} and each use of a fragment, in the order in which Thymeleaf applies them.
 */
final class TemplateChecker {
    private static final Pattern INLINED = Pattern.compile("\\[\\[(.*?)]]|\\[\\((.*?)\\)]", Pattern.DOTALL);
    private static final Pattern FRAGMENT_USE =
            Pattern.compile("~\\{\\s*([\\w/-]+)\\s*(?:::\\s*(\\w+)\\s*(?:\\((.*)\\))?)?\\s*}", Pattern.DOTALL);
    private static final Pattern LOOP = Pattern.compile("\\s*(\\w+)\\s*(?:,\\s*(\\w+)\\s*)?:(.*)", Pattern.DOTALL);
    private static final List<String> CONDITIONS = List.of("th:if", "th:unless");
    private static final List<String> INCLUSIONS = List.of("th:replace", "th:insert");
    private static final String LAYOUT_CONTENT = "~{${template}}";

    private final UnaryOperator<String> sourceOf;
    private final Set<String> faults = new TreeSet<>();
    private final Map<String, INestableNode> parsed = new HashMap<>();
    private final Set<List<Object>> checkedUses = new HashSet<>();

    /** The argument gives a template's text by its name. */
    TemplateChecker(UnaryOperator<String> sourceOf) {
        this.sourceOf = sourceOf;
    }

    /** The variables that these models give a template. The last of them is also {@code page}. */
    static Map<String, Type> variablesOf(Class<?>... models) {
        Map<String, Type> variables = new HashMap<>(Map.of("page", models[models.length - 1]));
        for (Class<?> model : models) {
            for (Method accessor : ModelVariables.accessors(model)) {
                Type type = accessor.getReturnType() == Optional.class
                        ? ExpressionTypes.argument(accessor.getGenericReturnType(), Optional.class, 0)
                        : accessor.getGenericReturnType();
                assertThat(variables.put(accessor.getName(), type))
                        .as("%s hides the shared variable %s", model.getSimpleName(), accessor.getName())
                        .isNull();
            }
        }
        return variables;
    }

    Set<String> faults() {
        return faults;
    }

    Set<String> templatesRead() {
        return parsed.keySet();
    }

    void check(String template, Map<String, Type> variables) {
        checkChildren(template, parse(template), variables);
    }

    private INestableNode parse(String template) {
        return parsed.computeIfAbsent(template, name -> {
            try {
                return new DOMMarkupParser(ParseConfiguration.htmlConfiguration()).parse(sourceOf.apply(name));
            } catch (ParseException malformed) {
                throw new IllegalArgumentException(name, malformed);
            }
        });
    }

    private void checkChildren(String template, INestableNode parent, Map<String, Type> scope) {
        for (INode child : parent.getChildren()) {
            try {
                if (child instanceof Element element) {
                    checkElement(template, element, new HashMap<>(scope));
                } else if (child instanceof Text text) {
                    INLINED.matcher(text.getContent())
                            .results()
                            .forEach(inlined -> ExpressionTypes.of(inlined.group(), scope));
                }
            } catch (ExpressionTypes.Fault fault) {
                faults.add(template + ".html:" + child.getLine() + ": " + fault.getMessage() + " (on "
                        + GenericTypeReflector.erase(scope.get("page")).getSimpleName() + ")");
            }
        }
    }

    private void checkElement(String template, Element element, Map<String, Type> scope) {
        Map<String, String> attributes = new HashMap<>(element.getAttributeMap());
        attributes.keySet().removeIf(name -> !name.startsWith("th:") || name.equals("th:fragment"));
        if (attributes.containsKey("th:replace") && attributes.size() > 1) {
            throw new ExpressionTypes.Fault("th:replace discards the element's other th: attributes");
        }
        take(attributes, List.of("th:each")).forEach(loop -> bindLoop(loop, scope));
        for (String condition : take(attributes, CONDITIONS)) {
            Class<?> type = GenericTypeReflector.erase(ExpressionTypes.of(condition, scope));
            if (type == Optional.class || Collection.class.isAssignableFrom(type)) {
                throw new ExpressionTypes.Fault(condition + " is true even when it is empty");
            }
        }
        for (String assignments : take(attributes, List.of("th:with"))) {
            for (String assignment : splitAtCommas(assignments)) {
                String[] sides = assignment.split("=", 2);
                scope.put(sides[0].strip(), ExpressionTypes.of(sides[1], scope));
            }
        }
        take(attributes, INCLUSIONS).forEach(use -> checkFragmentUse(use, scope));
        attributes.values().forEach(value -> ExpressionTypes.of(value, scope));
        checkChildren(template, element, scope);
    }

    private static List<String> take(Map<String, String> attributes, List<String> names) {
        return names.stream().map(attributes::remove).filter(Objects::nonNull).toList();
    }

    private static void bindLoop(String loop, Map<String, Type> scope) {
        Matcher parts = LOOP.matcher(loop);
        if (!parts.matches()) {
            throw new ExpressionTypes.Fault("cannot read th:each=" + loop);
        }
        scope.put(parts.group(1), ExpressionTypes.elementOf(ExpressionTypes.of(parts.group(3), scope)));
        scope.put(Objects.requireNonNullElse(parts.group(2), parts.group(1) + "Stat"), IterationStatusVar.class);
    }

    private void checkFragmentUse(String use, Map<String, Type> scope) {
        if (use.equals(LAYOUT_CONTENT)) {
            return;
        }
        Matcher parts = FRAGMENT_USE.matcher(use);
        if (!parts.matches()) {
            throw new ExpressionTypes.Fault("write a fragment as ~{template :: name(arguments)}, not " + use);
        }
        String template = parts.group(1);
        if (parts.group(2) == null) {
            check(template, scope);
            return;
        }
        Element fragment = fragments(parse(template))
                .filter(element -> signature(element).get(0).equals(parts.group(2)))
                .findFirst()
                .orElseThrow(() -> new ExpressionTypes.Fault(template + " has no fragment " + parts.group(2)));
        List<String> parameters = signature(fragment).stream().skip(1).toList();
        List<String> arguments = splitAtCommas(Objects.requireNonNullElse(parts.group(3), ""));
        if (arguments.size() != parameters.size()) {
            throw new ExpressionTypes.Fault(parts.group(2) + " takes " + parameters);
        }
        Map<String, Type> inner = new HashMap<>(scope);
        for (int i = 0; i < parameters.size(); i++) {
            inner.put(parameters.get(i), ExpressionTypes.of(arguments.get(i), scope));
        }
        // A fragment may use itself, so each is checked once for each set of types.
        if (checkedUses.add(List.of(fragment, Map.copyOf(inner)))) {
            checkElement(template, fragment, inner);
        }
    }

    private static Stream<Element> fragments(INestableNode parent) {
        return parent.getChildrenOfType(Element.class).stream()
                .flatMap(child -> child.hasAttribute("th:fragment")
                        ? Stream.concat(Stream.of(child), fragments(child))
                        : fragments(child));
    }

    /** The fragment's name, and then those of its parameters. */
    private static List<String> signature(Element fragment) {
        return List.of(fragment.getAttributeValue("th:fragment").split("[\\s(),]+"));
    }

    /** Commas inside brackets, quotes and |texts| do not split. */
    private static List<String> splitAtCommas(String list) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            if (quote != 0) {
                quote = c == quote && list.charAt(i - 1) != '\\' ? 0 : quote;
            } else if (c == '\'' || (c == '|' && depth == 0)) {
                quote = c;
            } else if (c == '(' || c == '{') {
                depth++;
            } else if (c == ')' || c == '}') {
                depth--;
            } else if (c == ',' && depth == 0) {
                parts.add(list.substring(start, i));
                start = i + 1;
            }
        }
        if (!list.isBlank()) {
            parts.add(list.substring(start));
        }
        return parts;
    }
}
