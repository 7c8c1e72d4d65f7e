package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Timeline;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.render.Texts;
import java.time.LocalDate;
import java.time.YearMonth;

/** Names the steps and periods of a series in one language. */
record PeriodWords(Timeline timeline, Texts texts) {

    String step(int step) {
        if (!(timeline instanceof Timeline.Dated dates)) {
            return timeline.label(step).toString();
        }
        LocalDate date = dates.date(step);
        return switch (dates.frequency()) {
            case DAILY, WEEKLY -> texts.date(date, "medium");
            case MONTHLY -> texts.date(date, "month-year");
            case QUARTERLY -> partOfYear(date, 3, "period.quarter");
            case HALF_YEARLY -> partOfYear(date, 6, "period.half-year");
            case YEARLY -> texts.date(date, "year");
        };
    }

    /** A period that is dated by neither the first nor the last month of a calendar one keeps the name of its month. */
    private String partOfYear(LocalDate date, int months, String key) {
        return date.getMonthValue() % months > 1
                ? texts.date(date, "month-year")
                : texts.say(key, (date.getMonthValue() - 1) / months + 1, texts.date(date, "year"));
    }

    String steps(int first, int last) {
        return first == last ? step(first) : texts.say("period.range", step(first), step(last));
    }

    String total(TotalPeriod period) {
        String name = period.name();
        return switch (period.span()) {
            case YEAR -> name;
            case QUARTER -> texts.say("period.quarter", name.substring(name.length() - 1), name.substring(0, 4));
            case MONTH -> texts.date(YearMonth.parse(name).atDay(1), "month-year");
            case NEXT_12_MONTHS, HORIZON ->
                steps(period.steps().first(), period.steps().last());
        };
    }
}
