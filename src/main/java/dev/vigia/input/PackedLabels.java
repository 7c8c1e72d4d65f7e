package dev.vigia.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a first column that packs several labels, as Eurostat's "sex,unit,geo\time" does with "T,NR,BE". */
final class PackedLabels {
    private static final Pattern HEADING = Pattern.compile("\\w+(?:,\\w+)*\\\\\\w+|[a-z_]\\w*(?:,[a-z_]\\w*)+");

    private PackedLabels() {}

    /** Returns any other table as it is. */
    static Table split(Table table) {
        if (table.columns().size() < 2
                || !HEADING.matcher(table.columns().get(0).name()).matches()) {
            return table;
        }
        Column packed = table.columns().get(0);
        String[] names = packed.name().replaceFirst("\\\\.*", "").split(",", -1);
        if (packed.holdsNumbers()
                || !IntStream.range(0, table.size())
                        .allMatch(row -> packed.text(row).split(",", -1).length == names.length)) {
            return table;
        }
        List<Table.Content> contents = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            int part = i;
            List<String> cells = IntStream.range(0, table.size())
                    .mapToObj(row -> packed.text(row).split(",", -1)[part].strip())
                    .toList();
            contents.add(packed.content().named(names[i]).with(cells::get));
        }
        table.columns().stream().skip(1).map(Column::content).forEach(contents::add);
        table.log().detail("reading.packed", packed.name(), ReadingLog.quoted(List.of(names)));
        return table.with(contents);
    }
}
