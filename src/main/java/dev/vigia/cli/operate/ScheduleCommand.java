package dev.vigia.cli.operate;

import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.render.ResultTable;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.workspace.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schedule", description = "Lists the next runs of each report.")
public final class ScheduleCommand extends WorkspaceCommand implements Runnable {
    private record Line(ConfigurationSnapshot.Report report, Optional<Instant> due) {}

    private static final int MOST = 10_000;

    @Parameters(paramLabel = "REPORT", description = "Default: all.")
    private List<String> reports = new ArrayList<>();

    @Mixin
    private FormatOption format;

    @Option(names = "--count", paramLabel = "N", description = "Of each report (default: 5).")
    private String count = "5";

    @Option(names = "--from", paramLabel = "DATE", description = "Default: now.")
    private @Nullable LocalDate from;

    @Override
    public void run() {
        int most = Settings.wholeNumber(count, 1, MOST);
        ConfigurationSnapshot snapshot = home.snapshot().requireValid();
        reports.forEach(name -> Catalogue.file(snapshot.workspace(), name));
        List<Line> lines = snapshot.reports().values().stream()
                .filter(report -> reports.isEmpty() || reports.contains(report.name()))
                .flatMap(report -> report.timing()
                        .times()
                        .map(times -> times.from(start(report.timing()))
                                .limit(most)
                                .map(due -> new Line(report, Optional.of(due))))
                        .orElseGet(() -> Stream.of(new Line(report, Optional.empty()))))
                .sorted(Comparator.comparing(line -> line.due.orElse(Instant.MAX)))
                .toList();
        format.print(List.of(ResultTable.of("schedule", lines)
                .column("report", line -> line.report.name())
                .column(
                        "due",
                        line -> line.due
                                .map(due -> due.atZone(line.report.timing().zone())
                                        .toOffsetDateTime()
                                        .toString())
                                .orElse(""))
                .column(
                        "weekday",
                        line -> line.due
                                .map(due ->
                                        Names.of(line.report.timing().dayOf(due).getDayOfWeek()))
                                .orElse(""))
                .column("time_zone", line -> line.report.timing().zone().getId())
                .column("schedule", line -> line.report.timing().toString())
                .build()));
    }

    private Instant start(Timing timing) {
        return from == null
                ? WorkspaceOption.system().now()
                : from.atStartOfDay(timing.zone()).toInstant().minusMillis(1);
    }
}
