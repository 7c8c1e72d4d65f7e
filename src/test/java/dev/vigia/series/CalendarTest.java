package dev.vigia.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.input.CountryHolidays;
import dev.vigia.input.HolidayFile;
import dev.vigia.input.Source;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {
    @ParameterizedTest
    @CsvSource({"2008-03-23", "2011-04-24", "2024-03-31", "2038-04-25", "1981-04-19"})
    void findsEaster(LocalDate easter) {
        assertThat(HolidayCalendar.easter(easter.getYear())).isEqualTo(easter);
    }

    @ParameterizedTest
    @CsvSource({
        "2012-06-07,true",
        "2013-05-30,false",
        "2016-05-26,true",
        "2014-12-01,false",
        "2021-04-02,true",
        "2021-02-16,false"
    })
    void portugalSuspendedFourHolidaysFrom2013To2015(LocalDate date, boolean holiday) {
        assertThat(Workspace.DEFAULTS.holidays("PT").isHoliday(date)).isEqualTo(holiday);
    }

    @Test
    void theWorkingDayBeforeSkipsChristmasAndTheWeekend() {
        assertThat(Workspace.DEFAULTS.holidays("pt").previousWorkingDay(LocalDate.of(2020, 12, 28)))
                .isEqualTo("2020-12-24");
    }

    @Test
    void aBareListOfDatesIsACalendar() {
        HolidayCalendar calendar = HolidayFile.read(Source.ofBytes("list", "01/02/2021\n25/12/2021\n".getBytes(UTF_8)));
        assertThat(Stream.of("2021-02-01", "2021-12-25", "2021-01-02")
                        .map(LocalDate::parse)
                        .map(calendar::isHoliday))
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-11-28,Thanksgiving Day",
        "2021-05-31,Memorial Day",
        "2020-07-04,Independence Day",
        "2020-07-03,Independence Day (observed)",
        "2021-12-31,New Year's Day (observed)",
        "2022-12-26,Christmas Day (observed)",
        "2020-06-19,"
    })
    void aCalendarNamesItsHolidaysAndMovesThemFromWeekends(LocalDate date, String name) {
        HolidayCalendar calendar = Workspace.DEFAULTS.holidays("US");
        assertThat(calendar.name(date).orElse(null)).isEqualTo(name);
        assertThat(calendar.isHoliday(date)).isEqualTo(name != null);
    }

    @ParameterizedTest
    @CsvSource({
        "de,2024-10-03,true",
        "DE,2024-01-06,false",
        "DE-BY,2024-01-06,true",
        "PE,2021-07-28,true",
        "GB-ENG,2021-12-28,true",
        "SE,2020-06-10,false"
    })
    void knowsTheHolidaysOfOtherCountries(String code, LocalDate date, boolean holiday) {
        assertThat(CountryHolidays.find(code).orElseThrow().isHoliday(date)).isEqualTo(holiday);
    }

    @Test
    void anUnknownPlaceGetsNoOtherPlacesHolidays() {
        assertThat(CountryHolidays.find("ZZ")).isEmpty();
        assertThatThrownBy(() -> CountryHolidays.find("DE-BAY")).hasMessageContaining("Did you mean \"BY\"");
    }

    @Test
    void aWeekWithADayMissingIsMissing() {
        TimeSeries weeks = new TimeSeries(LocalDate.of(2020, 12, 27), Frequency.DAILY, 9, 1, 2, 3, 4, 5, 6, 7).byWeek();
        assertThat(weeks.value(0)).isNaN();
        assertThat(weeks.valueOn(LocalDate.of(2020, 12, 28))).isEqualTo(28);
    }
}
