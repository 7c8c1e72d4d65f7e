package dev.vigia.web.api;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.TrackedAlert;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the API takes and gives. Names become snake_case, and times are ISO 8601 in UTC. */
final class ApiShapes {
    /** An object with the text under the code of each language. */
    record Text(@JsonValue Map<String, String> byLanguage) {
        Text(Message message) {
            this(Languages.bundled().inEach(message));
        }
    }

    record Report(
            String name,
            String kind,
            boolean simulated,
            @Nullable String nextRun,
            @Nullable String overdueSince,
            @Nullable Run latestRun) {
        static Report of(VisibleArchive.Standing standing) {
            return new Report(
                    standing.report().name(),
                    Names.of(standing.report().kind()),
                    standing.report().simulated(),
                    standing.nextRun().map(Instant::toString).orElse(null),
                    standing.overdueSince().map(Instant::toString).orElse(null),
                    standing.latest().map(Run::of).orElse(null));
        }
    }

    record Reports(List<Report> reports) {}

    record Part(String name, String status, Text title, Text headline) {}

    record File(String name, String part, String language, String sha256, String url) {}

    record Run(
            String id,
            String report,
            String asOf,
            String madeAt,
            String version,
            boolean simulated,
            boolean late,
            List<Part> parts,
            List<File> files,
            String state,
            @Nullable String corrects) {
        static Run of(VisibleArchive.Seen seen) {
            dev.vigia.store.Run run = seen.run();
            return new Run(
                    run.id(),
                    run.report(),
                    run.asOf().toString(),
                    run.madeAt().toString(),
                    run.version(),
                    run.simulated(),
                    run.late(),
                    seen.parts().stream()
                            .map(part -> new Part(
                                    part.name(), part.status(), new Text(part.title()), new Text(part.headline())))
                            .toList(),
                    seen.outputs().stream()
                            .map(file -> new File(
                                    file.name(),
                                    file.part(),
                                    file.language(),
                                    file.content(),
                                    "/api/runs/" + run.id() + "/files/" + WebRequest.encoded(file.name())))
                            .toList(),
                    seen.state(),
                    seen.dispatch()
                            .map(Dispatch::corrects)
                            .filter(original -> !original.isEmpty())
                            .orElse(null));
        }
    }

    record Runs(List<Run> runs, @Nullable Integer next) {}

    record Order(@Nullable String asOf, @Nullable Boolean send) {}

    record Request(
            long id, String report, String state, @Nullable String run, String note) {
        static Request of(DueRun due) {
            return new Request(
                    due.id(),
                    due.report(),
                    Names.of(due.state()),
                    due.run(),
                    due.note().toString());
        }
    }

    record Step(String change, String at, String severity, String by, String comment) {}

    record Alert(
            long id,
            String report,
            String subject,
            String audience,
            String state,
            String severity,
            String rule,
            Text message,
            Text action,
            String opened,
            String lastRaised,
            boolean simulated,
            List<Step> steps) {
        static Alert of(VisibleArchive.Followed followed) {
            TrackedAlert alert = followed.alert();
            return new Alert(
                    alert.id(),
                    alert.report(),
                    alert.subject(),
                    alert.audience(),
                    Names.of(alert.state()),
                    Names.of(alert.severity()),
                    alert.rule(),
                    new Text(alert.message()),
                    new Text(alert.action()),
                    alert.opened().toString(),
                    alert.lastRaised().toString(),
                    followed.simulated(),
                    followed.steps().stream()
                            .map(step -> new Step(
                                    Names.of(step.kind()),
                                    step.madeAt().toString(),
                                    Names.of(step.severity()),
                                    step.actor(),
                                    step.comment()))
                            .toList());
        }
    }

    record Alerts(List<Alert> alerts, @Nullable Integer next) {}

    record Acknowledgement(@Nullable String comment) {}

    private ApiShapes() {}
}
