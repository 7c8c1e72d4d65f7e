package dev.vigia.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Airline;
import dev.vigia.forecast.History;
import dev.vigia.forecast.arima.Order;
import dev.vigia.forecast.arima.Sarima;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import jdplus.toolkit.base.api.arima.SarimaOrders;
import jdplus.toolkit.base.api.data.DoubleSeq;
import jdplus.toolkit.base.core.regarima.RegArimaModel;
import jdplus.toolkit.base.core.regsarima.GlsSarimaComputer;
import jdplus.toolkit.base.core.sarima.SarimaModel;

/** Forecasting speed beside its peers, and how it scales. Run by {@code ./benchmark forecast}. */
public final class ForecastBenchmark {
    private static final Path FOLDER = Path.of("target/benchmark/forecast");
    private static final Path MONTHLY = Path.of("../shared/data/forecast/m3-monthly-train.csv");
    private static final Path PEER = Path.of("../shared/tools/peer_forecast.R");
    private static final int R_TAKES_EVERY = 20;
    private static final int FITS_A_ROUND = 3000;
    private static final int ROUNDS = 8;

    private ForecastBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        airline();
        if (Files.exists(MONTHLY) && Files.exists(PEER)) {
            double own = Stopwatch.vigia("1g", "forecast", MONTHLY, "--season", 12, "--horizon", 18, "--format", "csv")
                    .cpu();
            double start = Stopwatch.process(List.of("Rscript", "-e", "suppressMessages(library(forecast))"))
                    .cpu();
            double peer = start
                    + R_TAKES_EVERY
                            * (Stopwatch.process(List.of(
                                                    "Rscript",
                                                    PEER.toString(),
                                                    MONTHLY.toString(),
                                                    "12",
                                                    "18",
                                                    "mean",
                                                    "" + R_TAKES_EVERY))
                                            .cpu()
                                    - start);
            Stopwatch.say("M3 monthly, processor time: %.1f s; R, scaled: %.0f s; ratio 1/%.0f", own, peer, peer / own);
        } else {
            System.out.println("M3 monthly: skipped, for want of ../shared");
        }
        double base = simulated(500, 100);
        Stopwatch.say(
                "500 series of 100: %.1f s; ten times the series: x%.1f; ten times the length: x%.1f",
                base, simulated(5000, 100) / base, simulated(500, 1000) / base);
        Stopwatch.say("100,000 series of 48 in 1 GB: %.0f s", simulated(100_000, 48));
    }

    @SuppressWarnings("unchecked") // The peer's builder returns raw types.
    private static void airline() {
        double[] logs = Airline.logs();
        History history = History.of(logs, 12);
        RegArimaModel<SarimaModel> peer = RegArimaModel.<SarimaModel>builder()
                .y(DoubleSeq.of(logs))
                .arima(SarimaModel.builder(SarimaOrders.airline(12))
                        .setDefault()
                        .build())
                .build();
        double own = millisecondsPerFit(() ->
                Sarima.fit(history, Order.AIRLINE).likelihood().orElseThrow().log());
        double theirs = millisecondsPerFit(() -> GlsSarimaComputer.PROCESSOR
                .process(peer, null)
                .getConcentratedLikelihood()
                .logLikelihood());
        Stopwatch.say("Airline model, warm: %.3f ms; JDemetra+: %.3f ms; ratio %.2f", own, theirs, own / theirs);
    }

    /** The best round. Checking each result keeps the work from being optimised away, and shows that it is the same. */
    private static double millisecondsPerFit(DoubleSupplier fit) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < FITS_A_ROUND; i++) {
                if (Math.abs(fit.getAsDouble() - 244.70) > 0.01) {
                    throw new IllegalStateException("the fit missed the published likelihood");
                }
            }
            best = Math.min(best, (System.nanoTime() - start) / 1e6 / FITS_A_ROUND);
        }
        return best;
    }

    /** Wall-clock seconds for simulated monthly series. */
    private static double simulated(int series, int length) throws IOException, InterruptedException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("series,t,value\n");
        for (int s = 0; s < series; s++) {
            double level = 1000;
            for (int t = 1; t <= length; t++) {
                level *= Math.exp(0.001 + 0.02 * random.nextGaussian());
                csv.append(s)
                        .append(',')
                        .append(t)
                        .append(',')
                        .append(Math.round(
                                level * (1 + 0.2 * Math.sin(t * Math.PI / 6) + 0.04 * random.nextGaussian())))
                        .append('\n');
            }
        }
        Path file =
                Outputs.write(FOLDER.resolve("simulated.csv"), csv.toString().getBytes(UTF_8));
        return Stopwatch.vigia("1g", "forecast", file, "--season", 12, "--horizon", 18, "--format", "csv")
                .wall();
    }
}
