package dev.vigia.prices.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.stats.Vectors;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static Simulation of(double balance, double elasticity, double... real) {
        Market.Product product = new Market.Product(
                real, Vectors.of(real.length, month -> 100), Vectors.of(real.length, month -> 10), 10, 0.5);
        return new Simulation(new Market(List.of(product), balance, 0), Policy.Terms.USUAL, 500, elasticity);
    }

    private static Outcome outcome(List<Outcome> all, Policy policy) {
        return all.stream().filter(each -> each.policy() == policy).findFirst().orElseThrow();
    }

    /** Real prices of 100, 106, 130 and 130, ten litres a month, worked by hand. */
    @ParameterizedTest
    @CsvSource({
        "FROZEN,660,0",
        "PASS_THROUGH,0,2",
        "MOVING_AVERAGE,290,3",
        "CAP,476.373,3",
        "TRIGGER,60,1",
        "BAND,300,2",
        "LEVY,0,2",
        "MOVING_BAND,476.373,3"
    })
    void eachPolicyReplaysAsDefined(Policy policy, double cost, double changes) {
        Outcome outcome = outcome(of(0, 0, 100, 106, 130, 130).replay(), policy);
        assertThat(outcome.cost()).isCloseTo(cost, within(1e-6));
        assertThat(outcome.changes()).isEqualTo(changes);
        assertThat(outcome.chance()).isEqualTo(cost > 500 ? 1 : 0);
    }

    @Property(tries = 50, seed = "14")
    void passThroughAddsNothingAndTheLevyClearsTheBalance(
            @ForAll @Size(min = 8, max = 30) List<@DoubleRange(min = 90, max = 110) Double> real,
            @ForAll @DoubleRange(min = -3000, max = 0) double balance) {
        List<Outcome> all = of(
                        balance,
                        0,
                        real.stream().mapToDouble(Double::doubleValue).toArray())
                .future(24, 20, 1, 1);
        assertThat(outcome(all, Policy.PASS_THROUGH).cost()).isZero();
        assertThat(outcome(all, Policy.LEVY).cost()).isCloseTo(balance, within(1e-6));
    }

    @Property(tries = 100, seed = "15")
    void aPolicySeesNoLaterPrice(@ForAll Policy policy, @ForAll @DoubleRange(min = 1, max = 999) double later) {
        assertThat(policy.price(Policy.Terms.USUAL, new double[] {90, 120, later}, 1, 100, 100, 2))
                .isEqualTo(policy.price(Policy.Terms.USUAL, new double[] {90, 120}, 1, 100, 100, 2));
    }

    @Test
    void aShockReachesThePriceByItsExposureAndElasticityCutsDemand() {
        double[] flat = Vectors.of(10, month -> 100);
        assertThat(outcome(of(0, 0, flat).future(2, 5, 1, 1.3), Policy.FROZEN).cost())
                .isCloseTo(2 * 15 * 10, within(1e-9));
        assertThat(outcome(of(0, -0.5, flat).future(1, 5, 1, 1.3), Policy.CAP).cost())
                .isCloseTo(12 * 10 / Math.sqrt(1.03), within(1e-9));
    }

    @Test
    void theSeedFixesTheFutureAndTheFrontierHasBothExtremes() {
        Simulation simulation = of(0, 0, 100, 104, 98, 107, 101, 95, 103, 100);
        List<Outcome> all = simulation.future(24, 500, 7, 1);
        assertThat(all).isEqualTo(simulation.future(24, 500, 7, 1)).isNotEqualTo(simulation.future(24, 500, 8, 1));
        assertThat(all.stream().filter(each -> each.isUnbeatenAmong(all)).map(Outcome::policy))
                .contains(Policy.FROZEN, Policy.PASS_THROUGH);
        assertThat(new Outcome(Policy.BAND, 0, -1e9, 0, 0, 0, 1).isUnbeatenAmong(all))
                .isFalse();
    }
}
