package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.option.OptionValues;
import dev.vigia.prices.Ledger;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;

/** The configuration of one fuel-price report. */
record PriceSettings(OptionValues values, NamedFiles files, InputSettings data) {
    static PriceSettings of(OptionValues values, Workspace workspace) {
        NamedFiles files = NamedFiles.of(workspace);
        return new PriceSettings(values, files, files.required(values, PriceOptions.DATA));
    }

    /** Refuses a wrong value now, and not when the report is due. */
    void check() {
        source(LocalDate.MAX);
        style();
        values.first(PriceOptions.MODEL).ifPresent(model -> model.read(name -> new Method(name, files.workspace())));
    }

    LedgerSource source(LocalDate until) {
        return LedgerSource.of(values, files, PriceFile.remembered(data, files.tree()), until);
    }

    Optional<Path> settlementsPath() {
        return values.first(PriceOptions.SETTLEMENTS)
                .map(file -> files.input(file).path());
    }

    Assumptions assumptions() {
        return Assumptions.of(values);
    }

    PriceWording.Style style() {
        return new PriceWording.Style(
                values.has(PriceOptions.SECOND_CODE) || values.has(PriceOptions.SECOND_RATE)
                        ? Optional.of(new PriceWording.SecondCurrency(
                                values.get(PriceOptions.SECOND_CODE), values.get(PriceOptions.SECOND_RATE)))
                        : Optional.empty(),
                ReportOptions.labels(values));
    }

    /** The calendar year of the last shipment, unless the configuration says otherwise. */
    DateRange statementPeriod(Ledger ledger, LocalDate asOf) {
        return values.find(PriceOptions.STATEMENT_FROM, from -> new DateRange(from, asOf))
                .orElseGet(() -> new DateRange(ledger.period().to().withDayOfYear(1), asOf));
    }
}
