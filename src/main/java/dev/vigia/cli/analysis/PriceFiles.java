package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.prices.PriceFile;
import dev.vigia.input.ColumnText;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Opens the files of the fuel-price commands, each with the reading options that are meant for it. */
final class PriceFiles {
    private final AnalysisOptions analysis;
    private final Map<String, ReadOptions> byName = new HashMap<>();
    private final Set<String> opened = new TreeSet<>();
    private final Set<String> filteredInSeries = new HashSet<>();

    /** @param fileOptions each is "NAME:OPTION=VALUE" */
    PriceFiles(AnalysisOptions analysis, List<String> fileOptions) {
        this.analysis = analysis;
        for (String typed : fileOptions) {
            String[] parts = typed.split("[:=]", 3);
            if (parts.length < 3) {
                throw new InputException(
                        "--file-option \"" + typed + "\" is not of the form NAME:OPTION=VALUE",
                        "Write it like fx:value=Rate");
            }
            ReadOption<?> option = ReadOption.ALL.stream()
                    .filter(known -> Names.same(known.name(), parts[1]))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "\"" + parts[1] + "\" is not a reading option",
                            Names.suggest(
                                    parts[1],
                                    ReadOption.ALL.stream()
                                            .map(ReadOption::name)
                                            .toList())));
            ReadOptions earlier = byName.getOrDefault(Names.fold(parts[0]), ReadOptions.AUTOMATIC);
            if (!option.repeats() && earlier.has(option)) {
                throw new InputException(
                        "--file-option gives " + parts[0] + " its " + option.name() + " twice", "Keep one");
            }
            byName.put(Names.fold(parts[0]), earlier.with(option, parts[2]));
        }
    }

    /** Returns a file, or the figure that stands in its place. */
    PriceFile named(String name, String path) {
        ReadOptions options = optionsOf(name);
        return new PriceFile(path, () -> TableReader.read(Source.of(Path.of(path)), options));
    }

    private ReadOptions optionsOf(String name) {
        opened.add(Names.fold(name));
        return byName.getOrDefault(Names.fold(name), ReadOptions.AUTOMATIC);
    }

    /** Returns a series. It also takes each {@code --where} whose column it has, unless it has its own on that column. */
    Supplier<Table> series(String name, String path) {
        Source source = Source.of(Path.of(path));
        ReadOptions own = optionsOf(name);
        List<ColumnText> shared = analysis.readOptions().all(ReadOption.WHERE);
        Table whole = TableReader.read(source, own);
        List<ColumnText> matching = shared.stream()
                .filter(where -> has(whole, where)
                        && own.all(ReadOption.WHERE).stream()
                                .noneMatch(other -> Names.same(other.column(), where.column())))
                .toList();
        matching.forEach(where -> filteredInSeries.add(where.column()));
        return () -> matching.isEmpty() ? whole : TableReader.read(source, withConditions(own, matching));
    }

    /** Returns the command's own file. Call it last, when it is known which conditions the series have taken. */
    PriceFile main() {
        byName.keySet().stream()
                .filter(name -> !opened.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "--file-option names \"" + name + "\", which is none of the other files",
                            opened.isEmpty() ? "Leave it out" : Names.suggest(name, opened));
                });
        Source source = analysis.source();
        ReadOptions options = analysis.readOptions();
        return new PriceFile(source.name(), () -> {
            if (filteredInSeries.isEmpty()) {
                return TableReader.read(source, options);
            }
            ReadOptions unfiltered = options.without(ReadOption.WHERE);
            Table whole = TableReader.read(source, unfiltered);
            return TableReader.read(
                    source,
                    withConditions(
                            unfiltered,
                            options.all(ReadOption.WHERE).stream()
                                    .filter(where -> has(whole, where) || !filteredInSeries.contains(where.column()))
                                    .toList()));
        });
    }

    private static boolean has(Table table, ColumnText where) {
        return table.find(List.of(where.column())).isPresent();
    }

    private static ReadOptions withConditions(ReadOptions options, List<ColumnText> conditions) {
        ReadOptions all = options;
        for (ColumnText where : conditions) {
            all = all.with(ReadOption.WHERE, where.toString());
        }
        return all;
    }
}
