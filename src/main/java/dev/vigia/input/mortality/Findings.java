package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.input.Table;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects what the user should hear about a table while it is read. */
final class Findings {
    private static final int OLDEST_CHILD = 14;
    private static final int MIDDLE_AGE = 50;
    private static final int FEWEST_TO_JUDGE = 100;

    private final Table table;
    private final List<SetAside> setAside = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Findings(Table table) {
        this.table = table;
    }

    void setAside(int row, SetAside.Cause cause, LocalDate delivered) {
        setAside.add(new SetAside(table.file(row), table.rowNumber(row), cause, delivered));
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    MortalityInput of(Feed.Builder feed) {
        try {
            return checked(Optional.of(feed.build()), Map.of());
        } catch (InputException e) {
            if (setAside.size() < table.size()) {
                throw e.at(table.name());
            }
            throw new InputException(
                    table.place(0),
                    "every row is impossible; here, " + setAside.get(0).cause().words(),
                    "Check that the date columns are not swapped");
        }
    }

    MortalityInput of(Map<Stratum, TimeSeries> counts) {
        return checked(Optional.empty(), counts);
    }

    private MortalityInput checked(Optional<Feed> feed, Map<Stratum, TimeSeries> counts) {
        checkAges(new MortalityInput(table.name(), feed, counts, List.of(), List.of()).series());
        return new MortalityInput(table.name(), feed, counts, List.copyOf(setAside), List.copyOf(warnings));
    }

    /** Schoolchildren die far less than the middle-aged anywhere, so the reverse points to shifted headings. */
    private void checkAges(Map<Stratum, TimeSeries> series) {
        Map<AgeGroup, Double> deaths = new LinkedHashMap<>();
        series.forEach((stratum, counts) -> stratum.ages()
                .filter(ages -> !stratum.isGridCell())
                .ifPresent(ages -> deaths.put(
                        ages,
                        Arrays.stream(counts.values()).filter(Double::isFinite).sum())));
        deaths.forEach((young, many) -> deaths.forEach((older, fewer) -> {
            if (young.youngest() > 0
                    && young.oldest() <= OLDEST_CHILD
                    && older.contains(MIDDLE_AGE)
                    && many > Math.max(fewer, FEWEST_TO_JUDGE)) {
                warn(table.name() + ": ages " + young.label() + " have more deaths than ages " + older.label()
                        + "; check that the age columns are labelled correctly");
            }
        }));
    }
}
