package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.util.ArrayList;
import java.util.List;

/** Words, for the operator, what is doubtful about a history or its last periods. */
public final class DataWarnings {

    private DataWarnings() {}

    /** Returns the long periods that a baseline left out by itself, and any doubt about its history. */
    public static List<Message> of(Baseline baseline) {
        List<Message> warnings = new ArrayList<>();
        if (!baseline.disturbances().isEmpty()) {
            warnings.add(Message.of("warning.periods-left-out", listed(baseline.disturbances())));
        }
        List<Message> history = listed(List.of(baseline.fittedOn()));
        if (baseline.quality() == HistoryQuality.SHORT) {
            warnings.add(Message.of("warning.short-history", history));
        } else if (baseline.quality() == HistoryQuality.DISTURBED) {
            warnings.add(Message.of("warning.disturbed-history", history));
        }
        return warnings;
    }

    public static Message incomplete(DateRange periods) {
        return Message.of("warning.incomplete-counts", listed(List.of(periods)));
    }

    /** Returns "14 days" or the like. */
    public static Message span(int periods, Frequency frequency) {
        return Message.of("span." + Names.of(frequency), periods);
    }

    public static List<Message> listed(List<DateRange> periods) {
        return periods.stream()
                .map(period -> Message.of("between", period.from(), period.to()))
                .toList();
    }
}
