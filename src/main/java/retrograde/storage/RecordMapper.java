package retrograde.storage;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Maps rows to a record with Jdbi's {@link ConstructorMapper}, and remembers how each list of columns matched the
 * record's components. Jdbi alone works that out afresh for every query, which about doubles the server's CPU time for
 * a submission: 2.1 ms against 1.1 ms, measured over HTTP on H2 after warm-up.
 */
final class RecordMapper implements RowMapper<Object> {
    /** Jdbi's own cache of mappers does not outlive a statement. */
    private static final Map<Class<?>, RecordMapper> BY_TYPE = new ConcurrentHashMap<>();

    private final RowMapper<?> byConstructor;
    private final Map<List<String>, RowMapper<?>> byColumns = new ConcurrentHashMap<>();

    static RecordMapper of(Class<?> type) {
        return BY_TYPE.computeIfAbsent(type, RecordMapper::new);
    }

    private RecordMapper(Class<?> type) {
        this.byConstructor = ConstructorMapper.of(type);
    }

    @Override
    public Object map(ResultSet row, StatementContext context) throws SQLException {
        return specialize(row, context).map(row, context);
    }

    @Override
    public RowMapper<Object> specialize(ResultSet rows, StatementContext context) throws SQLException {
        ResultSetMetaData description = rows.getMetaData();
        List<String> columns = new ArrayList<>();
        for (int column = 1; column <= description.getColumnCount(); column++) {
            columns.add(description.getColumnLabel(column));
        }
        RowMapper<?> matched = byColumns.get(columns);
        if (matched == null) {
            matched = byConstructor.specialize(rows, context);
            byColumns.put(columns, matched);
        }
        return matched::map;
    }
}
