package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The steps over which a total is taken.
 *
 * @param name such as "2023", "2023/24", "2023-Q1", "2023-05", "next-12-months" or "horizon"
 * @param stepsAYear the steps between this period and the same one a year before; 0 if that is not a whole number
 */
public record TotalPeriod(String name, Span span, Period.Steps steps, int stepsAYear) {
    private static final Pattern NAME = Pattern.compile("(\\d{4})(?:(/\\d\\d)|-Q([1-4])|-(0[1-9]|1[0-2]))?");

    /** A kind of total. */
    public enum Span {
        YEAR(12),
        QUARTER(3),
        MONTH(1),
        NEXT_12_MONTHS(12),
        /** All the steps that are forecast, which is the only total of a series without dates. */
        HORIZON(0);

        private final int months;

        Span(int months) {
            this.months = months;
        }
    }

    /**
     * The end of a series, from which totals look ahead.
     *
     * @param size the number of steps that are known
     * @param yearStart the month in which a year starts, from 1 to 12
     */
    public record Origin(Timeline timeline, int size, int horizon, int yearStart) {

        /**
         * Returns each period of a kind that the horizon reaches into. The last may end after the horizon does.
         *
         * @throws InputException if the steps have no dates, or are longer than such a period
         */
        public List<TotalPeriod> periods(Span span) {
            if (span == Span.HORIZON) {
                return List.of(new TotalPeriod(Names.of(span), span, new Period.Steps(size, size + horizon - 1), 0));
            }
            Timeline.Dated dates = dates(span);
            LocalDate next = dates.date(size);
            if (span == Span.NEXT_12_MONTHS) {
                return List.of(starting(dates.monthEnds() ? next.withDayOfMonth(1) : next, span));
            }
            int offset = Math.floorMod(next.getMonthValue() - (span == Span.YEAR ? yearStart : 1), span.months);
            return Stream.iterate(
                            next.withDayOfMonth(1).minusMonths(offset),
                            start -> !start.isAfter(dates.date(size + horizon - 1)),
                            start -> start.plusMonths(span.months))
                    .map(start -> starting(start, span))
                    .toList();
        }

        /**
         * Returns the period of this name, or each period of the kind that it names. One that is over is left out.
         *
         * @throws InputException if the text names neither, or the series has no such periods
         */
        public List<TotalPeriod> named(String name) {
            Matcher parts = NAME.matcher(name.toUpperCase(Locale.ROOT));
            if (!parts.matches()) {
                return periods(Names.choose(Span.class, name, "period of a total"));
            }
            Span span = parts.group(3) != null ? Span.QUARTER : parts.group(4) != null ? Span.MONTH : Span.YEAR;
            int month =
                    switch (span) {
                        case QUARTER -> 3 * Integer.parseInt(parts.group(3)) - 2;
                        case MONTH -> Integer.parseInt(parts.group(4));
                        default -> yearStart;
                    };
            TotalPeriod period = starting(LocalDate.of(Integer.parseInt(parts.group(1)), month, 1), span);
            if (!period.name.equalsIgnoreCase(name)) {
                throw InputException.of("error.no-such-fiscal-year", name, yearStart, period.name);
            }
            return period.steps.last() < size ? List.of() : List.of(period);
        }

        private TotalPeriod starting(LocalDate start, Span span) {
            Timeline.Dated dates = dates(span);
            String name =
                    switch (span) {
                        case YEAR ->
                            start.getYear()
                                    + (yearStart == 1
                                            ? ""
                                            : "/"
                                                    + Integer.toString(start.getYear() + 1)
                                                            .substring(2));
                        case QUARTER -> start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR);
                        case MONTH -> YearMonth.from(start).toString();
                        case NEXT_12_MONTHS, HORIZON -> Names.of(span);
                    };
            LocalDate end = start.plusMonths(span.months).minusDays(1);
            return new TotalPeriod(
                    name,
                    span,
                    Period.of(name, start, end).on(dates),
                    dates.yearlyCycle() > 0 ? 0 : dates.usualSeason());
        }

        private Timeline.Dated dates(Span span) {
            if (timeline instanceof Timeline.Dated dates
                    && (dates.yearlyCycle() > 0 || 12 / dates.usualSeason() <= span.months)) {
                return dates;
            }
            throw InputException.of("error.steps-cannot-be-totalled", span);
        }
    }

    /** Returns whether {@code name} has the form of a period or of a kind of total. */
    public static boolean isName(String name) {
        return NAME.matcher(name.toUpperCase(Locale.ROOT)).matches()
                || Stream.of(Span.values()).anyMatch(span -> Names.same(Names.of(span), name));
    }
}
