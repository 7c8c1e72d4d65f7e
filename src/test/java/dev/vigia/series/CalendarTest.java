package dev.vigia.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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

    @Test
    void aWeekWithADayMissingIsMissing() {
        TimeSeries weeks = new TimeSeries(LocalDate.of(2020, 12, 27), Frequency.DAILY, 9, 1, 2, 3, 4, 5, 6, 7).byWeek();
        assertThat(weeks.value(0)).isNaN();
        assertThat(weeks.valueOn(LocalDate.of(2020, 12, 28))).isEqualTo(28);
    }
}
