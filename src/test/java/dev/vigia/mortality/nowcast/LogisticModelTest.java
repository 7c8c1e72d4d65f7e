package dev.vigia.mortality.nowcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.mortality.Feed;
import dev.vigia.simulation.PublishedDelays;
import dev.vigia.simulation.SimulatedCountry;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogisticModelTest {
    private static final PublishedDelays PUBLISHED = new PublishedDelays(SimulatedFeeds.HOLIDAYS);

    /** The worked example of Antunes (2014). */
    @ParameterizedTest
    @CsvSource({"2,0.7650,183,239.21", "3,0.9330,214,229.36", "4,0.9699,224,230.93", "5,0.9771,229,234.36"})
    void reproducesThePublishedExample(int delay, double share, int reported, double estimate) {
        double computed = PUBLISHED.share(LocalDate.of(2012, 6, 18), delay);
        assertThat(computed).isCloseTo(share, within(1e-4));
        assertThat(LogisticTerms.estimate(reported, computed)).isCloseTo(estimate, within(0.02));
    }

    @Test
    void withNothingReportedTheEstimateIsTheOdds() {
        assertThat(LogisticTerms.estimate(0, 0.2)).isCloseTo(4, within(1e-12));
    }

    @Test
    void recoversThePublishedCoefficientsFromDelaysDrawnWithThem() {
        Feed feed = SimulatedFeeds.register(300, 1000, List.of(), SimulatedCountry.Death::reported);
        List<LogisticModel.Diagnostics> fits =
                LogisticModel.diagnostics(feed, SimulatedFeeds.START.plusDays(1000), SimulatedFeeds.USUAL);
        // The last term is left out: on some holidays the published share is below that of a day earlier, which no draw
        // can be.
        assertThat(fits.get(1).terms().stream()
                        .limit(9)
                        .mapToDouble(term -> term.test().orElseThrow().estimate())
                        .toArray())
                .containsExactly(
                        new double[] {0.7790, 0.4014, 0.4433, 0.4404, 0.5886, -1.6234, -3.9360, -0.5483, -0.0073},
                        within(0.12));
        assertThat(fits.get(0).dispersion()).isBetween(0.8, 1.3);
    }
}
