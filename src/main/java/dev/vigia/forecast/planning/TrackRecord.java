package dev.vigia.forecast.planning;

import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the forecasts that were really sent for one series compare with what happened. */
public record TrackRecord(List<Outcome> outcomes) {
    /** Errors are summarised in groups of steps ahead, which end at these distances. */
    private static final int[] GROUP_ENDS = {1, 3, 6, 12, Integer.MAX_VALUE};

    /**
     * A figure that was sent, beside the value that is now known for its step.
     *
     * @param ahead how many steps ahead it looked, from 1
     */
    public record Outcome(int step, int ahead, SentForecast.Row sent, double actual) {

        /** Returns whether an expert had changed the model's figure, directly or through a total or a part. */
        public boolean wasAdjusted() {
            return sent.estimate() != sent.modelEstimate();
        }
    }

    /**
     * The errors of some outcomes, in the units of the series.
     *
     * @param nearest the fewest steps ahead among them
     * @param farthest the most steps ahead among them
     * @param bias the mean of the forecast minus the actual value
     * @param modelMae what the mean absolute error would have been without the adjustments
     * @param within80 how many values fell inside their 80% interval
     */
    public record Summary(
            int nearest,
            int farthest,
            int count,
            double mae,
            double bias,
            double modelMae,
            int within80,
            int within95) {

        /** Summarises at least one outcome. */
        public static Summary of(List<Outcome> outcomes) {
            ToDoubleFunction<ToDoubleFunction<Outcome>> mean =
                    figure -> outcomes.stream().mapToDouble(figure).average().orElseThrow();
            return new Summary(
                    outcomes.stream().mapToInt(Outcome::ahead).min().orElseThrow(),
                    outcomes.stream().mapToInt(Outcome::ahead).max().orElseThrow(),
                    outcomes.size(),
                    mean.applyAsDouble(each -> Math.abs(each.sent.estimate() - each.actual)),
                    mean.applyAsDouble(each -> each.sent.estimate() - each.actual),
                    mean.applyAsDouble(each -> Math.abs(each.sent.modelEstimate() - each.actual)),
                    (int) outcomes.stream()
                            .filter(each -> each.sent.low80() <= each.actual && each.actual <= each.sent.high80())
                            .count(),
                    (int) outcomes.stream()
                            .filter(each -> each.sent.low95() <= each.actual && each.actual <= each.sent.high95())
                            .count());
        }
    }

    /**
     * What became of one figure of the last bulletin.
     *
     * @param now the actual value if it is known, and otherwise the new forecast
     */
    public record Revision(int step, double before, double now, boolean known) {}

    /**
     * Compares bulletins, oldest first, with the values of {@code known}. Of several that start at the same step, only
     * the last counts, so that sending one forecast twice does not score it twice.
     */
    public static TrackRecord of(List<SentForecast> sent, Indicator known) {
        Map<String, List<SentForecast.Row>> byStart = new LinkedHashMap<>();
        sent.stream()
                .map(bulletin -> bulletin.of(known.name()))
                .filter(rows -> !rows.isEmpty())
                .forEach(rows -> byStart.put(rows.get(0).period(), rows));
        Map<String, Integer> steps = stepsByLabel(known.timeline(), byStart.isEmpty() ? 0 : known.size());
        double[] values = known.history().values();
        List<Outcome> outcomes = new ArrayList<>();
        for (List<SentForecast.Row> rows : byStart.values()) {
            for (int i = 0; i < rows.size(); i++) {
                Integer step = steps.get(rows.get(i).period());
                if (step != null && !Double.isNaN(values[step])) {
                    outcomes.add(new Outcome(step, i + 1, rows.get(i), values[step]));
                }
            }
        }
        return new TrackRecord(List.copyOf(outcomes));
    }

    /** Returns the figures of the {@code last} bulletin that are now known, or are forecast again. */
    public static List<Revision> revisions(SentForecast last, Indicator known, Prediction prediction) {
        int n = known.size();
        Map<String, Integer> steps = stepsByLabel(known.timeline(), n + prediction.horizon());
        double[] values = known.history().values();
        return last.of(known.name()).stream()
                .flatMap(row -> Optional.ofNullable(steps.get(row.period()))
                        .map(t -> new Revision(
                                t,
                                row.estimate(),
                                t < n ? values[t] : prediction.estimate()[t - n],
                                t < n))
                        .stream())
                .filter(revision -> !Double.isNaN(revision.now))
                .toList();
    }

    /** Returns a summary for each group of distances that has outcomes, the nearest first. */
    public List<Summary> byDistance() {
        return outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> Arrays.stream(GROUP_ENDS)
                                .filter(end -> end < outcome.ahead)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(Summary::of)
                .toList();
    }

    private static Map<String, Integer> stepsByLabel(Timeline timeline, int size) {
        return IntStream.range(0, size)
                .boxed()
                .collect(Collectors.toMap(t -> timeline.label(t).toString(), t -> t));
    }
}
