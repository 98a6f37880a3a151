package retrograde.web.view;

import static io.leangen.geantyref.GenericTypeReflector.erase;

import io.leangen.geantyref.GenericTypeReflector;
import io.leangen.geantyref.TypeFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ognl.ASTChain;
import ognl.ASTConst;
import ognl.ASTList;
import ognl.ASTMethod;
import ognl.ASTProperty;
import ognl.ASTTest;
import ognl.ASTVarRef;
import ognl.Node;
import ognl.Ognl;
import ognl.OgnlException;
import org.thymeleaf.expression.Lists;
import org.thymeleaf.expression.Numbers;
import org.thymeleaf.expression.Strings;
import org.thymeleaf.expression.Uris;

/** Works out the Java type of a template's expression, and fails on any name that it cannot resolve. */
final class ExpressionTypes {
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Fault(String message) {
            super(message);
        }
    }

    /** A ${…}, which may hold quoted text and one level of braces. */
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{((?:'[^']*'|\\{[^{}]*}|[^{}'])*+)}");

    private static final Pattern TEXT = Pattern.compile("'[^']*'|\\|[^|]*\\|");
    private static final Map<String, Type> UTILITIES =
            Map.of("#lists", Lists.class, "#numbers", Numbers.class, "#strings", Strings.class, "#uris", Uris.class);

    private ExpressionTypes() {}

    /** The type is {@code Object}, which has no properties, unless the whole is one ${…} or one text. */
    static Type of(String expression, Map<String, Type> scope) {
        String whole = expression.strip();
        Type type = TEXT.matcher(whole).matches() ? String.class : Object.class;
        for (Matcher variable = VARIABLE.matcher(whole); variable.find(); ) {
            Type found = typeOf(parse(variable.group(1)), scope);
            type = variable.group().equals(whole) ? found : type;
        }
        if (Pattern.compile("[$*]\\{")
                .matcher(VARIABLE.matcher(whole).replaceAll(""))
                .find()) {
            throw new Fault("cannot check " + whole);
        }
        return type;
    }

    private static Node parse(String ognl) {
        try {
            return (Node) Ognl.parseExpression(ognl);
        } catch (OgnlException malformed) {
            throw new Fault("cannot read ${" + ognl + "}");
        }
    }

    private static Type typeOf(Node node, Map<String, Type> scope) {
        if (node instanceof ASTConst constant) {
            return constant.getValue() == null
                    ? Object.class
                    : constant.getValue().getClass();
        }
        if (node instanceof ASTVarRef) {
            return variable(node.toString(), UTILITIES);
        }
        if (node instanceof ASTProperty) {
            return variable(name(node), scope);
        }
        if (node instanceof ASTMethod method) {
            throw new Fault("call the model's method as page." + method.getMethodName());
        }
        if (node instanceof ASTChain) {
            Type type = typeOf(node.jjtGetChild(0), scope);
            for (Node step : children(node).skip(1).toList()) {
                type = follow(type, step, scope);
            }
            return type;
        }
        List<Type> operands = children(node).map(child -> typeOf(child, scope)).toList();
        if (node instanceof ASTList && !operands.isEmpty()) {
            return TypeFactory.parameterizedClass(List.class, GenericTypeReflector.box(operands.get(0)));
        }
        return node instanceof ASTTest && operands.get(1).equals(operands.get(2)) ? operands.get(1) : Object.class;
    }

    private static Type variable(String name, Map<String, Type> scope) {
        return Optional.ofNullable(scope.get(name)).orElseThrow(() -> new Fault("there is no variable " + name));
    }

    private static Type follow(Type owner, Node step, Map<String, Type> scope) {
        if (step instanceof ASTMethod call) {
            int arguments = children(call)
                    .map(argument -> typeOf(argument, scope))
                    .toList()
                    .size();
            return returnType(owner, call.getMethodName(), arguments)
                    .orElseThrow(() ->
                            lacks(owner, "method " + call.getMethodName() + " with " + arguments + " parameters"));
        }
        if (!(step instanceof ASTProperty property)) {
            throw new Fault("cannot check " + step);
        }
        if (property.isIndexedAccess()) {
            typeOf(step.jjtGetChild(0), scope);
            return Map.class.isAssignableFrom(erase(owner)) ? argument(owner, Map.class, 1) : elementOf(owner);
        }
        String name = name(step);
        String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return Stream.of(name, "get" + capitalised, "is" + capitalised)
                .flatMap(method -> returnType(owner, method, 0).stream())
                .findFirst()
                .or(() -> Stream.of(erase(owner).getFields())
                        .filter(field -> field.getName().equals(name))
                        .findFirst()
                        .map(field -> GenericTypeReflector.getFieldType(field, owner)))
                .orElseThrow(() -> lacks(owner, "property " + name));
    }

    private static Optional<Type> returnType(Type owner, String name, int parameters) {
        Type boxed = GenericTypeReflector.box(owner);
        if (!Modifier.isPublic(erase(boxed).getModifiers())) {
            throw new Fault(erase(boxed).getSimpleName() + " is not public");
        }
        return Stream.concat(Stream.of(erase(boxed).getMethods()), Stream.of(Object.class.getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .min(Comparator.comparing(Method::isBridge))
                .map(method -> method.getGenericReturnType() instanceof Class<?> plain
                        ? plain
                        : GenericTypeReflector.getReturnType(method, boxed));
    }

    /** The type that {@code th:each} gives its variable. */
    static Type elementOf(Type sequence) {
        if (erase(sequence).isArray()) {
            return GenericTypeReflector.getArrayComponentType(sequence);
        }
        if (Map.class.isAssignableFrom(erase(sequence))) {
            return TypeFactory.parameterizedClass(
                    Map.Entry.class, argument(sequence, Map.class, 0), argument(sequence, Map.class, 1));
        }
        if (!Iterable.class.isAssignableFrom(erase(sequence))) {
            throw lacks(sequence, "elements");
        }
        return argument(sequence, Iterable.class, 0);
    }

    static Type argument(Type type, Class<?> generic, int index) {
        Type argument = GenericTypeReflector.getTypeParameter(type, generic.getTypeParameters()[index]);
        return argument instanceof WildcardType wildcard
                ? wildcard.getUpperBounds()[0]
                : Objects.requireNonNullElse(argument, Object.class);
    }

    private static String name(Node property) {
        return String.valueOf(((ASTConst) property.jjtGetChild(0)).getValue());
    }

    private static Stream<Node> children(Node node) {
        return IntStream.range(0, node.jjtGetNumChildren()).mapToObj(node::jjtGetChild);
    }

    private static Fault lacks(Type owner, String what) {
        return new Fault(erase(owner).getSimpleName() + " has no " + what);
    }
}
