package dev.vigia.web;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.accounts.Authenticator;
import dev.vigia.input.Limits;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.store.StoreException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every request passes here: it is identified, let through or barred, and answered clearly if it fails. */
final class RequestGuard {
    record Failure(String error) {}

    private static final Logger LOG = LoggerFactory.getLogger(RequestGuard.class);
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Service service;
    private final Pages pages;
    private final Authenticator doorkeeper;

    RequestGuard(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        doorkeeper = new Authenticator(service.store(), service.machine());
    }

    void handle(Route route, Context http) {
        WebRequest visit = new WebRequest(http, service.inForce().settings().url().startsWith("https:"));
        http.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        try {
            if (admit(route, visit)) {
                perform(route, visit);
            }
        } catch (HttpErrorException barred) {
            fail(route, visit, barred);
        } catch (DeclinedException | InputException problem) {
            fail(route, visit, HttpStatus.UNPROCESSABLE_CONTENT, reason(problem, visit));
        } catch (HttpResponseException unread) {
            fail(route, visit, new HttpErrorException(HttpStatus.forStatus(unread.getStatus()), "unreadable"));
        } catch (StoreException outage) {
            fail(route, visit, new HttpErrorException(HttpStatus.SERVICE_UNAVAILABLE, "unavailable"));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            fail(route, visit, new HttpErrorException(HttpStatus.SERVICE_UNAVAILABLE, "unavailable"));
        } catch (RuntimeException e) {
            LOG.error("An unexpected error occurred at {}. Please report it with the lines below.", route.path(), e);
            fail(route, visit, new HttpErrorException(HttpStatus.INTERNAL_SERVER_ERROR, "unexpected"));
        }
    }

    /** Returns false if the visitor has been sent to sign in. */
    private boolean admit(Route route, WebRequest visit) {
        RequestSender browser = visit.browser();
        if (route.kind() == Route.Kind.API) {
            if (route.access() != Route.Access.ANYONE
                    && !(route.access() == Route.Access.MONITOR && browser.isOnThisMachine())) {
                visit.isFrom(doorkeeper.holder(browser.bearerToken(), Credential.Kind.TOKEN));
                requireRole(route, visit, "no-token");
            }
            return true;
        }
        visit.isFrom(doorkeeper.holder(browser.secret(), Credential.Kind.SESSION));
        boolean changes = route.method().equals(HandlerType.POST);
        if (route.access() != Route.Access.ANYONE) {
            if (visit.visitor().isEmpty() && !changes) {
                visit.goTo("/sign-in?next=" + WebRequest.encoded(visit.http().path()));
                return false;
            }
            requireRole(route, visit, "signed-out");
        }
        if (changes) {
            requireOwnForm(route, visit);
        }
        return true;
    }

    private static void requireRole(Route route, WebRequest visit, String whyUnknown) {
        Account account = visit.visitor().orElseThrow(() -> new HttpErrorException(HttpStatus.UNAUTHORIZED, whyUnknown));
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

    private static void requireOwnForm(Route route, WebRequest visit) {
        // A file is written to the disk as it is read, so only a route that expects one reads any.
        if (visit.http().isMultipart() != (route.kind() == Route.Kind.UPLOAD)) {
            throw new HttpErrorException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "unreadable");
        }
        if (visit.http().req().getContentLengthLong() > Limits.FILE_BYTES) {
            throw new HttpErrorException(HttpStatus.CONTENT_TOO_LARGE, "unreadable");
        }
        if (visit.browser().comesFromAnotherSite() || !visit.browser().sentOwnForm(sentToken(visit))) {
            throw new HttpErrorException(HttpStatus.FORBIDDEN, "stale-form");
        }
    }

    /** Jetty's checked exceptions reach here undeclared, through Javalin's Kotlin. */
    private static String sentToken(WebRequest visit) {
        try {
            return visit.field("form-token");
        } catch (HttpResponseException tooLarge) {
            throw tooLarge;
        } catch (Exception malformed) {
            throw new HttpErrorException(HttpStatus.BAD_REQUEST, "unreadable");
        }
    }

    private static void perform(Route route, WebRequest visit) throws InterruptedException {
        try {
            route.action().perform(visit);
        } catch (DeclinedException | InputException problem) {
            visit.turnDown(reason(problem, visit));
            route.again().orElseThrow(() -> problem).perform(visit);
        }
    }

    private static String reason(RuntimeException problem, WebRequest visit) {
        return problem instanceof DeclinedException declined
                ? declined.in(visit.language().code())
                : String.valueOf(problem.getMessage());
    }

    private void fail(Route route, WebRequest visit, HttpErrorException barred) {
        fail(route, visit, barred.status(), barred.in(visit.language()));
    }

    private void fail(Route route, WebRequest visit, HttpStatus status, String why) {
        if (route.kind() == Route.Kind.API) {
            if (status == HttpStatus.UNAUTHORIZED) {
                visit.http().header("WWW-Authenticate", "Bearer");
            }
            visit.json(status, new Failure(why));
        } else {
            visit.turnDown("");
            visit.http().status(status);
            pages.show(visit, "failure", why);
        }
    }
}
