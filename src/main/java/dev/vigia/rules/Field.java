package dev.vigia.rules;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One component of a fact, under the name that tables use: {@code daysRunning} is "days_running". */
public record Field(String name, Type type, Unit.Kind unit, RecordComponent component) {
    /** What a field holds. */
    public enum Type {
        NUMBER,
        TEXT,
        FLAG,
        DATE
    }

    private static final Map<Class<?>, List<Field>> BY_FACT = new ConcurrentHashMap<>();

    public static List<Field> of(Class<? extends Fact> fact) {
        return BY_FACT.computeIfAbsent(
                fact,
                type -> Arrays.stream(type.getRecordComponents()).map(Field::of).toList());
    }

    private static Field of(RecordComponent component) {
        Class<?> java = component.getType();
        Type type = java == String.class
                ? Type.TEXT
                : java == boolean.class ? Type.FLAG : java == LocalDate.class ? Type.DATE : Type.NUMBER;
        Unit unit = component.getAnnotation(Unit.class);
        String name = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        return new Field(
                name,
                type,
                unit != null ? unit.value() : java == int.class ? Unit.Kind.COUNT : Unit.Kind.NUMBER,
                component);
    }

    public Object valueIn(Fact fact) {
        try {
            return requireNonNull(component.getAccessor().invoke(fact));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a fact must be a public record", e);
        }
    }
}
