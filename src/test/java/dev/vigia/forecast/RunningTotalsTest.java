package dev.vigia.forecast;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RunningTotalsTest {
    private static Double[] changes(double... totals) {
        return Arrays.stream(RunningTotals.changes(totals)).boxed().toArray(Double[]::new);
    }

    @Test
    void aTotalThatStartsAgainKeepsTheEarlierChanges() {
        assertThat(changes(10, 21, 33, 46, 14, 29, 45, 62, 18))
                .containsExactly(11.0, 11.0, 12.0, 13.0, 14.0, 15.0, 16.0, 17.0, 18.0);
    }

    @Test
    void aTotalThatIsMistypedEitherWayIsPassedOver() {
        assertThat(changes(100, 110, 120, 13, 140, 150)).containsOnly(10.0);
        assertThat(changes(100, 110, 120, 1300, 140, 150)).containsOnly(10.0);
        assertThat(changes(100, 11, 120, 130)).containsOnly(10.0);
    }

    @Test
    void whatWasAddedInAGapAroundTheNewStartIsUnknown() {
        assertThat(changes(10, 20, 30, NaN, 10, 20)).containsExactly(10.0, 10.0, 10.0, NaN, NaN, 10.0);
    }
}
