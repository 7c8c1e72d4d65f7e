package dev.vigia.rules;

import static java.util.Objects.requireNonNull;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    /** Finds a field by its name, or by its label in any of the languages, ignoring case. */
    public static Optional<Field> named(Class<? extends Fact> fact, String name, Languages languages) {
        String folded = Names.fold(name);
        return of(fact).stream()
                .filter(field -> field.name.equals(folded))
                .findFirst()
                .or(() -> of(fact).stream()
                        .filter(field -> languages.shows(field.label(), name))
                        .findFirst());
    }

    private static Field of(RecordComponent component) {
        Class<?> java = component.getType();
        // A replay reads fields millions of times, so the access check is turned off.
        component.getAccessor().setAccessible(true);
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

    /** Returns the values that the field can have, or an empty list if it can have any. */
    public List<String> choices() {
        OneOf listed = component.getAnnotation(OneOf.class);
        return listed == null ? List.of() : List.of(listed.value());
    }

    /** Returns Vigia's own names among its values. Only these are translated; the labels of the data never are. */
    public List<String> ownNames() {
        return isDimension() ? List.of("total", "group", "region", "age", "sex") : choices();
    }

    /** Returns whether it holds the name of a dimension, which can also be that of any column. */
    public boolean isDimension() {
        return name.equals("dimension");
    }

    public boolean isWhole() {
        return type == Type.DATE || component.getType() == int.class;
    }

    public boolean isPercentage() {
        return unit == Unit.Kind.SHARE || unit == Unit.Kind.PROBABILITY;
    }

    public List<Operator> operators() {
        return Arrays.stream(Operator.values())
                .filter(operator -> !operator.orders() || type == Type.NUMBER || type == Type.DATE)
                .toList();
    }

    /** Returns the field's name in plain words. */
    public Message label() {
        return described(0);
    }

    public Message meaning() {
        return described(1);
    }

    public Message example() {
        return described(2);
    }

    /** A field's words are "label; meaning; example". A key with the fact's name takes precedence over one without. */
    private Message described(int part) {
        return Message.of("rules.field." + component.getDeclaringRecord().getSimpleName() + "." + name)
                .orElse(Message.of("rules.field." + name))
                .orElse(name + "; ; ")
                .part(part);
    }

    public Object valueIn(Fact fact) {
        try {
            return requireNonNull(component.getAccessor().invoke(fact));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a fact must be a public record", e);
        }
    }
}
