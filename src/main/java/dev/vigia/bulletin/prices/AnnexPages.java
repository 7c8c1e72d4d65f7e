package dev.vigia.bulletin.prices;

import dev.vigia.forecast.Prediction;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.outlook.Quote;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The annex of the ministry's brief: why the price changed, how the outlook is made, its cross-check, and the years. */
record AnnexPages(PriceStudy study, PriceWording words) {
    private static final int MONTHS_SHOWN = 60;
    private static final int YEARS_TABLED = 20;
    private static final int MONTHS_COMPARED = 12;

    private record Split(Shipment then, Shipment now, BuildUp.Change change) {}

    private Texts texts() {
        return words.texts();
    }

    /** Compares each price with the last one of a year or more before, or else with the first. */
    Optional<Worksheet.Section> splits() {
        List<Split> splits = study.current().stream()
                .flatMap(now -> {
                    List<Shipment> own = study.ledger().general(now.product());
                    Shipment then = own.stream()
                            .filter(each -> !each.date().isAfter(now.date().minusYears(1)))
                            .reduce((earlier, later) -> later)
                            .orElse(own.get(0));
                    return now
                            .buildUp()
                            .filter(unused -> then.date().isBefore(now.date()))
                            .flatMap(lines -> then.buildUp().map(before -> new Split(then, now, lines.since(before))))
                            .stream();
                })
                .toList();
        int decimals = words.decimals();
        ResultTable table = ResultTable.of("splits", splits)
                .column("product", split -> words.label(split.now))
                .column("from", split -> split.then.date())
                .number("world", decimals, split -> split.change.world())
                .number("exchange", decimals, split -> split.change.exchange())
                .number("taxes_margins", decimals, split -> split.change.taxesAndMargins())
                .number(
                        "total_change",
                        decimals,
                        split -> split.change.world() + split.change.exchange() + split.change.taxesAndMargins())
                .build();
        return Optional.of(new Worksheet.Section(
                        texts().say("prices.split") + words.priceUnit(), "", List.of(), List.of(words.printed(table))))
                .filter(unused -> !splits.isEmpty());
    }

    List<Worksheet.Section> sections() {
        List<Worksheet.Section> sections = new ArrayList<>();
        if (study.options().isPresent()) {
            study.position().map(this::method).ifPresent(sections::add);
        }
        if (study.ledger().shipments().stream()
                .anyMatch(row -> row.differential().isPresent())) {
            sections.add(crossCheck());
        }
        sections.add(years());
        return List.copyOf(sections);
    }

    private Worksheet.Section method(Position position) {
        List<String> sentences = new ArrayList<>(List.of(
                texts().say(
                                study.data().pricing().structure().isPresent()
                                        ? "prices.method.drivers"
                                        : "prices.method.real"),
                texts().say("prices.method.mean")));
        if (position.hasSpecialPrices()) {
            sentences.add(texts().say("prices.method.special"));
        }
        if (Math.rint(position.unrecorded()) != 0) {
            sentences.add(
                    texts().say("prices.method.unrecorded", position.review(), words.estimate(position.unrecorded())));
        }
        ResultTable volumes = ResultTable.of("volumes", position.perLitre() ? List.<Quote>of() : position.quotes())
                .column("product", quote -> words.label(quote.product()))
                .column("real_price", quote -> words.price(quote.realPrice()))
                .number("monthly_volume", 0, position::monthlyVolume)
                .build();
        return new Worksheet.Section(
                texts().say("prices.method"), String.join(" ", sentences), List.of(), List.of(words.printed(volumes)));
    }

    private Worksheet.Section crossCheck() {
        boolean isCheck = study.options().isPresent() && !study.forecasts().isEmpty();
        return new Worksheet.Section(
                texts().say(isCheck ? "prices.cross-check" : "prices.differentials") + words.priceUnit(),
                texts().say(study.forecasts().isEmpty() ? "prices.outlook.none" : "prices.outlook.text")
                        + (isCheck ? " " + texts().say("prices.cross-check.text") : ""),
                List.of(),
                DifferentialForecast.months(study.ledger()).stream()
                        .map(series -> new Worksheet.Panel(caption(series), differentials(series, false)))
                        .toList(),
                isCheck ? List.of(comparison()) : List.of());
    }

