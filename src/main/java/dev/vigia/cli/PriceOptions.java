package dev.vigia.cli;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.LedgerSource;
import dev.vigia.bulletin.prices.MinistryBrief;
import dev.vigia.bulletin.prices.PriceStudy;
import dev.vigia.bulletin.prices.PriceWording;
import dev.vigia.input.Source;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.prices.Ledger;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What prices and simulate share: how to make the ledger. */
final class PriceOptions {
    @Option(
            names = "--structure",
            paramLabel = "FILE",
            order = 1,
            description = "A price structure, or STP or NZ for a shipped one.")
    private @Nullable String structure;

    @Option(
            names = "--real",
            paramLabel = "COL",
            order = 2,
            description = "The column of real prices, if it is not called real_price.")
    private @Nullable String real;

    @Option(
            names = "--selling",
            paramLabel = "COL",
            order = 3,
            description = "The column of selling prices, if it is not called selling_price.")
    private @Nullable String selling;

    @Option(
            names = "--holds",
            paramLabel = "FIGURE",
            order = 4,
            description = "differential, amount or real-price, in a table with a column for each product.")
    private @Nullable Measure holds;

    @Option(
            names = "--where",
            paramLabel = "COL=TEXT",
            order = 5,
            description = "Read only the rows with this cell; repeatable.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Option(
            names = "--outside",
            paramLabel = "PRODUCT",
            order = 6,
            description = "A product outside the scheme; repeatable.")
    private List<String> outside = new ArrayList<>();

    @Option(
            names = "--settlements",
            paramLabel = "FILE",
            order = 7,
            description = "Payments between the State and the company.")
    private @Nullable Path settlements;

    @Option(
            names = "--opening",
            paramLabel = "PRODUCT=AMOUNT",
            order = 8,
            description = "A balance before the first row; repeatable.")
    private Map<String, BigDecimal> opening = new LinkedHashMap<>();

    @Option(
            names = "--redenomination",
            paramLabel = "DATE=FACTOR",
            order = 9,
            description = "Money before DATE is divided by FACTOR.")
    private Map<LocalDate, BigDecimal> redenomination = new LinkedHashMap<>();

    @Option(
            names = "--freeze",
            paramLabel = "DATE",
            order = 10,
            description = "Ask what keeping that day's price would have cost.")
    private @Nullable LocalDate freeze;

    @Option(
            names = "--volume",
            paramLabel = "LITRES",
            order = 11,
            description = "A volume to assume for each row that has none.")
    private @Nullable BigDecimal volume;

    @Option(names = "--cents", order = 12, description = "Prices are in cents, and amounts in whole units.")
    private boolean cents;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 13,
            description = "Ignore what is dated or invoiced after it.")
    private @Nullable LocalDate asOf;

    @Option(names = "--limit", paramLabel = "AMOUNT", order = 14, description = "The most that the State should owe.")
    private double limit = Double.NaN;

    LedgerSource source(AnalysisOptions analysis) {
        if (redenomination.size() > 1
                || Stream.concat(redenomination.values().stream(), Stream.ofNullable(volume))
                        .anyMatch(number -> number.signum() <= 0)) {
            throw new InputException(
                    "the redenomination or the volume is out of range",
                    "Give one redenomination at most, and numbers above zero");
        }
        Map<Measure, String> named = new EnumMap<>(Measure.class);
        Optional.ofNullable(real).ifPresent(column -> named.put(Measure.REAL_PRICE, column));
        Optional.ofNullable(selling).ifPresent(column -> named.put(Measure.SELLING_PRICE, column));
        ShipmentFile.Options options = new ShipmentFile.Options(
                analysis.columns(),
                named,
                holds,
                where,
                Optional.ofNullable(structure).map(name -> analysis.homeOf(name).priceStructure(name)),
                outside,
                Optional.ofNullable(volume),
                cents ? new BigDecimal("0.01") : BigDecimal.ONE,
                requireNonNullElse(asOf, LocalDate.MAX));
        return new LedgerSource(
                analysis.source(),
                analysis.readOptions(),
                options,
                Optional.ofNullable(settlements).map(Source::of),
                opening,
                redenomination.entrySet().stream()
                        .findFirst()
                        .map(change -> new LedgerSource.Redenomination(change.getKey(), change.getValue())),
                Optional.ofNullable(freeze));
    }

    double limit() {
        return limit;
    }

    /** Writes the ministry's brief, if a PDF was asked for. */
    void writeBrief(LedgerSource source, Ledger ledger, Assumptions assumed, AnalysisOptions analysis) {
        analysis.writePdf(
                texts -> texts.say("prices.title"),
                (cover, texts) -> new MinistryBrief(
                                PriceStudy.of(
                                        source,
                                        ledger,
                                        assumed,
                                        requireNonNullElse(asOf, ledger.lastDay()),
                                        analysis.workspace()),
                                new PriceWording(PriceWording.Style.PLAIN, texts))
                        .toPdf(analysis.workspace(), cover));
    }
}
