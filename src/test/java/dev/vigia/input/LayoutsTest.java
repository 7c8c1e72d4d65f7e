package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes in which statistics offices publish, each against the plain table of the same figures. */
class LayoutsTest {
    private static List<String> series(String csv) {
        Table table = TableReader.read(
                Source.ofBytes("file.csv", csv.replace('|', '\n').getBytes(UTF_8)), ReadOptions.AUTOMATIC);
        return IndicatorTable.read(table, IndicatorTable.Options.PLAIN).entries().stream()
                .map(entry -> entry.reader().get())
                .map(series -> series.name() + " " + series.timeline() + " "
                        + Arrays.toString(series.history().values()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            date,a,b|2020-01,1,4|2020-02,2,5|2020-03,3,6 # ,2020M01,2020M02,2020M03|a,1,2,3|b,4,5,6
            date,a,b|2020-01,1,4|2020-02,2,5|2020-03,3,6 # Quadro 1;2020||região;unidade;jan 2020;fev 2020;mar 2020 (p);Total|a;n.º;1;2;3;6|b;n.º;4;5;6 p;15|Fonte: INE
            year,a,b|2019,1,4|2020,2,|2021,3,6 # country,2021,2020,2019|a,3,2,1|b,6,: c,4
            date,value|2020Q1,1|2020Q2,2|2020Q3,3|2020Q4,4|2021Q1,5 # ano,T1,T2,T3,T4,Média|2020,1,2,3,4,2.5|2021.0,5,,,,5|Total,6,2,3,4,
            date,value|2020-11,1|2020-12,2|2021-01,3|2021-02,4 # Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec|2020,,,,,,,,,,,1,2|2021,3,4,..,..,,,,,,,,
            date,value|2020-11,1|2020-12,2|2021-01,3|2021-02,4 # mês;2020;2021|Janeiro;;3|Fevereiro;;4|Novembro;1;|Dezembro;2;
            date,value|2019-11,1|2019-12,2|2020-01,3|2020-02,4 # year,Nov,Dec,Jan,Feb|2019/20,1,2,3,4
            date,value|2022Q3,1|2022Q4,2|2023Q1,3 # quarter,value|3Q22,1|4Q22,2|1Q23,3
            date,value|2020-W52,1|2020-W53,2|2021-W01,3 # week,2020,2021|1,,3|52,1,|53,2,
            date,a|2020-01-01,1.5|2020-01-02,2 # "date,a"|"2020-01-01,""1,5""\"|"2020-01-02,2"
            """)
    void aLayoutGivesThePlainTablesSeries(String plain, String published) {
        assertThat(series(published)).isEqualTo(series(plain));
    }

    @Test
    void seriesThatAreOnlyNamedAfterYearsAreLeftAlone() {
        assertThat(series("t,2019,2020,2021|1,5,6,7|2,6,7,8")).hasSize(3).allMatch(series -> series.startsWith("20"));
    }

    @Test
    void aBadCellIsNamedWhereItStandsInTheFile() {
        assertThatThrownBy(() -> series("region,2020M01,2020M02,2020M03|a,1,2,3|b,4,five,6"))
                .hasMessageContaining("row 3, column \"2020M02\"");
        assertThatThrownBy(() -> series("region,2020M01,2020M02,2020M03,0220M04|a,1,2,3,4"))
                .hasMessageContaining("column \"0220M04\"");
    }

    @Test
    void dailyDeathsWithYearsAcrossAreOneSeries() {
        String rows = Year.of(2020)
                .atDay(1)
                .datesUntil(LocalDate.of(2021, 1, 1))
                .map(day -> day.format(DateTimeFormatter.ofPattern("MMM-dd", Locale.ENGLISH)) + ",300,"
                        + (day.getDayOfYear() == 60 ? "" : "310") + "\n")
                .collect(Collectors.joining());
        TimeSeries deaths = MortalityReader.AUTOMATIC
                .read(Source.ofBytes("deaths.csv", ("Data,2020,2021\n" + rows).getBytes(UTF_8)))
                .series()
                .get(Stratum.TOTAL);
        assertThat(deaths.start()).isEqualTo(LocalDate.of(2020, 1, 1));
        assertThat(Arrays.stream(deaths.values()).sum()).isEqualTo(366 * 300 + 365 * 310);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "region,43831,43862,43891|a,1,2,3 # number for a date",
                "year,Nov,Dec,Jan,Feb|2019,1,2,3,4|2020,5,6,7,8 # could be 2018/2019 or 2019/2020",
                "2020M01,2020M02,2020M03|1,2,3|4,5,6 # no names"
            })
    void headingsThatCouldBeMisreadAreRefused(String csv, String cause) {
        assertThatThrownBy(() -> series(csv)).hasMessageContaining(cause);
    }
}
