package retrograde.storage;

import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.argument.ObjectArgument;
import org.jdbi.v3.core.mapper.RowMapperFactory;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;

/** How Java values and columns correspond: a record is a row, and no instant passes through a local time. */
public final class Mappings {
    private Mappings() {}

    static Jdbi install(Jdbi jdbi) {
        RowMapperFactory records = (type, config) ->
                type instanceof Class<?> row && row.isRecord() ? Optional.of(RecordMapper.of(row)) : Optional.empty();
        // By default a failure's message, and so the log, would quote the statement's arguments.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi.setTemplateEngine(TemplateEngine.NOP)
                .registerRowMapper(records)
                .registerArgument(bindingAs(String.class, Types.VARCHAR, Mappings::withoutNul))
                .registerArgument(bindingAs(
                        Instant.class, Types.TIMESTAMP_WITH_TIMEZONE, instant -> instant.atOffset(ZoneOffset.UTC)))
                .registerColumnMapper(Instant.class, (row, column, context) -> {
                    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
                    return time == null ? null : time.toInstant();
                })
                .registerColumnMapper(ZoneId.class, (row, column, context) -> ZoneId.of(row.getString(column)));
    }

    /** Has Jdbi convert each value of this type before it binds it, and bind null as the SQL type. */
    static <T> ArgumentFactory.Preparable bindingAs(Class<T> type, int sqlType, Function<T, Object> conversion) {
        Function<Object, Argument> binding =
                value -> ObjectArgument.of(value == null ? null : conversion.apply(type.cast(value)), sqlType);
        return (wanted, config) -> wanted == type ? Optional.of(binding) : Optional.empty();
    }

    /** PostgreSQL refuses text with a NUL in it, so neither engine is given one. */
    public static String withoutNul(String text) {
        return text.replace('\0', '\uFFFD');
    }
}
