package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.ManyRegions;
import dev.vigia.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ManyRegionsTest {
    private static JsonNode run(Sandbox sandbox, LocalDate asOf) throws IOException {
        sandbox.vigia("run", "regions", "--as-of", asOf, "--no-archive").succeeded();
        return new ObjectMapper().readTree(sandbox.read("out/regions-" + asOf + ".json"));
    }

    @Test
    void chanceRarelyRaisesAnAlertAndARegionThatDoublesIsNamed(@TempDir Path folder) throws IOException {
        Sandbox sandbox = Sandbox.small(folder, "");
        ManyRegions.addTo(sandbox);

        List<Integer> alerts = new ArrayList<>();
        for (int weeks = 1; weeks <= 10; weeks++) {
            alerts.add(run(sandbox, ManyRegions.END.minusWeeks(weeks))
                    .get("alerts")
                    .size());
        }
        assertThat(alerts).filteredOn(count -> count == 0).hasSizeGreaterThanOrEqualTo(9);

        assertThat(run(sandbox, ManyRegions.END).get("alerts").findValuesAsText("subject"))
                .contains(ManyRegions.DOUBLED);
        assertThat(Cli.pdfText(sandbox.file("out/regions-" + ManyRegions.END + "-en.pdf")))
                .containsPattern("Page / 1 [1-6] ");
    }
}
