package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.Names;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.render.ResultTable;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One stratum's excess over a year, or over a longer span.
 *
 * @param year the year; empty for the whole span
 * @param missing the periods inside the span that have no count; they are in neither the deaths nor the expected deaths
 * @param least the lower end of the 95% interval of the deaths
 * @param people the population in the middle of the span, or NaN if it is not known
 * @param baseline the baseline that gave the expected deaths
 */
public record ExcessSum(
        Stratum stratum,
        Optional<Integer> year,
        Episode sum,
        int missing,
        double least,
        double people,
        Baseline baseline) {

    /** Returns the sum of each year of an assessment and, if there are several, of all of them. */
    public static List<ExcessSum> of(Assessment assessment, Population population) {
        Map<Integer, List<AssessedDay>> years = assessment.days().stream()
                .collect(Collectors.groupingBy(
                        day -> yearOf(day.date(), assessment.frequency()), TreeMap::new, Collectors.toList()));
        List<ExcessSum> sums = new ArrayList<>();
        years.forEach((year, days) -> sums.add(of(assessment, Optional.of(year), days, population)));
        if (years.size() > 1) {
            sums.add(of(assessment, Optional.empty(), assessment.days(), population));
        }
        return sums;
    }

    private static ExcessSum of(
            Assessment assessment, Optional<Integer> year, List<AssessedDay> days, Population population) {
        AssessedDay first = days.get(0);
        AssessedDay last = days.get(days.size() - 1);
        DateRange starts = new DateRange(first.date(), last.date());
        Episode sum = assessment.sum(starts).orElseThrow();
        return new ExcessSum(
                assessment.stratum(),
                year,
                sum,
                last.period() - first.period() + 1 - days.size(),
                assessment
                        .deaths(starts)
                        .flatMap(deaths -> deaths.interval(0.95))
                        .map(DayEstimate.Interval::low)
                        .orElse(sum.deaths()),
                population
                        .on(
                                assessment.stratum(),
                                first.date().plusDays(sum.period().days() / 2))
                        .orElse(Double.NaN),
                assessment.baseline());
    }

    /** A week belongs to the year that has most of its days, as in the ISO calendar. */
    public static int yearOf(LocalDate start, Frequency frequency) {
        return start.plusDays(frequency == Frequency.WEEKLY ? 3 : 0).getYear();
    }

    /** Returns the first day of the first period of {@code year}. */
    public static LocalDate startOf(int year, Periods periods) {
        return periods.holding(LocalDate.of(year, 1, periods.frequency() == Frequency.WEEKLY ? 4 : 1))
                .from();
    }

    /** Returns the sum with only its expected deaths, which say nothing of the count. */
    public ExcessSum withheld() {
        return new ExcessSum(
                stratum,
                year,
                new Episode(sum.period(), false, Double.NaN, sum.expected(), Double.NaN),
                missing,
                Double.NaN,
                people,
                baseline);
    }

    public static ResultTable table(String name, List<ExcessSum> sums, Function<Stratum, String> names) {
        return ResultTable.of(name, sums)
                .column("stratum", row -> names.apply(row.stratum))
                .column("period", row -> row.year.map(String::valueOf).orElse("all"))
                .column("from", row -> row.sum.period().from())
                .column("to", row -> row.sum.period().to())
                .number("deaths", 0, row -> row.sum.deaths())
                .number("expected", 0, row -> row.sum.expected())
                .number("excess", 0, row -> row.sum.excess())
                .number("lo95", 0, row -> row.sum.low())
                .number("hi95", 0, row -> row.sum.high())
                .number("percent", 1, row -> row.sum.percent().value())
                .number("percent_lo95", 1, row -> row.sum.percent().low())
                .number("percent_hi95", 1, row -> row.sum.percent().high())
                .number("per_100k", 1, row -> row.sum.per100k(row.people).value())
                .number("per_100k_lo95", 1, row -> row.sum.per100k(row.people).low())
                .number("per_100k_hi95", 1, row -> row.sum.per100k(row.people).high())
                .column("missing", ExcessSum::missing)
                .column("baseline", row -> Names.of(row.baseline.method()))
                .build();
    }
}
