package dev.vigia.bulletin.prices;

import dev.vigia.forecast.Prediction;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Shipment;
import dev.vigia.render.Chart;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The balance in the ministry's brief: its past and its outlook, and the account that adds up to it. */
record BalancePages(PriceStudy study, PriceWording words) {
    /** A month's end, with its step in the outlook; the step is negative for the past. */
    private record MonthEnd(LocalDate day, int step, double balance) {}

    private Texts texts() {
        return words.texts();
    }

    List<Worksheet.Section> sections() {
        Ledger ledger = study.ledger();
        if (!ledger.hasAmounts()) {
            return List.of(
                    new Worksheet.Section(texts().say("prices.balance"), words.position(), List.of(), List.of()));
        }
        BigDecimal differentials = ledger.account(product -> true).differentials();
        BigDecimal provisional = ledger.provisional();
        return List.of(
                new Worksheet.Section(
                        title(),
                        Stream.of(
                                        words.position(),
                                        ledger.shipments().stream().anyMatch(Shipment::provisional)
                                                ? texts().say(
                                                                provisional.signum() > 0
                                                                        ? "prices.provisional.credit"
                                                                        : "prices.provisional.debt",
                                                                words.rounded(provisional
                                                                        .abs()
                                                                        .doubleValue()))
                                                : "",
                                        study.outlook().map(this::range).orElse(""))
                                .filter(sentence -> !sentence.isEmpty())
                                .collect(Collectors.joining(" ")),
                        List.of(chart()),
                        List.of()),
                new Worksheet.Section(
                        texts().say("prices.account") + words.unit(1),
                        texts().say(
                                        "prices.benefit." + (differentials.signum() + 1),
                                        ledger.period().from(),
                                        words.exact(differentials.abs())),
                        List.of(),
                        List.of(account())));
    }

    String title() {
        return texts().say("prices.balance") + words.unit(scale());
    }

    private String range(Outlook outlook) {
        int last = outlook.months() - 1;
        return texts().say(
                        "prices.outlook.range",
                        words.month(outlook.endOf(last)),
                        words.estimate(outlook.balance().low80()[last]),
                        words.estimate(outlook.balance().high80()[last]));
    }

    private Worksheet.Printed account() {
        Ledger ledger = study.ledger();
        Ledger.Account all = ledger.account(product -> true);
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, BigDecimal> add = (label, amount) -> rows.add(List.of(label, texts().number(amount, 2)));
        if (!ledger.opening().isEmpty()) {
            add.accept(texts().say("column.opening"), all.opening());
        }
        ledger.products()
                .forEach(product -> add.accept(
                        texts().say("prices.account.differentials", words.label(product)),
                        ledger.account(product::equals).differentials()));
        if (!ledger.settlements().isEmpty()) {
            add.accept(texts().say("prices.account.payments"), all.settlements());
        }
        add.accept("= " + texts().say("legend.balance"), all.closing());
        return PriceWording.printed(
                List.of(texts().say("prices.account.entry"), texts().say("column.amount")), 1, rows);
    }

    private double scale() {
        return PriceWording.scaleFor(monthEnds().stream()
                .mapToDouble(month -> Math.abs(month.balance))
                .max()
                .orElse(0));
    }

    private List<MonthEnd> monthEnds() {
        Ledger ledger = study.ledger();
        YearMonth last =
                study.outlook().map(outlook -> outlook.first().minusMonths(1)).orElse(YearMonth.from(ledger.lastDay()));
        NavigableMap<YearMonth, BigDecimal> running = new TreeMap<>();
        Movement.of(ledger)
                .forEach(movement -> running.put(
                        Collections.min(List.of(YearMonth.from(movement.date()), last)), movement.balance()));
        List<MonthEnd> months = new ArrayList<>();
        for (YearMonth month = running.firstKey(); !month.isAfter(last); month = month.plusMonths(1)) {
            months.add(new MonthEnd(
                    month.atEndOfMonth(),
                    (int) ChronoUnit.MONTHS.between(last, month) - 1,
                    running.floorEntry(month).getValue().doubleValue()));
        }
        study.outlook()
                .ifPresent(outlook -> IntStream.range(0, outlook.months())
                        .forEach(step -> months.add(new MonthEnd(
                                outlook.endOf(step), step, outlook.balance().estimate()[step]))));
        return months;
    }

    /** Draws the past month by month, and the outlook as a fan. */
    Chart chart() {
        double scale = scale();
        BiFunction<Optional<Outlook>, Function<Prediction, double[]>, ToDoubleFunction<MonthEnd>> fan =
                (outlook, part) -> month -> outlook.filter(unused -> month.step >= -1)
                        .map(ahead ->
                                (month.step < 0 ? month.balance : part.apply(ahead.balance())[month.step]) / scale)
                        .orElse(Double.NaN);
        Optional<Outlook> outlook = study.outlook();
        Optional<Outlook> recommended = study.recommended()
                .filter(course -> course.policy() != study.data().plans().inForce())
                .flatMap(Course::outlook);
        return Chart.overDates(monthEnds(), MonthEnd::day)
                .band(
                        texts().say("prices.legend.range", "95%"),
                        Chart.Style.WIDE_BAND,
                        fan.apply(outlook, Prediction::low95),
                        fan.apply(outlook, Prediction::high95))
                .band(
                        texts().say("prices.legend.range", "80%"),
                        Chart.Style.NARROW_BAND,
                        fan.apply(outlook, Prediction::low80),
                        fan.apply(outlook, Prediction::high80))
                .add(
                        texts().say("legend.balance"),
                        Chart.Style.MAIN,
                        month -> month.step < 0 ? month.balance / scale : Double.NaN)
                .add(
                        texts().say("prices.legend.unchanged"),
                        Chart.Style.REFERENCE,
                        fan.apply(outlook, Prediction::estimate))
                .add(texts().say("prices.recommended"), Chart.Style.THIN, fan.apply(recommended, Prediction::estimate))
                .add(
                        texts().say("legend.debt-limit"),
                        Chart.Style.LIMIT,
                        month -> -study.assumed().debtLimit() / scale)
                .fromZero()
                .build();
    }
}
