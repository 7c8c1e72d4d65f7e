package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
    private static final Path CODED = Path.of("src/test/resources/dev/vigia/cases/reading/totals-coded-b-tot.csv");

    @Test
    void theReadingIsToldInWordsAndAsJson() throws IOException {
        assertThat(Cli.run("inspect", CODED).succeeded().out())
                .contains(
                        "suits a mortality report", "In \"Sex\", \"b\" is the sum of \"m\", \"f\"", "--total Age=TOT");
        assertThat(Cli.run("inspect", CODED, "--language", "pt").succeeded().out())
                .contains("soma")
                .doesNotContain("the sum");

        JsonNode reading = new ObjectMapper()
                .readTree(Cli.run("inspect", CODED, "--format", "json").out());
        assertThat(reading.get("kind").asText()).isEqualTo("mortality");
        assertThat(reading.get("columns").findValuesAsText("role"))
                .containsExactly("period", "period", "label", "label", "value");
    }

    @Test
    void anOptionThatMatchesNothingOrIsRepeatedIsRefused() {
        assertThat(Cli.run("inspect", CODED, "--where", "Sex=x").refusal()).contains("matches no row");
        assertThat(Cli.run("inspect", CODED, "--total", "Sex=x").refusal()).contains("matches no label");
        assertThat(Cli.run("inspect", CODED, "--ignore", "Region").refusal()).contains("no column \"Region\"");
        assertThat(Cli.run("inspect", CODED, "--weeks", "iso", "--weeks", "sunday")
                        .refusal())
                .contains("--weeks");
    }

    @Test
    void aFirstReportKeepsTheReadingAndShowsItInItsAnnex(@TempDir Path folder) throws IOException {
        Cli.run("init", folder, "--from", CODED).succeeded();
        assertThat(Files.readString(folder.resolve("config/reports/totals-coded-b-tot.yaml")))
                .contains("weeks: 'iso'", "Sex=b", "Age=TOT");

        String english = Cli.run("run", "--workspace", folder)
                .succeeded()
                .out()
                .lines()
                .filter(path -> path.endsWith("-en.pdf"))
                .findFirst()
                .orElseThrow();
        assertThat(Cli.pdfText(Path.of(english)))
                .contains("How totals-coded-b-tot.csv was read", "is not counted twice");
    }

    @Test
    void aRateOfDeathsIsAnIndicator(@TempDir Path folder) throws IOException {
        Path rates = Files.writeString(
                folder.resolve("data.csv"), "month,deaths\n2024-01,9.5\n2024-02,9.1\n2024-03,8.7\n2024-04,8.9\n");
        assertThat(Cli.run("inspect", rates).succeeded().out()).contains("suits a forecast report");
    }
}
