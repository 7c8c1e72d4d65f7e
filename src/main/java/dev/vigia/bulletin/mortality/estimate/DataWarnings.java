package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.series.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words, for the operator, what is doubtful about a history or its last periods. */
public final class DataWarnings {

    private DataWarnings() {}

    /** Returns the long periods that a baseline left out by itself, and any doubt about its history. */
    public static List<String> of(Baseline baseline) {
        List<String> warnings = new ArrayList<>();
        if (!baseline.disturbances().isEmpty()) {
            warnings.add(
                    "the baseline leaves out these periods of unusual mortality: " + listed(baseline.disturbances()));
        }
        String history = "the history (" + listed(List.of(baseline.fittedOn())) + ")";
        if (baseline.quality() == HistoryQuality.SHORT) {
            warnings.add(history + " is too short for a reliable baseline; supply at least three ordinary years");
        } else if (baseline.quality() == HistoryQuality.DISTURBED) {
            warnings.add(history + " is too disturbed for a reliable baseline; supply more ordinary years");
        }
        return warnings;
    }

    public static String incomplete(DateRange periods) {
        return "the counts of " + listed(List.of(periods))
                + " look incomplete, so they end no episode and are in no sum";
    }

    public static String listed(List<DateRange> periods) {
        return periods.stream()
                .map(period -> period.from() + " to " + period.to())
                .collect(Collectors.joining(", "));
    }
}
