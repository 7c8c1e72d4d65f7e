package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityCommandsTest {
    @TempDir
    static Path folder;

    private static Path feed;

    @BeforeAll
    static void simulate() {
        Map<String, Integer> counts = new TreeMap<>();
        new SimulatedCountry(100, List.of(), Set.of(), HolidayCalendar.NONE, 2)
                .simulate(
                        new DateRange(LocalDate.of(2020, 1, 1), LocalDate.of(2021, 6, 30)),
                        death -> counts.merge(
                                death.date() + "," + death.reported() + "," + (death.female() ? "F" : "M"),
                                1,
                                Integer::sum));
        feed = Outputs.write(
                folder.resolve("simulated.csv"),
                counts.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining("", "event_date,report_date,sex,count\n", ""))
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "nowcast --as-of 2021-05-03#as_of,date,stratum,reported,estimate,lo95,lo80,lo50,hi50,hi80,hi95#42#Deaths corrected for delay",
                "nowcast --from 2021-05-03 --to 2021-05-04 --method logistic --max-delay 5#as_of,date,stratum,reported,estimate#30#Hosmer-Lemeshow",
                "excess --from 2021-03-01 --to 2021-03-31#date,stratum,observed,expected,hi95,hi99,z,in_excess#93#Serfling",
                "excess --from 2021-03-01 --to 2021-03-28 --baseline euromomo#date,stratum,observed#12#EuroMOMO",
                "evaluate --from 2021-05-03 --to 2021-05-03 --max-delay 2#lag,closed_days,method,cases,wis#20#Published logistic"
            })
    void eachCommandWritesItsColumnsAndAPdf(String command, String header, int rows, String inPdf) throws IOException {
        Path pdf = folder.resolve("result.pdf");
        Cli run = Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(feed, "--format", "csv", "--pdf", pdf))
                .toArray());
        assertThat(run.rows()).hasSize(rows);
        assertThat(run.out()).startsWith(header);
        assertThat(Cli.pdfText(pdf)).contains(inPdf, "SIMULATED DATA");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "nowcast --as-of 2019-01-01#nothing had been reported by 2019-01-01",
                "nowcast --as-of 2031-01-01#more than a year before",
                "nowcast --as-of 01/02/2021#could have the day or the month first",
                "nowcast --from 2021-01-01#both --from and --to",
                "nowcast --method logistc#Did you mean \"logistic\"?",
                "nowcast --max-delay 0#from 1 to 180",
                "nowcast --by sx#Did you mean \"sex\"?",
                "nowcast --holidays XX#neither a holiday calendar nor a file",
                "excess --from 2020-06-01 --to 2020-07-01#needs a year of history",
                "excess --from 2021-06-01 --to 2021-05-01#ends before it starts"
            })
    void misuseIsExplained(String command, String message) {
        assertThat(Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(feed))
                                .toArray())
                        .refusal())
                .contains(message);
    }
}
