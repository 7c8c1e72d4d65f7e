package dev.vigia.web.page;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.accounts.Authenticator;
import dev.vigia.input.Limits;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.store.StoreException;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.RequestSender;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every request passes here: it is identified, let through or barred, and answered clearly if it fails. */
public final class RequestGuard {
    public record Failure(String error) {}

    private static final Logger LOG = LoggerFactory.getLogger(RequestGuard.class);
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Service service;
    private final Pages pages;
    private final Authenticator authenticator;

    public RequestGuard(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        authenticator = new Authenticator(service.store(), service.system());
    }

    public void handle(Route route, Context http) {
        WebRequest request = new WebRequest(
                http,
                service.activeConfiguration().settings().url().startsWith("https:"),
                service.activeConfiguration().lastKnown().workspace().languages());
        request.browser().trust(service.activeConfiguration().settings().trustedProxies());
        http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        try {
            if (admit(route, request)) {
                perform(route, request);
            }
        } catch (HttpErrorException error) {
            fail(route, request, error);
        } catch (DeclinedException | InputException problem) {
            fail(route, request, HttpStatus.UNPROCESSABLE_CONTENT, Message.about(problem));
        } catch (HttpResponseException unread) {
            fail(route, request, new HttpErrorException(HttpStatus.forStatus(unread.getStatus()), "unreadable"));
        } catch (StoreException outage) {
            fail(route, request, new HttpErrorException(HttpStatus.SERVICE_UNAVAILABLE, "unavailable"));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            fail(route, request, new HttpErrorException(HttpStatus.SERVICE_UNAVAILABLE, "unavailable"));
        } catch (RuntimeException e) {
            LOG.error("An unexpected error occurred at {}. Please report it with the lines below.", route.path(), e);
            fail(route, request, new HttpErrorException(HttpStatus.INTERNAL_SERVER_ERROR, "unexpected"));
        }
    }

    /** Returns false if the visitor has been sent to sign in. */
    private boolean admit(Route route, WebRequest request) {
        RequestSender browser = request.browser();
        if (route.kind() == Route.Kind.API) {
            if (route.access() != Route.Access.ANYONE
                    && !(route.access() == Route.Access.MONITOR && browser.isOnThisMachine())) {
                request.isFrom(authenticator.holder(browser.bearerToken(), Credential.Kind.TOKEN));
                requireRole(route, request, "no-token");
            }
            return true;
        }
        request.isFrom(authenticator.holder(browser.secret(), Credential.Kind.SESSION));
        boolean changes = route.method().equals(HandlerType.POST);
        if (route.access() != Route.Access.ANYONE) {
            if (request.visitor().isEmpty() && !changes) {
                request.goTo(
                        "/sign-in?next=" + WebRequest.encoded(request.http().path()));
                return false;
            }
            requireRole(route, request, "signed-out");
        }
        if (changes) {
            requireOwnForm(route, request);
        }
        return true;
    }

    private static void requireRole(Route route, WebRequest request, String whyUnknown) {
        Account account =
                request.visitor().orElseThrow(() -> new HttpErrorException(HttpStatus.UNAUTHORIZED, whyUnknown));
        Account.Role least =
                switch (route.access()) {
                    case ANYONE, READER -> Account.Role.READER;
                    case MONITOR, EDITOR -> Account.Role.EDITOR;
                    case APPROVER -> Account.Role.APPROVER;
                    case ADMIN -> Account.Role.ADMIN;
                };
        if (!account.is(least)) {
            throw new HttpErrorException(HttpStatus.FORBIDDEN, "forbidden");
        }
    }

    private static void requireOwnForm(Route route, WebRequest request) {
        // A file is written to the disk as it is read, so only a route that expects one reads any.
        if (request.http().isMultipart() != (route.kind() == Route.Kind.UPLOAD)) {
            throw new HttpErrorException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "unreadable");
        }
        if (request.http().req().getContentLengthLong() > Limits.FILE_BYTES) {
            throw new HttpErrorException(HttpStatus.CONTENT_TOO_LARGE, "unreadable");
        }
        if (request.browser().comesFromAnotherSite() || !request.browser().sentOwnForm(sentToken(request))) {
            throw new HttpErrorException(HttpStatus.FORBIDDEN, "stale-form");
        }
    }

    /** Jetty's checked exceptions reach here undeclared, through Javalin's Kotlin. */
    private static String sentToken(WebRequest request) {
        try {
            return request.field("form-token");
        } catch (HttpResponseException tooLarge) {
            throw tooLarge;
        } catch (Exception malformed) {
            throw new HttpErrorException(HttpStatus.BAD_REQUEST, "unreadable");
        }
    }

    private static void perform(Route route, WebRequest request) throws InterruptedException {
        try {
            route.action().perform(request);
        } catch (DeclinedException | InputException problem) {
            request.turnDown(Message.about(problem));
            route.again().orElseThrow(() -> problem).perform(request);
        }
    }

    private void fail(Route route, WebRequest request, HttpErrorException error) {
        fail(route, request, error.status(), error.reason());
    }

    private void fail(Route route, WebRequest request, HttpStatus status, Message why) {
        if (route.kind() == Route.Kind.API) {
            if (status == HttpStatus.UNAUTHORIZED) {
                request.http().header("WWW-Authenticate", "Bearer");
            }
            request.json(status, new Failure(request.language().say(why)));
        } else {
            request.turnDown(Message.NONE);
            request.http().status(status);
            pages.show(request, "failure", why);
        }
    }
}
