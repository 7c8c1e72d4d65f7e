package dev.vigia.input;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Reading.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the {@link Reading} of one file, while each step decides its part. */
public final class ReadingLog {
    private static final int MOST_NAMED = 8;

    private final ReadOptions stated;
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final List<String> titles = new ArrayList<>();
    private ReadOptions settled = ReadOptions.AUTOMATIC;
    private Reading.Sample sample = Reading.Sample.NONE;

    ReadingLog(ReadOptions stated) {
        this.stated = stated;
    }

    public void overview(String key, Object... arguments) {
        add(Note.Level.OVERVIEW, key, arguments);
    }

    public void detail(String key, Object... arguments) {
        add(Note.Level.DETAIL, key, arguments);
    }

    public void assume(String key, Object... arguments) {
        add(Note.Level.ASSUMED, key, arguments);
    }

    /** Notes something that {@code option} decides. It is an assumption only if the option was not given. */
    public void assume(ReadOption<?> option, String key, Object... arguments) {
        add(stated.has(option) ? Note.Level.DETAIL : Note.Level.ASSUMED, key, arguments);
    }

    public void warn(String key, Object... arguments) {
        add(Note.Level.WARNING, key, arguments);
    }

    private void add(Note.Level level, String key, Object... arguments) {
        notes.add(new Note(level, Message.of(key, arguments)));
    }

    /** Records the value of an option that was found from the file. */
    public void settle(ReadOption<?> option, Object value) {
        settled = settled.with(option, value instanceof Enum<?> constant ? Names.of(constant) : value.toString());
    }

    /** Gives the column a role, unless it has one. */
    public void use(Column column, Role role) {
        roles.putIfAbsent(column.name(), role);
    }

    public Optional<Role> roleOf(Column column) {
        return Optional.ofNullable(roles.get(column.name()));
    }

    public boolean isUsed(Column column) {
        return roles.containsKey(column.name());
    }

    public void showAs(List<String> headings, List<List<String>> rows) {
        sample = new Reading.Sample(headings, rows);
    }

    void addTitle(String text) {
        titles.add(text);
    }

    /** The lines above the header, which often say what the figures are. */
    public List<String> titles() {
        return List.copyOf(titles);
    }

    /** Ends the reading. A column that no step has used, and that could matter, is reported here. */
    public Reading finish(Table table) {
        List<Reading.ColumnUse> columns = table.columns().stream()
                .map(column -> new Reading.ColumnUse(
                        column.name(), roleOf(column).orElseGet(() -> leftOver(column)), column.unit()))
                .toList();
        List<String> unused = columns.stream()
                .filter(column -> column.role() == Role.UNUSED)
                .map(Reading.ColumnUse::name)
                .toList();
        if (!unused.isEmpty()) {
            assume(
                    ReadOption.VALUE,
                    unused.size() == 1 ? "reading.unused-column" : "reading.unused-columns",
                    quoted(unused));
        }
        return new Reading(table.name(), columns, List.copyOf(notes), stated.orElse(settled), sample);
    }

    private static Role leftOver(Column column) {
        return column.isEmpty()
                ? Role.EMPTY
                : column.isRemarks() ? Role.REMARKS : column.isConstant() ? Role.CONSTANT : Role.UNUSED;
    }

    /** Lists the first few names in quotation marks. */
    public static String quoted(Collection<String> names) {
        return few(names.stream().map(name -> "\"" + name + "\"").toList());
    }

    /** Lists the first few items, and says how many more there are. */
    public static String few(Collection<?> items) {
        return items.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " (+" + (items.size() - MOST_NAMED) + ")" : "");
    }
}
