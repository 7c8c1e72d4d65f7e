package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Source;
import dev.vigia.render.Brand;
import dev.vigia.service.Service;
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
final class Pages {
    private final Service service;
    private final Configuration templates = new Configuration(Configuration.VERSION_2_3_34);

    Pages(Service service) {
        this.service = service;
        templates.setClassForTemplateLoading(Pages.class, "");
        templates.setDefaultEncoding(UTF_8.name());
        templates.setURLEscapingCharset(UTF_8.name());
        templates.setLocale(Locale.ROOT);
        templates.setNumberFormat("c");
        templates.setLocalizedLookup(false);
        templates.setLogTemplateExceptions(false);
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        templates.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        templates.addAutoImport("ui", "parts.ftlh");
    }

    List<Route> routes() {
        return List.of(
                Route.api(
                        HandlerType.GET,
                        "/console.css",
                        Route.Access.ANYONE,
                        visit -> asset(visit, "console.css", "text/css; charset=utf-8")),
                Route.api(
                        HandlerType.GET,
                        "/icon.svg",
                        Route.Access.ANYONE,
                        visit -> asset(visit, "icon.svg", "image/svg+xml")));
    }

    private void asset(WebRequest visit, String name, String type) {
        String text = new Source(name, () -> requireNonNull(Pages.class.getResourceAsStream(name))).text();
        visit.http()
                .header("Cache-Control", "max-age=60")
                .contentType(type)
                .result(text.replace(Brand.NONE.colour(), office().brand().colour())
                        .getBytes(UTF_8));
    }

    /** The last known, so that a page can still say that the database is away. */
    private WorkspaceSettings office() {
        return service.inForce().lastKnown().office();
    }

    void show(WebRequest visit, String template, Object view) {
        StringWriter html = new StringWriter();
        try {
            templates
                    .getTemplate(template + ".ftlh")
                    .process(
                            Map.of(
                                    "page",
                                    new PageContext(
                                            visit,
                                            office(),
                                            service.machine().clock().getZone()),
                                    "view",
                                    view),
                            html);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("the page " + template + " cannot be made", e);
        }
        visit.http()
                .contentType("text/html; charset=utf-8")
                .result(html.toString().getBytes(UTF_8));
    }
}