    private Optional<DifferentialForecast> forecast(String product) {
        return study.forecasts().stream()
                .filter(each -> each.series().product().equals(product))
                .findFirst();
    }

    private String caption(MonthlySeries series) {
        return words.label(series.product())
                + forecast(series.product())
                        .map(each -> ": " + words.texts().language().say(each.model()))
                        .orElse("");
    }

    private Worksheet.Printed comparison() {
        Course inForce = study.inForce().orElseThrow();
        int step = Math.min(MONTHS_COMPARED, study.assumed().months()) - 1;
        YearMonth month = study.ledger().lastMonth().plusMonths(step + 1L);
        int stepOfOutlook = (int) ChronoUnit.MONTHS.between(
                YearMonth.from(study.position().orElseThrow().review()), month);
        List<List<String>> rows = new ArrayList<>();
        for (int product = 0; product < inForce.prices().size() && stepOfOutlook >= 0; product++) {
            String name = inForce.prices().get(product).quote().product();
            Prediction model = forecast(name).orElseThrow().differential();
            rows.add(List.of(
                    words.label(name),
                    words.signedPrice(inForce.differentials().get(product)[stepOfOutlook]),
                    words.signedPrice(model.estimate()[step]),
                    words.signedPrice(model.low80()[step]),
                    words.signedPrice(model.high80()[step])));
        }
        return PriceWording.printed(
                List.of(
                        words.month(month.atDay(1)),
                        texts().say("prices.cross-check.outlook"),
                        texts().say("prices.cross-check.model"),
                        texts().say("column.lo80"),
                        texts().say("column.hi80")),
                1,
                rows);
    }

    /** Draws a product's monthly differential and its forecast. */
    Chart differentials(MonthlySeries series, boolean withLegend) {
        Optional<DifferentialForecast> forecast = forecast(series.product());
        List<MonthlySeries.Row> months = series.months();
        int n = months.size();
        Function<Function<Prediction, double[]>, ToDoubleFunction<Integer>> fan =
                part -> t -> forecast.filter(unused -> t >= n - 1)
                        .map(each -> t == n - 1 ? series.last().differential() : part.apply(each.differential())[t - n])
                        .orElse(Double.NaN);
        BinaryOperator<String> label = (key, argument) -> withLegend ? texts().say(key, argument) : "";
        return Chart.overDates(
                        IntStream.range(
                                        forecast.isEmpty() ? 0 : Math.max(0, n - MONTHS_SHOWN),
                                        n
                                                + forecast.map(each -> each.differential()
                                                                .horizon())
                                                        .orElse(0))
                                .boxed()
                                .toList(),
                        t -> months.get(0).month().plusMonths(t).atDay(1))
                .band(
                        label.apply("prices.legend.range", "95%"),
                        Chart.Style.WIDE_BAND,
                        fan.apply(Prediction::low95),
                        fan.apply(Prediction::high95))
                .band(
                        label.apply("prices.legend.range", "80%"),
                        Chart.Style.NARROW_BAND,
                        fan.apply(Prediction::low80),
                        fan.apply(Prediction::high80))
                .add(
                        label.apply("column.differential", ""),
                        Chart.Style.THIN,
                        t -> t < n ? months.get(t).differential() : Double.NaN)
                .add(
                        "",
                        Chart.Style.POINTS,
                        t -> t < n && !months.get(t).interpolated()
                                ? months.get(t).differential()
                                : Double.NaN)
                .add(
                        label.apply("prices.cross-check.model", ""),
                        Chart.Style.REFERENCE,
                        fan.apply(Prediction::estimate))
                .fromZero()
                .build();
    }

    private Worksheet.Section years() {
        int first = study.ledger().period().to().getYear() - YEARS_TABLED;
        ResultTable table = PriceTables.yearly(
                YearlyFigures.of(study.ledger()).stream()
                        .filter(year -> year.year() > first)
                        .toList(),
                words::label,
                words.decimals());
        return new Worksheet.Section(
                texts().say("prices.years") + words.unit(1),
                texts().say("prices.years.text"),
                List.of(),
                List.of(words.printed(table.withoutEmptyColumns())));
    }
}
