package dev.vigia.web.chart;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.render.Texts;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Run;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the charts and the map of a run among the files that an account may see, and serves them. */
public final class RunFigures {
    /** One chart, as figures and as a drawing. */
    public record Drawn(ChartData data, ChartDrawing drawing) {}

    /**
     * The charts of a run.
     *
     * @param chosen the place of the chart that is shown among {@code titles}
     */
    public record View(List<String> titles, int chosen, Drawn chart, boolean hasMap) {}

    private final Service service;

    public RunFigures(Service service) {
        this.service = service;
    }

    public List<Route> routes() {
        return List.of(
                Route.page("/runs/{id}/chart", Route.Access.READER, this::download),
                Route.page("/runs/{id}/map", Route.Access.READER, this::sendMap));
    }

    private byte[] content(Run.Output output) {
        return service.store()
                .read(transaction -> transaction.contents().get(output.content()))
                .bytes();
    }

    private List<PublishedChart> charts(VisibleArchive.Seen seen) {
        return seen.outputs().stream()
                .filter(output -> output.name().endsWith(ChartFile.SUFFIX))
                .flatMap(output -> PublishedChart.allIn(content(output)).stream())
                .toList();
    }

    /** Returns empty for a run that has no chart, as those of earlier releases have not. */
    public Optional<View> of(VisibleArchive.Seen seen, int asked, Texts texts) {
        List<PublishedChart> charts = charts(seen);
        if (charts.isEmpty()) {
            return Optional.empty();
        }
        int chosen = asked < charts.size() ? asked : 0;
        ChartData data = ChartData.of(charts.get(chosen), texts);
        return Optional.of(new View(
                charts.stream()
                        .map(chart -> texts.language().say(Message.translated(chart.title())))
                        .toList(),
                chosen,
                new Drawn(data, ChartDrawing.of(data, texts)),
                map(seen, texts.language()).isPresent()));
    }

    public Optional<VisibleArchive.Seen> latest(Account account, String report) {
        return new VisibleArchive(service, account)
                .standings().stream()
                        .filter(standing -> standing.report().name().equals(report))
                        .findFirst()
                        .flatMap(VisibleArchive.Standing::latest);
    }

    private static Optional<Run.Output> map(VisibleArchive.Seen seen, Language language) {
        return seen.outputs().stream()
                .filter(output -> output.name().matches(".*-map-\\w+\\.svg"))
                .max(Comparator.comparing(output -> output.name().endsWith(language.code() + ".svg")));
    }

    private VisibleArchive.Seen seen(WebRequest request) {
        return new VisibleArchive(service, request.account()).run(request.part("id"));
    }

    private void download(WebRequest request) {
        VisibleArchive.Seen seen = seen(request);
        PublishedChart chart = charts(seen).stream()
                .skip(request.offset("chart"))
                .findFirst()
                .orElseThrow(HttpErrorException::notFound);
        ChartData data = ChartData.of(chart, new Texts(request.language()));
        request.send(
                seen.run().report() + "-" + seen.run().asOf() + "-" + Names.fold(data.title()) + ".csv",
                data.csv(seen.run().simulated()));
    }

    private void sendMap(WebRequest request) {
        request.http()
                .contentType("image/svg+xml")
                .result(content(map(seen(request), request.language()).orElseThrow(HttpErrorException::notFound)));
    }
}
