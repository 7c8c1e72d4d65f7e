package dev.vigia.bulletin.review;

import dev.vigia.Names;
import dev.vigia.bulletin.Analysis;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The impact of a change of rules on each report, as tables and as a PDF. */
public record ImpactAnalysis(List<Impact> impacts) implements Analysis {
    private static final int MOST_PRINTED = 300;

    private record Line(String report, Change change) {}

    @Override
    public ResultTable table() {
        return changes(impacts);
    }

    private static ResultTable changes(List<Impact> impacts) {
        return ResultTable.of(
                        "changes",
                        impacts.stream()
                                .flatMap(impact ->
                                        impact.changes().stream().map(change -> new Line(impact.report(), change)))
                                .toList())
                .column("report", Line::report)
                .column("change", line -> Names.of(line.change.kind()))
                .column("subject", line -> line.change.subject())
                .column("audience", line -> line.change.audience())
                .column("from", line -> line.change.period().from())
                .column("to", line -> line.change.period().to())
                .column("days", line -> line.change.days())
                .column("before", line -> line.change.before())
                .column("after", line -> line.change.after())
                .column("rule", line -> line.change.rule())
                .build();
    }

    private static ResultTable summary(List<Impact> impacts) {
        return ResultTable.of("summary", impacts)
                .column("report", Impact::report)
                .column("from", impact -> impact.period().from())
                .column("to", impact -> impact.period().to())
                .column("gained", impact -> impact.count(Change.Kind.GAINED))
                .column("lost", impact -> impact.count(Change.Kind.LOST))
                .column("earlier", impact -> impact.count(Change.Kind.EARLIER))
                .column("later", impact -> impact.count(Change.Kind.LATER))
                .number("alerts_a_year_before", 1, impact -> impact.aYear(impact.before()))
                .number("alerts_a_year_after", 1, impact -> impact.aYear(impact.after()))
                .build();
    }

    @Override
    public List<ResultTable> overview() {
        return table().rows().isEmpty() ? List.of(summary(impacts)) : List.of(table(), summary(impacts));
    }

    @Override
    public String title(Texts texts) {
        return texts.say("impact.title");
    }

    @Override
    public Worksheet worksheet(Texts texts) {
        return new Worksheet(Stream.concat(
                        impacts.stream().map(impact -> section(impact, texts)),
                        Stream.of(new Worksheet.Section(
                                texts.say("impact.method"), texts.say("impact.method.text"), List.of(), List.of())))
                .toList());
    }

    private static Worksheet.Section section(Impact impact, Texts texts) {
        int[] before = impact.openByDay(impact.before());
        int[] after = impact.openByDay(impact.after());
        Chart chart = Chart.overDates(
                        IntStream.range(0, before.length).boxed().toList(),
                        day -> impact.period().from().plusDays(day))
                .add(texts.say("impact.open.before"), Chart.Style.BARS, day -> before[day])
                .add(texts.say("impact.open.after"), Chart.Style.THIN, day -> after[day])
                .build();
        return new Worksheet.Section(
                impact.report(),
                impact.headline(texts)
                        + (impact.changes().size() > MOST_PRINTED ? " " + texts.say("impact.cut", MOST_PRINTED) : ""),
                impact.before().isEmpty() && impact.after().isEmpty() ? List.of() : List.of(chart),
                List.of(
                        Worksheet.Printed.of(summary(List.of(impact)).without("report", "from", "to"), texts),
                        printed(impact, MOST_PRINTED, texts)));
    }

    /** The first {@code most} changes, in the reader's language. */
    public static Worksheet.Printed printed(Impact impact, int most, Texts texts) {
        UnaryOperator<String> outcome = value -> value.isEmpty()
                ? Texts.NO_FIGURE
                : texts.find("outcome." + value).orElse(value);
        return new Worksheet.Printed(
                Stream.of("from", "change", "subject", "audience", "before", "after", "rule")
                        .map(name -> texts.say("column." + name))
                        .toList(),
                Collections.nCopies(7, false),
                impact.changes().stream()
                        .limit(most)
                        .map(change -> List.of(
                                texts.date(change.period().from(), "medium"),
                                texts.say("change." + Names.of(change.kind()), texts.counted("days", change.days())),
                                Subjects.label(change.subject(), texts),
                                change.audience(),
                                outcome.apply(change.before()),
                                outcome.apply(change.after()),
                                change.rule()))
                        .toList());
    }
}
