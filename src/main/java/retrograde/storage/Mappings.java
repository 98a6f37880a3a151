package retrograde.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapperFactory;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jspecify.annotations.Nullable;
import retrograde.grading.Grade;

/** How Java values and columns correspond: a record is a row, a grade is JSON, and no instant passes through a local time. */
final class Mappings {
    /** A class of its own, so that Jackson is loaded for the first grade and not at start. */
    private static final class Json {
        static final ObjectMapper MAPPER =
                new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    private Mappings() {}

    static Jdbi install(Jdbi jdbi) {
        RowMapperFactory records = (type, config) ->
                type instanceof Class<?> row && row.isRecord() ? Optional.of(RecordMapper.of(row)) : Optional.empty();
        // By default a failure's message, and so the log, would quote the statement's arguments.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi.setTemplateEngine(TemplateEngine.NOP)
                .registerRowMapper(records)
                .registerArgument(new ArgumentTypes())
                .registerColumnMapper(Grade.class, (row, column, context) -> readGrade(row.getString(column)))
                .registerColumnMapper(Instant.class, (row, column, context) -> {
                    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
                    return time == null ? null : time.toInstant();
                })
                .registerColumnMapper(ZoneId.class, (row, column, context) -> ZoneId.of(row.getString(column)));
    }

    private static @Nullable Grade readGrade(@Nullable String json) throws SQLException {
        try {
            return json == null ? null : Json.MAPPER.readValue(json, Grade.class);
        } catch (JsonProcessingException damaged) {
            throw new SQLException("A stored grade cannot be read", damaged);
        }
    }

    static String writeGrade(Grade grade) {
        try {
            return Json.MAPPER.writeValueAsString(grade);
        } catch (JsonProcessingException impossible) {
            throw new AssertionError("A grade is plain data", impossible);
        }
    }

    /** PostgreSQL refuses text with a NUL in it, so neither engine is given one. */
    static String withoutNul(String text) {
        return text.replace('\0', '\uFFFD');
    }
}
