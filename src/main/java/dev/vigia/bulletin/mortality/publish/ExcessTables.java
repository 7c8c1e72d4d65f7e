package dev.vigia.bulletin.mortality.publish;

import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints sums of excess as the tables that a ministry publishes. */
public record ExcessTables(Texts texts, Function<Stratum, String> labels) {

    /** Returns a row for each span. */
    public Worksheet.Printed bySpan(List<ExcessSum> sums) {
        return table(sums, sum -> span(sum) + (sum.baseline().quality() == HistoryQuality.ADEQUATE ? "" : " *"));
    }

    /** Returns a row for each stratum. */
    public Worksheet.Printed byStratum(List<ExcessSum> sums) {
        return table(sums, sum -> labels.apply(sum.stratum()));
    }

    /** Names a whole year by its number, and any other span by its dates. */
    public String span(ExcessSum sum) {
        DateRange days = sum.sum().period();
        return sum.year()
                .filter(year -> days.days() >= 52 * 7 && days.to().isAfter(LocalDate.of(year, 12, 27)))
                .map(String::valueOf)
                .orElseGet(() -> MortalityWording.span(days, texts));
    }

    /** Returns the notes that the table of these sums needs, as one text. */
    public String notes(List<ExcessSum> sums) {
        return Stream.of(
                        sums.stream().anyMatch(sum -> sum.baseline().quality() != HistoryQuality.ADEQUATE)
                                ? texts.say("excess.doubtful")
                                : "",
                        sums.stream().anyMatch(sum -> sum.missing() > 0) ? texts.say("excess.missing") : "",
                        sums.stream().anyMatch(sum -> sum.baseline().modelsRates()) ? texts.say("baseline.rates") : "")
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private Worksheet.Printed table(List<ExcessSum> sums, Function<ExcessSum, String> name) {
        boolean rates = sums.stream().anyMatch(sum -> !Double.isNaN(sum.people()));
        List<String> headings = Stream.concat(
                        Stream.of(""),
                        Stream.of("deaths", "expected", "excess", "interval", "percent", "per_100k")
                                .limit(rates ? 6 : 5)
                                .map(key -> texts.say("column." + key)))
                .toList();
        return new Worksheet.Printed(
                headings,
                headings.stream().map(heading -> !heading.isEmpty()).toList(),
                sums.stream()
                        .map(row -> cells(name.apply(row), row).subList(0, headings.size()))
                        .toList());
    }

    private List<String> cells(String name, ExcessSum row) {
        Episode sum = row.sum();
        return List.of(
                name,
                texts.whole(sum.deaths()),
                texts.whole(sum.expected()),
                texts.signed(sum.excess(), 0),
                Double.isNaN(sum.deaths()) ? Texts.NO_FIGURE : texts.say("between", sum.low(), sum.high()),
                withInterval(sum.percent(), 1, "%"),
                withInterval(sum.per100k(row.people()), 0, ""));
    }

    private String withInterval(Episode.Estimate figure, int decimals, String unit) {
        int shown = Math.abs(figure.high() - figure.low()) < 10 ? 1 : Math.abs(figure.value()) >= 100 ? 0 : decimals;
        return Double.isNaN(figure.value())
                ? Texts.NO_FIGURE
                : texts.signed(figure.value(), shown) + unit + " ("
                        + texts.say("between", texts.number(figure.low(), shown), texts.number(figure.high(), shown))
                        + ")";
    }
}
