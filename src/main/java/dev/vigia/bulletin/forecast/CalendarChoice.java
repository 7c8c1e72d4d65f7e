package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.NamedFiles;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.forecast.calendar.HolidayEffects;
import dev.vigia.forecast.calendar.MonthEffects;
import dev.vigia.input.Typed;
import dev.vigia.option.OptionValues;
import dev.vigia.series.HolidayCalendar;
import java.util.Optional;
import java.util.Set;

/**
 * The calendar that a forecast or a seasonal adjustment allows for.
 *
 * @param holidays says which days are working days
 * @param eachHoliday whether each holiday is to have an effect on a daily series
 * @param monthEffects the effects on a monthly or quarterly series
 */
public record CalendarChoice(HolidayCalendar holidays, boolean eachHoliday, Set<MonthEffects.Kind> monthEffects) {

    /**
     * In a report, the holidays may also be yes for the workspace's calendar, or no. NO in capitals is Norway.
     *
     * @param usual the workspace's calendar for a report, and none for a command
     */
    public static CalendarChoice of(OptionValues values, NamedFiles files, HolidayCalendar usual) {
        Optional<HolidayCalendar> holidays = values.find(IndicatorOptions.HOLIDAYS, text -> {
                    if (files.isCommand() || text.equals("NO") || !text.matches("(?i)true|false|yes|no")) {
                        return Optional.of(files.holidays(text));
                    }
                    return Typed.flag(text) ? Optional.of(usual) : Optional.<HolidayCalendar>empty();
                })
                .flatMap(calendar -> calendar);
        Set<MonthEffects.Kind> effects = Set.copyOf(values.all(IndicatorOptions.CALENDAR));
        return new CalendarChoice(
                holidays.orElse(values.has(IndicatorOptions.HOLIDAYS) ? HolidayCalendar.NONE : usual),
                holidays.isPresent() && effects.isEmpty(),
                effects);
    }

    /**
     * Estimates the effects that were chosen, and continues them for {@code horizon} steps.
     *
     * @throws dev.vigia.InputException if they do not suit the series
     */
    CalendarEffects effectsOn(Indicator series, int horizon) {
        if (!monthEffects.isEmpty()) {
            return MonthEffects.of(series, monthEffects, holidays, horizon);
        }
        return eachHoliday
                ? HolidayEffects.of(series, holidays, horizon)
                : CalendarEffects.none(series.history(), horizon);
    }
}
