package dev.vigia.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.input.CountryHolidays;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HolidaySuggestionTest {
    private static final DateRange YEARS = new DateRange(LocalDate.of(2017, 1, 1), LocalDate.of(2019, 12, 31));

    /** An office that does a fifth of its work on its days off, and is closed by chance on one day in fifty. */
    private static TimeSeries work(HolidayCalendar calendar, long seed) {
        Random random = new Random(seed);
        return TimeSeries.daily(
                YEARS,
                date -> (calendar.isWorkingDay(date) && random.nextInt(50) > 0 ? 200 : 40)
                        * Math.exp(0.1 * random.nextGaussian()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PE", "SE", "JP"})
    void namesTheCountryWhoseHolidaysAreDips(String code) {
        assertThat(HolidaySuggestion.of(work(CountryHolidays.of(code, 2017, 2019), 1)))
                .contains(code);
    }

    @Test
    void findsPortugalInReportsThatArriveTheDayAfterRegistration() {
        HolidayCalendar portugal = Workspace.DEFAULTS.holidays("PT");
        Feed.Builder feed = new Feed.Builder();
        Random random = new Random(2);
        for (LocalDate death : YEARS.dates()) {
            LocalDate registered = Stream.iterate(death, day -> day.plusDays(1))
                    .filter(portugal::isWorkingDay)
                    .findFirst()
                    .orElseThrow();
            feed.add(Stratum.TOTAL, death, registered.plusDays(1), 280 + random.nextInt(40));
        }
        assertThat(HolidaySuggestion.of(feed.build())).contains("PT");
    }

    @Test
    void chanceSuggestsNothing() {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(HolidaySuggestion.of(work(HolidayCalendar.NONE, seed))).isEmpty();
        }
    }

    @Test
    void theHolidaysThatManyCountriesShareSuggestNoneOfThem() {
        HolidayCalendar common = new HolidayCalendar(Stream.of(2017, 2018, 2019)
                .flatMap(year -> Stream.of(
                        LocalDate.of(year, 1, 1),
                        HolidayCalendar.easter(year).minusDays(2),
                        LocalDate.of(year, 5, 1),
                        LocalDate.of(year, 12, 25)))
                .toList());
        assertThat(HolidaySuggestion.of(work(common, 3))).isEmpty();
    }
}
