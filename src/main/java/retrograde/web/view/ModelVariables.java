package retrograde.web.view;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ILazyContextVariable;

/** Turns a model into the variables of a template: one for each public method without parameters. */
final class ModelVariables {
    private static final Set<String> OF_EVERY_OBJECT =
            Stream.of(Object.class.getMethods()).map(Method::getName).collect(Collectors.toSet());
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> model) {
            return Stream.of(model.getMethods())
                    .filter(method -> method.getParameterCount() == 0
                            && !Modifier.isStatic(method.getModifiers())
                            && !OF_EVERY_OBJECT.contains(method.getName()))
                    .toList();
        }
    };

    private ModelVariables() {}

    static List<Method> accessors(Class<?> model) {
        return ACCESSORS.get(model);
    }

    /** A method is called only when the template reads its variable. An empty {@code Optional} becomes null. */
    static void addTo(Context context, Record model) {
        for (Method accessor : accessors(model.getClass())) {
            ILazyContextVariable<@Nullable Object> variable = () -> value(accessor, model);
            context.setVariable(accessor.getName(), variable);
        }
    }

    private static @Nullable Object value(Method accessor, Record model) {
        try {
            Object value = accessor.invoke(model);
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        } catch (IllegalAccessException | InvocationTargetException failure) {
            throw new IllegalStateException("Cannot read " + accessor, failure);
        }
    }
}
