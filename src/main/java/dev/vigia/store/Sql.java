package dev.vigia.store;

import dev.vigia.Message;
import dev.vigia.MessageJson;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** Statements on one connection. A row is a record whose components are named as its columns; values are always bound. */
final class Sql {
    private final Handle handle;

    Sql(Handle handle) {
        this.handle = handle;
    }

    static Jdbi configure(Jdbi jdbi) {
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi.registerColumnMapper(Instant.class, (rows, column, context) -> {
                    long millis = rows.getLong(column);
                    return rows.wasNull() ? null : Instant.ofEpochMilli(millis);
                })
                .registerColumnMapper(
                        LocalDate.class,
                        (rows, column, context) -> Optional.ofNullable(rows.getString(column))
                                .map(LocalDate::parse)
                                .orElse(null))
                .registerColumnMapper(
                        Message.class, (rows, column, context) -> MessageJson.read(rows.getString(column)));
    }

    Handle handle() {
        return handle;
    }

    <T> List<T> list(Class<T> type, String sql, @Nullable Object... values) {
        try (Query query = bound(handle.createQuery(sql), values)) {
            return type.isRecord()
                    ? query.map(ConstructorMapper.of(type)).list()
                    : query.mapTo(type).list();
        }
    }

    <T> Optional<T> one(Class<T> type, String sql, @Nullable Object... values) {
        return list(type, sql, values).stream().filter(Objects::nonNull).findFirst();
    }

    long count(String sql, @Nullable Object... values) {
        return one(Long.class, sql, values).orElse(0L);
    }

    /** Returns how many rows it changed. */
    int execute(String sql, @Nullable Object... values) {
        return bound(handle.createUpdate(sql), values).execute();
    }

    /** Safe because writers take turns. */
    long nextId(String table) {
        return 1 + count("SELECT MAX(id) FROM " + table);
    }

    <R extends Record> R insert(String table, R row) {
        List<String> columns = columns(row);
        execute(
                "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (?"
                        + ", ?".repeat(columns.size() - 1) + ")",
                values(row).toArray());
        return row;
    }

    /** The row is found by its first component. */
    <R extends Record> R update(String table, R row) {
        List<String> columns = columns(row);
        List<@Nullable Object> values = values(row);
        Collections.rotate(values, -1);
        execute(
                "UPDATE " + table + " SET " + String.join(" = ?, ", columns.subList(1, columns.size())) + " = ? WHERE "
                        + columns.get(0) + " = ?",
                values.toArray());
        return row;
    }

    private static List<String> columns(Record row) {
        return Arrays.stream(row.getClass().getRecordComponents())
                .map(component ->
                        component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
                .toList();
    }

    private static List<@Nullable Object> values(Record row) {
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent component : row.getClass().getRecordComponents()) {
            try {
                values.add(component.getAccessor().invoke(row));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }

    private static <S extends SqlStatement<S>> S bound(S statement, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = stored(values[i]);
            statement.bind(i, (Argument) (position, prepared, context) -> prepared.setObject(position, value));
        }
        return statement;
    }

    private static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.toEpochMilli();
        }
        if (value instanceof Message message) {
            return MessageJson.write(message);
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        // PostgreSQL's text cannot hold a zero byte.
        return value instanceof LocalDate || value instanceof String
                ? value.toString().replace('\0', '\uFFFD')
                : value;
    }
}
