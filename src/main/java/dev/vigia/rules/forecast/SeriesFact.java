package dev.vigia.rules.forecast;

import dev.vigia.Names;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.forecast.selection.Irregularity;
import dev.vigia.forecast.selection.Prepared;
import dev.vigia.forecast.selection.Shock;
import dev.vigia.forecast.simple.Intermittent;
import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** What a series looks like, for the tables of candidates and decisions. */
public record SeriesFact(
        LocalDate date,
        String policy,
        String series,

        @OneOf({"daily", "weekly", "monthly", "quarterly", "yearly", "numbered"})
        String frequency,

        int length,
        int season,
        double seasons,
        double cycles,
        boolean seasonal,
        boolean positive,
        boolean constant,
        boolean oneSign,
        @Unit(Unit.Kind.PROBABILITY) double zeroShare,
        int gaps,
        int regressors,
        double outlierScore,
        double shiftScore,
        double shockScore,
        @Unit(Unit.Kind.PROBABILITY) double intermittence)
        implements Fact {

    static SeriesFact of(String policy, Indicator indicator, Prepared prepared, int horizon) {
        History history = prepared.history();
        double[] values = Vectors.present(history.values());
        double[] last = Arrays.copyOfRange(values, Math.max(0, values.length - horizon), values.length);
        return new SeriesFact(
                indicator.lastDate().orElse(LocalDate.EPOCH),
                policy,
                indicator.name(),
                indicator.timeline() instanceof Timeline.Dated dates ? Names.of(dates.frequency()) : "numbered",
                values.length,
                history.season(),
                history.season() == 1 ? 0 : (double) history.size() / history.season(),
                prepared.cycle() > 0 ? history.size() / prepared.cycle() : 0,
                history.looksSeasonal(),
                history.isPositive(),
                StatUtils.min(values) == StatUtils.max(values),
                StatUtils.min(last) > 0 || StatUtils.max(last) < 0,
                Arrays.stream(values).filter(value -> value == 0).count() / (double) values.length,
                history.gaps(),
                history.regressors().size(),
                Irregularity.outlier(history).score(),
                Irregularity.shift(history).score(),
                Shock.strongest(history, prepared.cycle()).score(),
                Intermittent.degree(history));
    }
}
