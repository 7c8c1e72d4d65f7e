package dev.vigia.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which days are public holidays. Working days are Monday to Friday, less the holidays. */
public final class HolidayCalendar {
    public static final HolidayCalendar NONE = new HolidayCalendar(List.of());

    private final Set<LocalDate> holidays;
    private final Map<LocalDate, String> names;

    /** Makes a calendar whose holidays have no names. */
    public HolidayCalendar(Collection<LocalDate> holidays) {
        this(holidays, Map.of());
    }

    private HolidayCalendar(Collection<LocalDate> holidays, Map<LocalDate, String> names) {
        this.holidays = new HashSet<>(holidays);
        this.names = new HashMap<>(names);
    }

    /** Returns a calendar of these days. An empty text stands for a holiday without a name. */
    public static HolidayCalendar named(Map<LocalDate, String> holidays) {
        return new HolidayCalendar(holidays.keySet(), holidays);
    }

    /** Returns the name of the holiday on {@code date}, which is the same in every year, if it has one. */
    public Optional<String> name(LocalDate date) {
        return Optional.ofNullable(names.get(date)).filter(name -> !name.isEmpty());
    }

    public boolean isHoliday(LocalDate date) {
        return holidays.contains(date);
    }

    public boolean isWorkingDay(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !isHoliday(date);
    }

    public LocalDate previousWorkingDay(LocalDate date) {
        LocalDate day = date.minusDays(1);
        while (!isWorkingDay(day)) {
            day = day.minusDays(1);
        }
        return day;
    }

    /** Two calendars are equal if they have the same days, whatever the names. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HolidayCalendar that && holidays.equals(that.holidays);
    }

    @Override
    public int hashCode() {
        return holidays.hashCode();
    }

    /** Easter Sunday, by the anonymous Gregorian algorithm (Meeus, Astronomical Algorithms, chapter 8). */
    public static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int lunarShift = (century - (century + 8) / 25 + 1) / 3;
        int toFullMoon = (19 * golden + century - century / 4 - lunarShift + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - toFullMoon - year % 4) % 7;
        int correction = (golden + 11 * toFullMoon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(toFullMoon + toSunday - 7L * correction);
    }
}
