package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.FiredRule;
import dev.vigia.forecast.Prediction;
import dev.vigia.prices.BalanceOutlook;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.render.Chart;
import dev.vigia.render.Chart.Style;
import dev.vigia.render.Cover;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code prices-ministry.ftlx} shows, in one language. */
public record MinistryBrief(PriceStudy study, PriceWording words) {
    private static final int MONTHS_SHOWN = 60;
    private static final int YEARS_TABLED = 20;

    private record Split(Shipment then, Shipment now, BuildUp.Change change) {}

    public byte[] toPdf(Workspace workspace, Cover cover) {
        return new PdfRenderer(workspace).render("prices-ministry.ftlx", cover, this, texts());
    }

    private Texts texts() {
        return words.texts();
    }

    public String status() {
        return study.alerts().status();
    }

    /** The first on each subject. */
    public List<FiredRule> alerts() {
        return words.alerts(study.alerts().leading(), study.assumed().terms());
    }

    public String headline() {
        return alerts().stream()
                .findFirst()
                .map(FiredRule::message)
                .orElseGet(() -> study.ledger().hasAmounts() ? words.position(study.ledger()) : latestDifferentials());
    }

    private String latestDifferentials() {
        return texts().say(
                        "prices.latest",
                        study.ledger().products().stream()
                                .map(study.ledger()::latest)
                                .map(shipment -> words.label(shipment) + " "
                                        + texts().signed(shipment.differential().orElse(null), 2))
                                .collect(Collectors.joining("; ")));
    }

    public List<String> caveats() {
        return words.caveats(study);
    }

    /** Every alert, then the row that recommended a policy. */
    public List<FiredRule> firings() {
        return Stream.concat(
                        words.alerts(study.alerts().all(), study.assumed().terms()).stream(), recommended().stream())
                .toList();
    }

    private Optional<FiredRule> recommended() {
        return study.options()
                .flatMap(PolicyComparison::recommendation)
                .map(decision ->
                        words.firing(decision, "recommended", study.assumed().terms()));
    }

    /** Empty when there are no options to choose from. */
    public String recommendation() {
        String basis = study.options()
                .filter(PolicyComparison::perLitre)
                .map(unused -> " " + texts().say("prices.options.per-litre"))
                .orElse("");
        return recommended()
                .map(firing -> firing.message() + basis)
                .orElse(study.options().isPresent() ? texts().say("prices.no-recommendation") : "");
    }

    public List<Worksheet.Section> balance() {
        Ledger ledger = study.ledger();
        if (!ledger.hasAmounts()) {
            return List.of(
                    new Worksheet.Section(texts().say("prices.balance"), words.position(ledger), List.of(), List.of()));
        }
        BigDecimal differentials = ledger.account(product -> true).differentials();
        double scale = balanceScale();
        return List.of(new Worksheet.Section(
                texts().say("prices.balance") + words.unit(scale),
                words.position(ledger) + " "
                        + texts().say(
                                        "prices.benefit." + (differentials.signum() + 1),
                                        ledger.period().from(),
                                        words.exact(differentials.abs())),
                List.of(balanceChart(scale)),
                List.of(printed(
                        PriceTables.accounts(ledger, new DateRange(LocalDate.MIN, study.asOf()), words::label)))));
    }

    private double balanceScale() {
        return PriceWording.scaleFor(study.ledger().entries().stream()
                .mapToDouble(entry -> Math.abs(entry.balance().doubleValue()))
                .max()
                .orElse(0));
    }

    /** The past month by month, and the outlook as a fan. */
    private Chart balanceChart(double scale) {
        Ledger ledger = study.ledger();
        Optional<Prediction> ahead = study.outlook().map(BalanceOutlook::balance);
        YearMonth last = ledger.lastMonth();
        int past =
                (int) ChronoUnit.MONTHS.between(YearMonth.from(ledger.period().from()), last);
        ToDoubleFunction<Integer> known = month -> month > 0
                ? Double.NaN
                : (month == 0
                                        ? ledger.balance()
                                        : ledger.account(
                                                        product -> true,
                                                        new DateRange(
                                                                LocalDate.MIN,
                                                                last.plusMonths(month)
                                                                        .atEndOfMonth()))
                                                .closing())
                                .doubleValue()
                        / scale;
        Function<Function<Prediction, double[]>, ToDoubleFunction<Integer>> fan = part -> month -> ahead.filter(
                        unused -> month >= 0)
                .map(prediction -> month == 0 ? known.applyAsDouble(0) : part.apply(prediction)[month - 1] / scale)
                .orElse(Double.NaN);
        return Chart.overDates(
                        IntStream.rangeClosed(
                                        -past, ahead.map(Prediction::horizon).orElse(0))
                                .boxed()
                                .toList(),
                        month -> last.plusMonths(month).atDay(1))
                .band(
                        texts().say("legend.interval95"),
                        Style.WIDE_BAND,
                        fan.apply(Prediction::low95),
                        fan.apply(Prediction::high95))
                .band(
                        texts().say("legend.interval80"),
                        Style.NARROW_BAND,
                        fan.apply(Prediction::low80),
                        fan.apply(Prediction::high80))
                .add(texts().say("legend.balance"), Style.MAIN, known)
                .add(texts().say("legend.forecast"), Style.REFERENCE, fan.apply(Prediction::estimate))
                .add(
                        texts().say("legend.debt-limit"),
                        Style.LIMIT,
                        month -> -study.assumed().debtLimit() / scale)
                .fromZero()
                .build();
    }

