package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.prices.LedgerSource;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceFile;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.input.ColumnText;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.prices.PriceStructure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What prices and simulate share: reading the files, each with the reading options that are meant for it. */
final class PriceFiles {
    private static final Option<String> FILE_OPTION =
            Option.of("file-option", ValueType.text("NAME:OPTION=VALUE"), Option.Shape.LIST);
    private static final List<Option<?>> OTHER_FILES = List.of(
            PriceOptions.SERIES,
            PriceOptions.SETTLEMENTS,
            PriceOptions.RATES,
            PriceOptions.OUTLOOK,
            PriceOptions.REPAYMENTS);
    static final List<OptionGroup> GROUPS = Stream.of(
                    PriceOptions.OF_LEDGER,
                    List.of(new OptionGroup(OptionGroup.COMMON, FILE_OPTION, AnalysisOptions.UNTIL)),
                    PriceOptions.OF_LOOK_AHEAD)
            .flatMap(List::stream)
            .toList();

    private PriceFiles() {}

    /** Reads every file, and says on standard error what was assumed. */
    static PriceData read(AnalysisOptions analysis) {
        OptionValues values = analysis.values();
        for (GivenValue typed : values.given(FILE_OPTION)) {
            OptionValues earlier = values;
            values = typed.read(text -> withFileOption(earlier, text, analysis));
        }
        Set<String> filteredInSeries = new HashSet<>();
        List<GivenValue> series = new ArrayList<>();
        for (GivenValue file : values.given(PriceOptions.SERIES)) {
            series.add(withSharedConditions(file, analysis, filteredInSeries));
        }
        LedgerSource source = LedgerSource.of(
                values.replacing(PriceOptions.SERIES, series),
                analysis.files(),
                main(analysis, filteredInSeries),
                values.find(AnalysisOptions.UNTIL).orElse(LocalDate.MAX));
        PriceData data = source.read();
        data.readings().forEach(analysis::explain);
        if (source.options().structure().filter(PriceStructure::isIllustrative).isPresent()) {
            analysis.warn("warning.illustrative-rates");
        }
        return data;
    }

    /** Gives "NAME:OPTION=VALUE" to the files of that name, as a key in their blocks would. */
    private static OptionValues withFileOption(OptionValues values, String typed, AnalysisOptions analysis) {
        String[] parts = typed.split("[:=]", 3);
        if (parts.length < 3) {
            throw InputException.of("error.file-option-form", typed);
        }
        ReadOption<?> reading = ReadOption.named(parts[1]);
        GivenValue value = GivenValue.of(
                reading, reading.name(), parts[2], () -> analysis.workspace().languages(), problem -> problem);
        OptionValues changed = values;
        Set<String> names = new TreeSet<>();
        for (Option<?> option : OTHER_FILES) {
            List<GivenValue> files = new ArrayList<>();
            for (GivenValue file : values.given(option)) {
                String name = Names.fold(option.isByName() ? file.name() : option.name());
                names.add(name);
                boolean isMeant = Names.same(name, parts[0]);
                if (isMeant && !option.parts().contains(reading)) {
                    throw InputException.of(
                            "error.option-does-not-apply",
                            reading.flag(),
                            option.equals(PriceOptions.SERIES) ? Message.of("data.series") : option.flag());
                }
                files.add(isMeant ? file.withParts(file.parts().with(reading, value)) : file);
            }
            changed = changed.replacing(option, files);
        }
        if (!names.contains(Names.fold(parts[0]))) {
            throw InputException.of(
                    "error.file-option-names-no-file",
                    parts[0],
                    names.isEmpty() ? Message.of("remedy.leave-file-option-out") : Names.choices(parts[0], names));
        }
        return changed;
    }

    /** A series also takes each {@code --where} whose column it has, unless it has its own on that column. */
    private static GivenValue withSharedConditions(GivenValue series, AnalysisOptions analysis, Set<String> taken) {
        List<GivenValue> shared = analysis.values().given(ReadOption.WHERE);
        if (shared.isEmpty()) {
            return series;
        }
        InputSettings own = analysis.files().input(series);
        Table whole = TableReader.read(Source.of(own.path()), own.options());
        OptionValues parts = series.parts();
        for (GivenValue condition : shared) {
            ColumnText where = condition.read(ReadOption.WHERE.type().parser());
            if (has(whole, where)
                    && own.options().all(ReadOption.WHERE).stream()
                            .noneMatch(other -> Names.same(other.column(), where.column()))) {
                taken.add(where.column());
                parts = parts.with(ReadOption.WHERE, condition);
            }
        }
        return series.withParts(parts);
    }

    /** Returns the command's own file, which need not have the column of a condition that a series has taken. */
    private static PriceFile main(AnalysisOptions analysis, Set<String> filteredInSeries) {
        Source source = analysis.source();
        ReadOptions options = analysis.readOptions();
        return new PriceFile(source.name(), () -> {
            if (filteredInSeries.isEmpty()) {
                return TableReader.read(source, options);
            }
            ReadOptions own = options.without(ReadOption.WHERE);
            Table whole = TableReader.read(source, own);
            for (ColumnText where : options.all(ReadOption.WHERE)) {
                if (has(whole, where) || !filteredInSeries.contains(where.column())) {
                    own = own.with(ReadOption.WHERE, where.toString());
                }
            }
            return TableReader.read(source, own);
        });
    }

    private static boolean has(Table table, ColumnText where) {
        return table.find(List.of(where.column())).isPresent();
    }
}
