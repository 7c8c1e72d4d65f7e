package dev.vigia.input.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vigia.input.Source;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.HeatPeriods;
import dev.vigia.series.DateRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MortalityReaderTest {
    @TempDir
    Path folder;

    private Path write(String name, String... lines) throws IOException {
        return Files.writeString(folder.resolve(name), String.join("\n", lines));
    }

    private static int reported(MortalityInput input, String stratum, String event, String asOf) {
        Feed feed = input.feed();
        Stratum named = feed.strata().stream()
                .filter(each -> each.name().equals(stratum))
                .findFirst()
                .orElseThrow();
        return feed.triangle(named).reportedBy(Feed.day(LocalDate.parse(event)), Feed.day(LocalDate.parse(asOf)));
    }

    private static double[] series(MortalityInput input, String key) {
        return input.counts().entrySet().stream()
                .filter(entry -> entry.getKey().key().equals(key))
                .findFirst()
                .orElseThrow()
                .getValue()
                .values();
    }

    @Test
    void aRepeatedIdIsOneDeathAndItsLatestVersionWinsFromTheDayItArrives() throws IOException {
        write(
                "obitos_20210302.csv",
                "id;data_obito;data_nascimento;sexo;regiao",
                "A;2021-03-01;1930-05-01;H;Norte",
                "B;2021-03-02;1960-01-01;M;Sul");
        write(
                "obitos_20210303.csv",
                "regiao;id;data_obito;data_nascimento;sexo",
                "Sul;A;2021-03-02;1930-05-01;H",
                "Sul;B;2021-03-02;1960-01-01;M");
        MortalityInput input = MortalityReader.AUTOMATIC.read(folder);
        assertThat(reported(input, "total", "2021-03-01", "2021-03-02")).isZero();
        assertThat(reported(input, "Norte / 85+", "2021-03-01", "2021-03-03")).isEqualTo(1);
        assertThat(reported(input, "total", "2021-03-01", "2021-03-04")).isZero();
        assertThat(reported(input, "Sul", "2021-03-02", "2021-03-04")).isEqualTo(2);
        assertThat(input.feed().strata())
                .filteredOn(stratum -> stratum.name().equals("M"))
                .extracting(Stratum::key)
                .containsExactly("female");
    }

    @Test
    void impossibleRecordsAreSetAsideWithTheirRowAndCause() throws IOException {
        write(
                "deaths-2021-03-02.csv",
                "id,date_of_death,birth_date,age",
                "1,2021-03-01,,80",
                "2,2021-03-09,,80",
                "3,2021-03-03,,80",
                "4,2021-02-30,,80",
                "5,2021-03-01,,180",
                "6,2021-03-01,2021-04-01,");
        MortalityInput input = MortalityReader.AUTOMATIC.read(folder);
        assertThat(input.setAside())
                .extracting(SetAside::row, SetAside::cause)
                .containsExactly(
                        tuple(3, SetAside.Cause.REPORTED_BEFORE_DEATH),
                        tuple(4, SetAside.Cause.SAME_DAY_IN_NEXT_DAY_FEED),
                        tuple(5, SetAside.Cause.NO_DATE_OF_DEATH),
                        tuple(6, SetAside.Cause.IMPOSSIBLE_AGE),
                        tuple(7, SetAside.Cause.BORN_AFTER_DEATH));
        assertThat(reported(input, "total", "2021-03-01", "2021-03-03")).isEqualTo(1);
    }

    @Test
    void correctionsSubtractAndRowsOfTotalsAreNotCountedTwice() throws IOException {
        MortalityInput input = MortalityReader.AUTOMATIC.read(write(
                "feed.csv",
                "event_date,report_date,region,count",
                "2021-03-01,2021-03-02,north,7",
                "2021-03-01,2021-03-02,south,5",
                "2021-03-01,2021-03-02,Total,13",
                "2021-03-01,2021-06-01,north,-2",
                "2021-03-01,2021-06-01,Total,-2"));
        assertThat(reported(input, "total", "2021-03-01", "2021-03-02")).isEqualTo(13);
        assertThat(reported(input, "total", "2021-03-01", "2021-06-01")).isEqualTo(11);
        assertThat(reported(input, "north", "2021-03-01", "2021-06-01")).isEqualTo(5);
    }

    @Test
    void copiesAreDifferencedAndAStalledCopyIsNoDelivery() throws IOException {
        write("table-2021-03-02.csv", "date,total", "2021-02-28,100", "2021-03-01,80");
        write("table-2021-03-03.csv", "date,total", "2021-03-01,80", "2021-03-02,");
        write("table-2021-03-04.csv", "date,total", "2021-03-01,97", "2021-03-02,90", "2021-03-03,70");
        MortalityInput input = MortalityReader.AUTOMATIC.read(folder);
        assertThat(input.feed().deliveries()).containsExactly(LocalDate.of(2021, 3, 2), LocalDate.of(2021, 3, 4));
        assertThat(reported(input, "total", "2021-02-28", "2021-03-04")).isEqualTo(100);
        assertThat(reported(input, "total", "2021-03-01", "2021-03-04")).isEqualTo(97);
    }

    @Test
    void aMissingDayIsNotAZero() throws IOException {
        MortalityInput input = MortalityReader.AUTOMATIC.read(write(
                "wide.csv",
                "Data,geral_pais,ars_norte,grupoetario_85+anos",
                "13-03-2021,300,90,",
                "15-03-2021,310,0,120"));
        assertThat(series(input, "total")).containsExactly(300, Double.NaN, 310);
        assertThat(series(input, "norte")).containsExactly(90, Double.NaN, 0);
        assertThat(series(input, "85+")).containsExactly(Double.NaN, Double.NaN, 120);
    }

    @Test
    void weeksRunThroughWeek53() throws IOException {
        MortalityInput input = MortalityReader.AUTOMATIC.read(write(
                "weeks.csv",
                "year,week,sex,deaths",
                "2020,52,F,20",
                "2020,52,M,21",
                "2020,53,F,30",
                "2020,53,M,31",
                "2021,1,F,40",
                "2021,1,M,41"));
        assertThat(series(input, "total")).containsExactly(41, 61, 81);
    }

    @Test
    void labelsThatAreAgeGroupsMakeAnAgeDimension() throws IOException {
        assertThat(series(
                        MortalityReader.AUTOMATIC.read(write(
                                "ages.csv",
                                "week,group,deaths",
                                "2020-W01,65P,20",
                                "2020-W02,65P,21",
                                "2020-W01,0to64,5")),
                        "65+"))
                .containsExactly(20, 21);
    }

    @Test
    void aDayGivenTwiceIsRefused() throws IOException {
        Path file = write("twice.csv", "date,deaths", "2021-03-01,5", "2021-03-02,5", "2021-03-01,6");
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(file))
                .hasMessageContaining("row 4")
                .hasMessageContaining("already given in row 2");
    }

    @Test
    void unclearColumnsAreNotGuessed() throws IOException {
        Path file = write("two.csv", "date,hospital,temperature", "2021-03-01,5,20");
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(file))
                .hasMessageContaining("not clear which columns")
                .hasMessageContaining("hospital, temperature");
    }

    @Test
    void heatIsOneDistrictAt36OrTwoAt35OrIcaroAbove1() throws IOException {
        Path file = write(
                "weather.csv",
                "date,icaro,Beja,Faro",
                "2021-07-01,0,35.9,34",
                "2021-07-02,0,36,20",
                "2021-07-03,0,35,35",
                "2021-07-04,1,30,30",
                "2021-07-05,1.1,30,30");
        assertThat(HeatPeriods.of(WeatherFile.read(Source.of(file))))
                .extracting(period -> period.from().getDayOfMonth(), DateRange::days)
                .containsExactly(tuple(2, 2), tuple(5, 1));
    }

    /** Ten days of 100 deaths each, of which each report gives the figure that {@code byDelay} has for its delay. */
    private Path feed(String heading, int... byDelay) throws IOException {
        StringBuilder rows = new StringBuilder("event_date,report_date," + heading);
        for (int day = 1; day <= 10; day++) {
            for (int delay = 0; delay < byDelay.length; delay++) {
                LocalDate died = LocalDate.of(2021, 3, day);
                rows.append("\n" + died + "," + died.plusDays(delay + 1) + "," + byDelay[delay]);
            }
        }
        return write("feed.csv", rows.toString());
    }

    @Test
    void runningTotalsThatAreOftenCorrectedDownAreStillRunningTotals() throws IOException {
        MortalityInput input = MortalityReader.AUTOMATIC.read(feed("deaths", 40, 80, 103, 102, 101, 102, 101, 100));
        assertThat(reported(input, "total", "2021-03-01", "2021-04-01")).isEqualTo(100);
    }

    @Test
    void aHeadingOfRunningTotalsAboveDwindlingCountsIsAQuestion() {
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(feed("cumulative_deaths", 60, 25, 10, 5)))
                .hasMessageContaining("--cumulative");
    }

    @Test
    void aFeedThatWasPastedTwiceIsRefused() throws IOException {
        String once = Files.readString(feed("count", 60, 25, 10, 5));
        Path twice = write("twice.csv", once + once.substring(once.indexOf('\n')));
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(twice)).hasMessageContaining("twice");
    }

    @Test
    void theOpenLastDelayOfAWideTriangleCounts() throws IOException {
        MortalityInput input = MortalityReader.AUTOMATIC.read(write(
                "triangle.csv",
                "date,Day 0,Day 1,Day 2,Day 3+",
                "2021-03-01,50,30,15,5",
                "2021-03-02,51,29,14,6",
                "2021-03-03,52,28,16,",
                "2021-03-04,49,31,,",
                "2021-03-05,50,,,"));
        assertThat(reported(input, "total", "2021-03-01", "2021-03-05")).isEqualTo(100);
    }

    @Test
    void labelsThatDivideTheSamePeopleInTwoWaysAreNotAddedUp() throws IOException {
        StringBuilder rows = new StringBuilder("date,group,deaths");
        for (int day = 1; day <= 20; day++) {
            int one = 40 + day * day % 11;
            int two = 50 + day * 7 % 13;
            int three = 20 + day * 5 % 17;
            LocalDate date = LocalDate.of(2021, 3, day);
            rows.append("\n%1$s,kadın,%2$d\n%1$s,erkek,%3$d\n%1$s,genç,%4$d\n%1$s,yaşlı,%5$d"
                    .formatted(date, one, two, three, one + two - three));
        }
        Path file = write("mixed.csv", rows.toString());
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(file)).hasMessageContaining("count twice");
    }

    @Test
    void ratesAreNotTakenForDeaths() throws IOException {
        Path file = write("rates.csv", "date,deaths per 100000", "2021-03-01,21", "2021-03-02,19", "2021-03-03,22");
        assertThatThrownBy(() -> MortalityReader.AUTOMATIC.read(file)).hasMessageContaining("deaths per 100000");
    }
}
