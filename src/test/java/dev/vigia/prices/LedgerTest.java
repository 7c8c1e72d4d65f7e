package dev.vigia.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Vectors;
import dev.vigia.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final LocalDate START = LocalDate.of(2020, 1, 1);

    private static Shipment shipment(int day, String product, long realMils, long sellingMils, long litres) {
        return new Shipment(
                        START.plusDays(day),
                        product,
                        "",
                        "",
                        false,
                        Optional.empty(),
                        Optional.of(BigDecimal.valueOf(realMils, 3)),
                        Optional.of(BigDecimal.valueOf(sellingMils, 3)),
                        Optional.empty(),
                        Optional.of(BigDecimal.valueOf(litres)),
                        Optional.empty())
                .completed(BigDecimal.ONE);
    }

    private static List<Shipment> random(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> shipment(
                        random.nextInt(40),
                        "p" + random.nextInt(3),
                        1 + random.nextInt(30_000),
                        1 + random.nextInt(30_000),
                        2 + random.nextInt(5_000_000)))
                .limit(25)
                .toList();
    }

    private static Ledger ledger(List<Shipment> shipments) {
        return new Ledger(shipments, List.of(), Map.of());
    }

    @Property(tries = 100, seed = "11")
    void sellingAtTheRealPriceLeavesNoBalance(@ForAll long seed) {
        assertThat(ledger(random(seed)).balance()).isNotZero();
        assertThat(ledger(random(seed).stream()
                                .map(each -> each.soldAt(each.realPrice().orElseThrow())
                                        .completed(BigDecimal.ONE))
                                .toList())
                        .balance())
                .isZero();
    }

    @Property(tries = 100, seed = "12")
    void theOrderOfRowsChangesNothing(@ForAll long seed) {
        List<Shipment> shuffled = new ArrayList<>(random(seed));
        Collections.shuffle(shuffled, new Random(seed));
        assertThat(ledger(shuffled).entries()).isEqualTo(ledger(random(seed)).entries());
    }

    @Property(tries = 300, seed = "13")
    void splittingAShipmentMovesTheTotalByACentAtMost(
            @ForAll @LongRange(min = 1, max = 99_999) long real,
            @ForAll @LongRange(min = 1, max = 9_999_999) long first,
            @ForAll @LongRange(min = 1, max = 9_999_999) long second) {
        assertThat(ledger(List.of(shipment(0, "p", real, 20_000, first), shipment(0, "p", real, 20_000, second)))
                        .balance())
                .isCloseTo(
                        ledger(List.of(shipment(0, "p", real, 20_000, first + second)))
                                .balance(),
                        within(new BigDecimal("0.01")));
    }

    @Test
    void emptyMonthsAreInterpolatedAndMarked() {
        MonthlySeries series = MonthlySeries.of(
                List.of(
                        shipment(0, "p", 10_000, 9000, 100),
                        shipment(5, "p", 14_000, 9000, 300),
                        shipment(70, "p", 7000, 9000, 50)),
                YearMonth.of(2020, 3));
        assertThat(series.months())
                .extracting(MonthlySeries.Row::differential, MonthlySeries.Row::volume, MonthlySeries.Row::interpolated)
                .containsExactly(tuple(-4.0, 400.0, false), tuple(-1.0, 0.0, true), tuple(2.0, 50.0, false));
    }

    @Test
    void aChangeInPriceIsSplitIntoItsCauses() {
        PriceStructure structure = Workspace.DEFAULTS.priceStructure("STP");
        BiFunction<String, String, BuildUp> priced = (dollars, rate) ->
                structure.price(START, "kerosene", "", name -> new BigDecimal(name.equals("cif_usd") ? dollars : rate));
        BuildUp.Change change = priced.apply("0.6", "25").since(priced.apply("0.5", "20"));
        assertThat(change.world()).isCloseTo(0.1 * 22.5, within(1e-9));
        assertThat(change.exchange()).isCloseTo(5 * 0.55, within(1e-9));
        assertThat(change.taxesAndMargins()).isCloseTo(5 * (1.07 * 1.06 - 1), within(0.02));
    }

    @Test
    void productsWhoseErrorsGoTogetherWidenTheBalance() {
        Random random = new Random(1);
        double[] one = Vectors.of(500, t -> random.nextGaussian());
        double[] other = Vectors.of(500, t -> random.nextGaussian());
        Prediction step = Prediction.normal(new double[1], new double[] {1});
        ToDoubleFunction<double[]> deviation = second -> new BalanceOutlook(
                        0,
                        List.of(
                                new BalanceOutlook.Product(step, one, 10),
                                new BalanceOutlook.Product(step, second, 10)))
                .balance()
                .deviation(0);
        assertThat(deviation.applyAsDouble(one)).isCloseTo(20, within(1.0));
        assertThat(deviation.applyAsDouble(other)).isCloseTo(10 * Math.sqrt(2), within(1.0));
    }
}