    public List<Waterfall> waterfalls() {
        return study.ledger().products().stream()
                .flatMap(product -> Waterfall.of(study.ledger().latest(product), words).stream())
                .toList();
    }

    /** What follows the waterfalls. */
    public List<Worksheet.Section> analysis() {
        return Stream.of(
                        splits().stream(),
                        Stream.of(outlook()),
                        new PolicyPages(study, words).sections().stream(),
                        Stream.of(years()))
                .flatMap(sections -> sections)
                .toList();
    }

    /** Since the last shipment of a year or more before, or else the first. */
    private Optional<Worksheet.Section> splits() {
        List<Split> splits = study.ledger().products().stream()
                .flatMap(product -> {
                    List<Shipment> own = study.ledger().general(product);
                    Shipment now = own.get(own.size() - 1);
                    Shipment then = own.stream()
                            .filter(each -> !each.date().isAfter(now.date().minusYears(1)))
                            .reduce((earlier, later) -> later)
                            .orElse(own.get(0));
                    return now
                            .buildUp()
                            .flatMap(lines -> then.buildUp().map(before -> new Split(then, now, lines.since(before))))
                            .stream();
                })
                .toList();
        ResultTable table = ResultTable.of("splits", splits)
                .column("product", split -> words.label(split.now))
                .column("from", split -> split.then.date())
                .number("world", 2, split -> split.change.world())
                .number("exchange", 2, split -> split.change.exchange())
                .number("taxes_margins", 2, split -> split.change.taxesAndMargins())
                .number(
                        "total_change",
                        2,
                        split -> split.change.world() + split.change.exchange() + split.change.taxesAndMargins())
                .build();
        return Optional.of(new Worksheet.Section(texts().say("prices.split"), "", List.of(), List.of(printed(table))))
                .filter(unused -> !splits.isEmpty());
    }

    private Worksheet.Section outlook() {
        String text = study.forecasts().isEmpty()
                ? texts().say("prices.outlook.none")
                : texts().say("prices.outlook.text")
                        + study.outlook()
                                .map(paths -> " " + balanceAhead(paths))
                                .orElse("");
        return new Worksheet.Section(
                texts().say("prices.outlook"),
                text,
                List.of(),
                study.monthly().stream().map(this::differentials).toList(),
                List.of());
    }

    private String balanceAhead(BalanceOutlook paths) {
        Prediction balance = paths.balance();
        int end = balance.horizon() - 1;
        String forecast = texts().say(
                        "prices.outlook.balance",
                        balance.horizon(),
                        words.rounded(balance.estimate()[end]),
                        words.rounded(balance.low80()[end]),
                        words.rounded(balance.high80()[end]));
        double limit = study.assumed().debtLimit();
        if (Double.isNaN(limit)) {
            return forecast;
        }
        String chance = texts().chance(paths.chanceOfOwing(limit, balance.horizon()));
        return forecast + " " + texts().say("prices.outlook.chance", chance);
    }

    private Worksheet.Panel differentials(MonthlySeries series) {
        Optional<PriceStudy.Forecast> forecast = study.forecasts().stream()
                .filter(each -> each.series().product().equals(series.product()))
                .findFirst();
        List<MonthlySeries.Row> months = series.months();
        int n = months.size();
        Function<Function<Prediction, double[]>, ToDoubleFunction<Integer>> fan =
                part -> t -> forecast.filter(unused -> t >= n - 1)
                        .map(each -> t == n - 1 ? series.last().differential() : part.apply(each.differential())[t - n])
                        .orElse(Double.NaN);
        Chart chart = Chart.overDates(
                        IntStream.range(
                                        forecast.isEmpty() ? 0 : Math.max(0, n - MONTHS_SHOWN),
                                        n
                                                + forecast.map(each -> each.differential()
                                                                .horizon())
                                                        .orElse(0))
                                .boxed()
                                .toList(),
                        t -> months.get(0).month().plusMonths(t).atDay(1))
                .band("", Style.WIDE_BAND, fan.apply(Prediction::low95), fan.apply(Prediction::high95))
                .band("", Style.NARROW_BAND, fan.apply(Prediction::low80), fan.apply(Prediction::high80))
                .add("", Style.THIN, t -> t < n ? months.get(t).differential() : Double.NaN)
                .add(
                        "",
                        Style.POINTS,
                        t -> t < n && !months.get(t).interpolated()
                                ? months.get(t).differential()
                                : Double.NaN)
                .add("", Style.REFERENCE, fan.apply(Prediction::estimate))
                .fromZero()
                .build();
        return new Worksheet.Panel(
                words.label(series.product())
                        + forecast.map(each -> ": " + each.model()).orElse(""),
                chart);
    }

    private Worksheet.Section years() {
        int first = study.ledger().period().to().getYear() - YEARS_TABLED;
        ResultTable table = PriceTables.yearly(
                YearlyFigures.of(study.ledger()).stream()
                        .filter(year -> year.year() > first)
                        .toList(),
                words::label);
        return new Worksheet.Section(
                texts().say("prices.years"),
                texts().say("prices.years.text"),
                List.of(),
                List.of(printed(table.withoutEmptyColumns())));
    }

    private Worksheet.Printed printed(ResultTable table) {
        return Worksheet.Printed.of(table, texts());
    }
}
