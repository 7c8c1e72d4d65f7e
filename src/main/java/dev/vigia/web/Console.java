package dev.vigia.web;

import dev.vigia.InputException;
import dev.vigia.accounts.Authenticator;
import dev.vigia.editing.RuleTrials;
import dev.vigia.input.Limits;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.web.account.AdminPages;
import dev.vigia.web.account.OwnAccountPages;
import dev.vigia.web.account.SignInPages;
import dev.vigia.web.api.Api;
import dev.vigia.web.chart.RunFigures;
import dev.vigia.web.http.ConsoleLinks;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.page.Pages;
import dev.vigia.web.page.RequestGuard;
import dev.vigia.web.rules.DraftPages;
import dev.vigia.web.rules.ReviewPages;
import dev.vigia.web.rules.RulePages;
import dev.vigia.web.runs.ArchivePages;
import dev.vigia.web.runs.ReportPages;
import dev.vigia.web.setup.SetupPages;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HandlerType;
import io.javalin.router.EndpointNotFound;
import io.javalin.util.JavalinException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The web server of a service. */
public final class Console implements AutoCloseable {
    private static final long LARGEST_FORM = 8L << 20;

    private final Service service;
    private final RuleTrials trials;
    private final List<Route> routes;
    private final Javalin server;

    private Console(Service service) {
        this.service = service;
        trials = new RuleTrials(service);
        Pages pages = new Pages(service);

        routes = Stream.of(
                        pages.routes(),
                        new Monitoring(service).routes(),
                        new SignInPages(service, pages).routes(),
                        new HomePage(service, pages).routes(),
                        new ArchivePages(service, pages).routes(),
                        new ReportPages(service, pages).routes(),
                        new SetupPages(service, pages, trials).routes(),
                        new RunFigures(service).routes(),
                        new RulePages(service, pages).routes(),
                        new DraftPages(service, pages, trials).routes(),
                        new ReviewPages(service, pages, trials).routes(),
                        new OwnAccountPages(service, pages).routes(),
                        new AdminPages(service, pages, this::url).routes(),
                        new Api(service).routes())
                .flatMap(List::stream)
                .toList();
        server = Javalin.create(configuration -> configure(configuration, new RequestGuard(service, pages)));
    }

    private void configure(JavalinConfig configuration, RequestGuard guard) {
        configuration.startup.showJavalinBanner = false;
        configuration.startup.showOldJavalinVersionWarning = false;
        configuration.startup.startupWatcherEnabled = false;
        configuration.http.maxRequestSize = LARGEST_FORM;
        configuration.jetty.multipartConfig.maxTotalRequestSize(Limits.FILE_BYTES, SizeUnit.BYTES);
        configuration.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
        for (Route route : routes) {
            configuration.routes.addHttpHandler(route.method(), route.path(), http -> guard.handle(route, http));
            // Left to itself, Javalin answers HEAD with 200 whatever GET would say.
            if (route.method().equals(HandlerType.GET)) {
                configuration.routes.addHttpHandler(HandlerType.HEAD, route.path(), http -> guard.handle(route, http));
            }
        }
        Route.Action absent = request -> {
            throw HttpErrorException.notFound();
        };
        configuration.routes.exception(
                EndpointNotFound.class,
                (unknown, http) -> guard.handle(
                        http.path().startsWith("/api/")
                                ? Route.api(HandlerType.GET, "/api", Route.Access.ANYONE, absent)
                                : Route.page("/", Route.Access.ANYONE, absent),
                        http));
    }

    /** Port 0 takes any that is free. */
    public static Console start(Service service, int port) {
        Console console = new Console(service);
        String address = service.activeConfiguration().settings().address();
        try {
            console.server.start(address, port);
            return console;
        } catch (JavalinException taken) {
            console.trials.close();
            throw InputException.of("error.cannot-listen", address, String.valueOf(port), ServiceSettings.FILE);
        }
    }

    List<Route> routes() {
        return routes;
    }

    public int port() {
        return server.port();
    }

    /** Where people reach it. */
    public String url() {
        return ConsoleLinks.url(service.activeConfiguration().settings(), port());
    }

    /** Empty once there is any account. */
    public Optional<String> firstAdminLink() {
        return new Authenticator(service.store(), service.system())
                .firstAdminSecret()
                .map(secret -> url() + "/first-admin/" + secret);
    }

    @Override
    public void close() {
        trials.close();
        server.stop();
    }
}
