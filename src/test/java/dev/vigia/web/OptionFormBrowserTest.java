package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every generated form is accessible and fits its window, with its groups folded and unfolded. */
@Tag("slow")
class OptionFormBrowserTest {
    @TempDir
    Path folder;

    @Test
    void theFormsAreAccessibleAndKeepWhatWasTyped() {
        try (Chromium browser = new Chromium(folder.resolve("profile"));
                Served served = Served.start(
                                Sandbox.example(folder.resolve("workspace")),
                                new SimulatedClock("2026-03-02T08:00:00Z").system())
                        .staffed()) {
            browser.open(served.url("/sign-in?lang=en"));
            browser.type("[name=name]", "editor");
            browser.type("[name=password]", Served.PASSWORD);
            browser.press("main button");
            for (String page : List.of("organisation", "reports/mortality", "reports/fuel", "reports/forecast")) {
                browser.open(served.url("/setup/" + page));
                browser.inspect("form-" + page.replace('/', '-'));
                // A form that is sent back untouched changes nothing.
                browser.press("button[value=save]");
                assertThat(browser.url()).endsWith("done=unchanged");
                browser.unfold("details.card");
                browser.inspectAsItIs("form-" + page.replace('/', '-') + "-unfolded");
            }
            browser.type("[name=year-starts]", "13");
            browser.type("[name='leave-out.0']", "2025-12-25");
            browser.find("[name=totals][value=month]").click();
            browser.choose("[name=holidays]", "DE");
            browser.press("button[value=save]");
            browser.inspectAsItIs("form-refused");
            browser.type("[name=year-starts]", "4");
            browser.press("button[value=review]");
            browser.inspect("form-review");
            assertThat(browser.text())
                    .contains(
                            "First month of the year: 4",
                            "Exceptional periods: 2025-12-25",
                            "Totals: Each month",
                            "Public holidays: Germany");
            browser.open(served.url("/setup/reports/forecast/files/events"));
            browser.inspect("form-upload");
            assertThat(browser.faults()).isEmpty();
        }
    }
}
