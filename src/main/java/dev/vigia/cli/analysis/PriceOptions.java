package dev.vigia.cli.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.prices.LedgerSource;
import dev.vigia.bulletin.prices.PlanSource;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceFile;
import dev.vigia.input.DateText;
import dev.vigia.input.Typed;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.ShipmentOptions;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Redenominations;
import dev.vigia.prices.VolumeUnit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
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
            names = "--series",
            paramLabel = "LINE=FILE",
            order = 2,
            description =
                    "A dated file for an input of the structure, or for selling_price, volume or real_price. Repeatable.")
    private List<String> series = new ArrayList<>();

    @Option(
            names = "--file-option",
            paramLabel = "NAME:OPTION=VALUE",
            order = 3,
            description = "A reading option for a series or another file, like fx:where=Country=Malaysia. Repeatable.")
    private List<String> fileOptions = new ArrayList<>();

    @Option(
            names = "--real",
            paramLabel = "COL",
            order = 4,
            description = "The column of real prices, if it is not called real_price.")
    private @Nullable String real;

    @Option(
            names = "--selling",
            paramLabel = "COL",
            order = 5,
            description = "The column of selling prices, if it is not called selling_price.")
    private @Nullable String selling;

    @Option(
            names = "--holds",
            paramLabel = "FIGURE",
            order = 6,
            description =
                    "differential, amount, real-price or selling-price, in a table with a column for each product.")
    private @Nullable Measure holds;

    @Option(
            names = "--outside",
            paramLabel = "PRODUCT",
            order = 7,
            description = "A product outside the scheme. Repeatable.")
    private List<String> outside = new ArrayList<>();

    @Option(
            names = "--settlements",
            paramLabel = "FILE",
            order = 8,
            description = "Payments between the State and the company.")
    private @Nullable String settlements;

    @Option(names = "--currency", paramLabel = "CODE", order = 9, description = "The ledger's currency.")
    private String currency = "";

    @Option(
            names = "--rate",
            paramLabel = "CODE=RATE",
            order = 10,
            description =
                    "The price of another currency in which payments are made: a number or a dated file. Repeatable.")
    private List<String> rates = new ArrayList<>();

    @Option(
            names = "--opening",
            paramLabel = "PRODUCT=AMOUNT",
            order = 11,
            description = "A balance before the first row; an amount alone is for all products together. Repeatable.")
    private List<String> opening = new ArrayList<>();

    @Option(
            names = "--redenomination",
            paramLabel = "DATE=FACTOR",
            order = 12,
            description = "Money before DATE is divided by FACTOR. Repeatable.")
    private List<String> redenominations = new ArrayList<>();

    @Option(
            names = "--freeze",
            paramLabel = "DATE",
            order = 13,
            description = "Ask what keeping that day's price would have cost.")
    private @Nullable LocalDate freeze;

    @Option(
            names = "--volume",
            paramLabel = "LITRES",
            order = 14,
            description = "A volume to assume for each row that has none.")
    private @Nullable BigDecimal volume;

    @Option(names = "--cents", order = 15, description = "Prices are in cents, and amounts in whole units.")
    private boolean cents;

    @Option(
            names = "--price-per",
            paramLabel = "UNIT",
            order = 16,
            description = "What prices are per, such as gallon (default: litre).")
    private @Nullable String pricePer;

    @Option(
            names = "--density",
            paramLabel = "PRODUCT=KG",
            order = 17,
            description = "Kilograms a litre, for volumes in tonnes; a number alone is for all products. Repeatable.")
    private List<String> densities = new ArrayList<>();

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 18,
            description = "Ignore what is dated or invoiced after it.")
    private @Nullable LocalDate asOf;

    /** Reads every file, and says on standard error what was assumed. */
    PriceData read(AnalysisOptions analysis, PriceOutlookOptions outlook) {
        if (volume != null && volume.signum() <= 0) {
            throw new InputException("--volume is not above zero", "Give the litres of each row");
        }
        PriceFiles files = new PriceFiles(analysis, fileOptions);
        Map<Measure, String> named = new EnumMap<>(Measure.class);
        Optional.ofNullable(real).ifPresent(column -> named.put(Measure.REAL_PRICE, column));
        Optional.ofNullable(selling).ifPresent(column -> named.put(Measure.SELLING_PRICE, column));
        ShipmentOptions options = new ShipmentOptions(
                named,
                Optional.ofNullable(holds),
                Optional.ofNullable(structure).map(name -> analysis.homeOf(name).priceStructure(name)),
                pairs("--series", series, true, files::series),
                outside,
                Optional.ofNullable(volume),
                new ShipmentOptions.Units(
                        currency,
                        cents,
                        Optional.ofNullable(pricePer).map(VolumeUnit::choose),
                        pairs(
                                "--density",
                                densities,
                                false,
                                (product, text) -> VolumeUnit.density(Typed.positive(text)))),
                redenominations(),
                requireNonNullElse(asOf, LocalDate.MAX));
        Optional<PriceFile> payments = Optional.ofNullable(settlements).map(path -> files.named("settlements", path));
        Map<String, PriceFile> exchange = pairs("--rate", rates, true, files::named);
        PlanSource plans = outlook.plans(files);
        PriceData data = new LedgerSource(
                        files.main(),
                        options,
                        payments,
                        exchange,
                        pairs("--opening", opening, false, (product, text) -> Typed.number(text)),
                        Optional.ofNullable(freeze),
                        plans)
                .read();
        data.readings().forEach(analysis::explain);
        if (options.structure().filter(PriceStructure::isIllustrative).isPresent()) {
            analysis.warn(List.of("the price structure's rates are illustrative"));
        }
        return data;
    }

    private Redenominations redenominations() {
        SortedMap<LocalDate, BigDecimal> factors = new TreeMap<>();
        pairs("--redenomination", redenominations, true, (day, factor) -> Typed.positive(factor))
                .forEach((day, factor) -> {
                    if (factors.put(DateText.unambiguous(day), factor) != null) {
                        throw new InputException("--redenomination gives " + day + " twice", "Keep one");
                    }
                });
        return new Redenominations(factors);
    }

    /**
     * Reads the values of a repeatable option of the form NAME=VALUE.
     *
     * @param needsName whether a value alone is refused; otherwise it is kept under the empty name
     * @throws InputException if a name is given twice
     */
    static <T> Map<String, T> pairs(
            String option, List<String> typed, boolean needsName, BiFunction<String, String, T> parser) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String pair : typed) {
            int sign = pair.indexOf('=');
            if (needsName && sign < 1) {
                throw new InputException(option + " \"" + pair + "\" has no name", "Write it as NAME=VALUE");
            }
            String name = pair.substring(0, Math.max(0, sign)).strip();
            if (values.keySet().stream().anyMatch(other -> Names.same(other, name))) {
                throw new InputException(
                        option + " is given twice" + (name.isEmpty() ? "" : " for \"" + name + "\""), "Keep one");
            }
            values.put(name, parser.apply(name, pair.substring(sign + 1).strip()));
        }
        return values;
    }
}
