package dev.vigia.forecast.arima;

import dev.vigia.forecast.History;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.UnitRoot;
import dev.vigia.stats.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** How often a history must be differenced, as Hyndman and Khandakar (2008) decide it. */
public record Differences(int regular, int seasonal) {
    static final int LONGEST_SEASON = 24;
    private static final double STRONG_SEASON = 0.5;
    private static final double KPSS_LEVEL = 0.05;
    private static final int MOST_REGULAR = 2;

    /**
     * Chooses a seasonal difference if the season is strong, and then up to two regular ones, until the KPSS test no
     * longer rejects at 5%.
     *
     * @throws dev.vigia.forecast.Unfit if the history has regressors and the regression on them cannot be fitted
     */
    public static Differences of(History history) {
        double[] values = withoutRegressors(history);
        int season = history.season();
        boolean strong = season > 1
                && season <= LONGEST_SEASON
                && values.length > 2 * season + 2
                && Decomposition.of(values, season, StatUtils.min(values) > 0)
                                .shrunk()
                                .seasonalStrength()
                        > STRONG_SEASON;
        return given(history, strong ? 1 : 0);
    }

    /** Chooses the regular differences that are still needed after {@code seasonal} seasonal ones. */
    public static Differences given(History history, int seasonal) {
        double[] values = withoutRegressors(history);
        for (int i = 0; i < seasonal; i++) {
            values = Vectors.difference(values, history.season());
        }
        int regular = 0;
        while (regular < MOST_REGULAR
                && values.length > 3
                && UnitRoot.kpss(values, (int) (3 * Math.sqrt(values.length) / 13))
                                .pValue()
                        < KPSS_LEVEL) {
            values = Vectors.difference(values, 1);
            regular++;
        }
        return new Differences(regular, seasonal);
    }

    private static double[] withoutRegressors(History history) {
        if (history.regressors().isEmpty()) {
            return history.filled();
        }
        return Sarima.fit(history.with(history.filled(), 1), new Order(0, 0, 0)).residuals();
    }
}
