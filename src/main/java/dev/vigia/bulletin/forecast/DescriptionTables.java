package dev.vigia.bulletin.forecast;

import static dev.vigia.render.ResultTable.ALL_DIGITS;

import dev.vigia.forecast.Description;
import dev.vigia.render.ResultTable;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.HaarWavelet;
import dev.vigia.stats.Spectrum;
import java.util.List;
import java.util.stream.IntStream;

/** A description's figures as tables. The first column of each says what its row is about; the rest are numbers. */
final class DescriptionTables {
    private DescriptionTables() {}

    static ResultTable summaries(Description description) {
        return ResultTable.of("summary", description.summaries())
                .column("year", Description.Summary::period)
                .column("count", Description.Summary::count)
                .number("mean", ALL_DIGITS, Description.Summary::mean)
                .number("sd", ALL_DIGITS, Description.Summary::deviation)
                .number("min", ALL_DIGITS, Description.Summary::least)
                .number("q1", ALL_DIGITS, Description.Summary::lowerQuartile)
                .number("median", ALL_DIGITS, Description.Summary::median)
                .number("q3", ALL_DIGITS, Description.Summary::upperQuartile)
                .number("max", ALL_DIGITS, Description.Summary::most)
                .number("iqr", ALL_DIGITS, Description.Summary::interquartileRange)
                .number("cv", 2, Description.Summary::variation)
                .build();
    }

    static ResultTable stationarity(Description description) {
        return ResultTable.of("stationarity", description.stationarity())
                .column("form", Description.Stationarity::form)
                .number("adf", 2, form -> form.dickeyFuller().statistic())
                .number("adf_p", 3, form -> form.dickeyFuller().pValue())
                .number("kpss", 2, form -> form.kpss().statistic())
                .number("kpss_p", 3, form -> form.kpss().pValue())
                .build();
    }

    /** Each place in the season is named by its first step. */
    static ResultTable indices(Description description) {
        List<Decomposition> parts = description.decompositions();
        return ResultTable.of(
                        "seasonal_index",
                        IntStream.range(0, parts.isEmpty() ? 0 : parts.get(0).indices().length)
                                .boxed()
                                .toList())
                .column("date", description.indicator().timeline()::label)
                .number("additive", ALL_DIGITS, place -> parts.get(0).indices()[place])
                .number(
                        "multiplicative",
                        3,
                        place -> parts.size() > 1 ? parts.get(1).indices()[place] : Double.NaN)
                .build();
    }

    static ResultTable correlations(Description description) {
        double[] plain = description.autocorrelations();
        double[] partial = description.partialAutocorrelations();
        return ResultTable.of(
                        "correlation", IntStream.range(1, plain.length).boxed().toList())
                .column("lag", lag -> lag)
                .number("acf", 3, lag -> plain[lag])
                .number("pacf", 3, lag -> partial[lag])
                .build();
    }

    static ResultTable cycles(Description description) {
        List<Spectrum.Ordinate> cycles = description.cycles();
        return ResultTable.of("cycle", cycles)
                .column("rank", cycle -> cycles.indexOf(cycle) + 1)
                .number("period", 1, Spectrum.Ordinate::period)
                .number("power", ALL_DIGITS, Spectrum.Ordinate::power)
                .build();
    }

    static ResultTable changes(Description description) {
        return ResultTable.of("abrupt_change", description.abruptChanges())
                .column("date", change -> description.indicator().timeline().label(change.index()))
                .number("size", ALL_DIGITS, HaarWavelet.Change::size)
                .number("score", 1, HaarWavelet.Change::score)
                .build();
    }
}
