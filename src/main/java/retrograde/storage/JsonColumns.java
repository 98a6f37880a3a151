package retrograde.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Type;
import java.sql.SQLException;
import java.sql.Types;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jspecify.annotations.Nullable;

/**
 * Binds and reads a type as JSON text. Unknown fields are skipped, so that a type can drop one and still read old rows.
 */
final class JsonColumns {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private JsonColumns() {}

    static void install(Jdbi jdbi, Class<?> type) {
        ColumnMapper<Object> reader = (row, column, context) -> read(row.getString(column), type);
        jdbi.registerColumnMapper((Type) type, reader)
                .registerArgument(Mappings.bindingAs(type, Types.VARCHAR, JsonColumns::write));
    }

    private static @Nullable Object read(@Nullable String json, Class<?> type) throws SQLException {
        try {
            return json == null ? null : MAPPER.readValue(json, type);
        } catch (JsonProcessingException damaged) {
            throw new SQLException("A stored " + type.getSimpleName() + " cannot be read", damaged);
        }
    }

    private static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException impossible) {
            throw new AssertionError("Only plain data is stored", impossible);
        }
    }
}
