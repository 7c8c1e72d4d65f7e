package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Wordings;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The parts that the JSON of every kind of bulletin shares. */
public final class Summary {
    private Summary() {}

    public static ResultTable of(LocalDate asOf, boolean simulated, String status, Wordings<String> headline) {
        ResultTable summary = ResultTable.of("summary", List.of(asOf))
                .column("as_of", date -> date)
                .build()
                .with("simulated", simulated)
                .with("status", status);
        for (Language language : headline.languages()) {
            summary = summary.with("headline_" + language.code(), headline.in(language));
        }
        return summary;
    }

    /** Returns the table of alerts, with a column for the message in each language. */
    public static ResultTable alerts(Wordings<List<FiredRule>> alerts) {
        List<FiredRule> english = alerts.english();
        ResultTable.Builder<Integer> table = ResultTable.of(
                        "alerts", IntStream.range(0, english.size()).boxed().toList())
                .column("rule", i -> english.get(i).rule())
                .column("file", i -> english.get(i).file())
                .column("row", i -> english.get(i).row())
                .column("subject", i -> english.get(i).subject())
                .column("date", i -> english.get(i).date())
                .column("severity", i -> english.get(i).outcome())
                .column("audience", i -> english.get(i).audience());
        for (Language language : alerts.languages()) {
            table.column(
                    "message_" + language.code(),
                    i -> alerts.in(language).get(i).message());
        }
        return table.column("matched", i -> String.join("; ", english.get(i).evidence()))
                .build();
    }
}
