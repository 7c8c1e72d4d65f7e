package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.calendar.CalendarEffects;
import dev.vigia.forecast.calendar.HolidayEffects;
import dev.vigia.forecast.calendar.MonthEffects;
import dev.vigia.input.Typed;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The calendar that a forecast or a seasonal adjustment allows for.
 *
 * @param holidays says which days are working days
 * @param eachHoliday whether each holiday is to have an effect on a daily series
 * @param monthEffects the effects on a monthly or quarterly series
 */
public record CalendarChoice(HolidayCalendar holidays, boolean eachHoliday, Set<MonthEffects.Kind> monthEffects) {

    /**
     * Reads the options of a command.
     *
     * @throws dev.vigia.InputException if an effect is not known
     */
    public static CalendarChoice of(Optional<HolidayCalendar> holidays, List<String> effects) {
        return new CalendarChoice(
                holidays.orElse(HolidayCalendar.NONE),
                holidays.isPresent() && effects.isEmpty(),
                effects.stream().map(CalendarChoice::effect).collect(Collectors.toUnmodifiableSet()));
    }

    /** Reads the keys of a report. The key "holidays" is yes for the workspace's calendar, or names another. */
    static CalendarChoice of(Settings settings, WorkspaceSettings shared) {
        Optional<HolidayCalendar> holidays = settings.value("holidays", text -> {
                    if (!text.matches("(?i)true|false|yes|no")) {
                        return Optional.of(shared.workspace().holidays(text));
                    }
                    return Optional.of(shared.holidays()).filter(unused -> Typed.flag(text));
                })
                .flatMap(calendar -> calendar);
        Set<MonthEffects.Kind> effects = Set.copyOf(settings.list("calendar", CalendarChoice::effect));
        return new CalendarChoice(
                holidays.orElse(settings.text("holidays").isPresent() ? HolidayCalendar.NONE : shared.holidays()),
                holidays.isPresent() && effects.isEmpty(),
                effects);
    }

    private static MonthEffects.Kind effect(String text) {
        return Names.choose(MonthEffects.Kind.class, text, "calendar effect");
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
