package dev.vigia.input;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The public holidays of the countries that Jollyday knows, by ISO 3166 code: "DE", or "DE-BY" for a subdivision. */
public final class CountryHolidays {
    /** Java's Islamic calendar, on which some countries' holidays depend, ends in 2174. */
    private static final int LAST_YEAR = 2170;

    private static final Map<String, HolidayCalendar> WHOLE_CALENDARS = new ConcurrentHashMap<>();

    private CountryHolidays() {}

    /** Returns the countries' codes, in order. The calendars of stock exchanges are left out. */
    public static List<String> codes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .filter(code -> code.length() == 2)
                .map(code -> code.toUpperCase(Locale.ROOT))
                .sorted()
                .toList();
    }

    /** Returns what a language calls the country, or {@code code} itself if that is not a country's code. */
    public static String name(String code, Language language) {
        return code.matches("[A-Z]{2}")
                ? new Locale.Builder().setRegion(code).build().getDisplayCountry(language.locale())
                : code;
    }

    /** Returns the code of the country that one of the languages calls {@code typed}. */
    public static Optional<String> codeOf(String typed, Languages languages) {
        return Arrays.stream(Locale.getISOCountries())
                .filter(code -> languages.all().stream().anyMatch(language -> Names.same(name(code, language), typed)))
                .findFirst();
    }

    /**
     * Returns the calendar from 1950 to 2170, or nothing if the code is not that of a known country.
     *
     * @throws InputException if the country is known and the subdivision is not
     */
    public static Optional<HolidayCalendar> find(String code) {
        String known = code.toUpperCase(Locale.ROOT);
        return known.matches("[A-Z]{2}(-\\w+)*") && codes().contains(known.substring(0, 2))
                ? Optional.of(WHOLE_CALENDARS.computeIfAbsent(known, key -> of(key, HolidayFile.FIRST_YEAR, LAST_YEAR)))
                : Optional.empty();
    }

    /** Returns the holidays of a few years, for one of the {@link #codes}. */
    public static HolidayCalendar of(String code, int firstYear, int lastYear) {
        String[] parts = code.toLowerCase(Locale.ROOT).split("-", -1);
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
        String[] subdivision = Arrays.copyOfRange(parts, 1, parts.length);
        requireKnown(code, manager.getCalendarHierarchy(), subdivision);
        Map<LocalDate, String> days = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (int year = Math.max(firstYear, HolidayFile.FIRST_YEAR); year <= Math.min(lastYear, LAST_YEAR); year++) {
            for (Holiday holiday : manager.getHolidays(Year.of(year), subdivision)) {
                if (holiday.getType() != HolidayType.OBSERVANCE) {
                    String name = names.computeIfAbsent(
                            holiday.getPropertiesKey(), key -> holiday.getDescription(Locale.ROOT));
                    // Two holidays can fall on one day, and the library returns them in no fixed order.
                    days.merge(holiday.getActualDate(), name, CountryHolidays::firstName);
                    days.merge(holiday.getDate(), name + HolidayFile.OBSERVED, CountryHolidays::firstName);
                }
            }
        }
        return HolidayCalendar.named(days);
    }

    /** Prefers a holiday on its own day to one that was moved there, and then goes by the alphabet. */
    private static String firstName(String one, String other) {
        if (one.endsWith(HolidayFile.OBSERVED) != other.endsWith(HolidayFile.OBSERVED)) {
            return one.endsWith(HolidayFile.OBSERVED) ? other : one;
        }
        return one.compareTo(other) <= 0 ? one : other;
    }

    /** Jollyday would give the whole country's holidays for a misspelt subdivision, and say nothing. */
    private static void requireKnown(String code, CalendarHierarchy country, String[] subdivision) {
        CalendarHierarchy whole = country;
        for (String part : subdivision) {
            CalendarHierarchy next = whole.getChildren().get(part);
            if (next == null) {
                TreeSet<String> known = new TreeSet<>();
                whole.getChildren().keySet().forEach(key -> known.add(key.toUpperCase(Locale.ROOT)));
                throw known.isEmpty()
                        ? InputException.of("error.no-subdivisions", code)
                        : InputException.of("error.unknown-subdivision", code, Names.choices(part, known));
            }
            whole = next;
        }
    }
}
