package retrograde.storage;

import java.lang.reflect.Type;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.argument.NullArgument;
import org.jdbi.v3.core.config.ConfigRegistry;

/**
 * Binds values to statements. Jdbi knows most of these types too, but asks a dozen factories in turn for each argument
 * of each statement, which costs about as much as running it.
 */
final class ArgumentTypes implements ArgumentFactory.Preparable {
    private static final Function<Object, Argument> ENUM = as(Types.VARCHAR, value -> ((Enum<?>) value).name());
    private static final Map<Type, Function<Object, Argument>> BY_TYPE = Map.of(
            Long.class, as(Types.BIGINT, value -> value),
            Long[].class, as(Types.ARRAY, value -> value),
            byte[].class, as(Types.VARBINARY, value -> value),
            String.class, as(Types.VARCHAR, value -> Mappings.withoutNul((String) value)),
            Instant.class, as(Types.TIMESTAMP_WITH_TIMEZONE, value -> ((Instant) value).atOffset(ZoneOffset.UTC)));

    static final ArgumentTypes USUAL = new ArgumentTypes(BY_TYPE);

    private final Map<Type, Function<Object, Argument>> byType;

    ArgumentTypes(Map<Type, Function<Object, Argument>> byType) {
        this.byType = byType;
    }

    static Function<Object, Argument> as(int sqlType, UnaryOperator<Object> conversion) {
        return value -> value == null
                ? new NullArgument(sqlType)
                : (position, statement, context) -> statement.setObject(position, conversion.apply(value));
    }

    @Override
    public Optional<Function<Object, Argument>> prepare(Type type, ConfigRegistry config) {
        return Optional.ofNullable(type instanceof Class<?> named && named.isEnum() ? ENUM : byType.get(type));
    }
}
