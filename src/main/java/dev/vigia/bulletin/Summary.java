package dev.vigia.bulletin;

import dev.vigia.render.ResultTable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The parts that the JSON of every kind of bulletin shares. */
public final class Summary {
    private Summary() {}

    public static ResultTable of(LocalDate asOf, boolean simulated, String status, String portuguese, String english) {
        return ResultTable.of("summary", List.of(asOf))
                .column("as_of", date -> date)
                .build()
                .with("simulated", simulated)
                .with("status", status)
                .with("headline_pt", portuguese)
                .with("headline_en", english);
    }

    /** Returns the table of alerts. The two lists hold the same alerts in the same order. */
    public static ResultTable alerts(List<FiredRule> portuguese, List<FiredRule> english) {
        return ResultTable.of(
                        "alerts", IntStream.range(0, english.size()).boxed().toList())
                .column("rule", i -> english.get(i).rule())
                .column("file", i -> english.get(i).file())
                .column("row", i -> english.get(i).row())
                .column("subject", i -> english.get(i).subject())
                .column("date", i -> english.get(i).date())
                .column("severity", i -> english.get(i).outcome())
                .column("audience", i -> english.get(i).audience())
                .column("message_pt", i -> portuguese.get(i).message())
                .column("message_en", i -> english.get(i).message())
                .column("matched", i -> String.join("; ", english.get(i).evidence()))
                .build();
    }
}
