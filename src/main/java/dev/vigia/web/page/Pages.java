package dev.vigia.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Source;
import dev.vigia.render.Brand;
import dev.vigia.service.Service;
import dev.vigia.web.chart.RunFigures;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills the console's templates. They come from the package alone, and escape all that they print. */
public final class Pages {
    private static final String FOLDER = "/dev/vigia/web/";
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String STYLES = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    private final Service service;
    private final Configuration templates = new Configuration(Configuration.VERSION_2_3_34);

    public Pages(Service service) {
        this.service = service;
        templates.setClassForTemplateLoading(Pages.class, FOLDER);
        templates.setDefaultEncoding(UTF_8.name());
        templates.setURLEscapingCharset(UTF_8.name());
        templates.setLocale(Locale.ROOT);
        templates.setNumberFormat("c");
        templates.setLocalizedLookup(false);
        templates.setLogTemplateExceptions(false);
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        templates.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        templates.addAutoImport("ui", "parts.ftlh");
        templates.addAutoImport("charts", "charts.ftlh");
    }

    public List<Route> routes() {
        return List.of(
                asset("/console.css", FOLDER + "console.css", STYLES),
                asset("/icon.svg", FOLDER + "icon.svg", "image/svg+xml"),
                asset("/figures.js", FOLDER + "figures.js", SCRIPT),
                asset("/uplot.js", CHART_LIBRARY + "uPlot.iife.min.js", SCRIPT),
                asset("/uplot.css", CHART_LIBRARY + "uPlot.min.css", STYLES));
    }

    private Route asset(String path, String resource, String type) {
        return Route.api(HandlerType.GET, path, Route.Access.ANYONE, request -> send(request, resource, type));
    }

    private void send(WebRequest request, String name, String type) {
        String text = new Source(name, () -> requireNonNull(Pages.class.getResourceAsStream(name))).text();
        request.http()
                .header("Cache-Control", "max-age=60")
                .contentType(type)
                .result(text.replace(
                                Brand.NONE.colour(), workspaceSettings().brand().colour())
                        .getBytes(UTF_8));
    }

    /** The last known, so that a page can still say that the database is away. */
    private WorkspaceSettings workspaceSettings() {
        return service.activeConfiguration().lastKnown().workspaceSettings();
    }

    public void show(WebRequest request, String template, Object view) {
        StringWriter html = new StringWriter();
        try {
            templates
                    .getTemplate(template + ".ftlh")
                    .process(
                            Map.of(
                                    "page",
                                    new PageContext(
                                            request,
                                            workspaceSettings(),
                                            service.system().clock().getZone(),
                                            new RunFigures(service)),
                                    "view",
                                    view),
                            html);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("the page " + template + " cannot be made", e);
        }
        request.http()
                .contentType("text/html; charset=utf-8")
                .result(html.toString().getBytes(UTF_8));
    }
}
