package dev.vigia.web.http;

import io.javalin.http.HandlerType;
import java.util.Optional;

/**
 * One address of the console. None can be made without saying who may use it.
 *
 * @param again shows the form once more, with the reason, when what it sent is turned down
 */
public record Route(HandlerType method, String path, Access access, Kind kind, Action action, Optional<Action> again) {
    /** Who may use a route: the role named, and those above it. */
    public enum Access {
        ANYONE,
        /** A program on this machine, or an editor's token. */
        MONITOR,
        READER,
        EDITOR,
        APPROVER,
        ADMIN
    }

    /** How a request proves who sent it, and what it may carry. */
    public enum Kind {
        /** By a session cookie. */
        PAGE,
        /** By a session cookie; it carries a file. */
        UPLOAD,
        /** By a token. Cookies count for nothing, so no other site can make a browser call it. */
        API
    }

    @FunctionalInterface
    public interface Action {
        void perform(WebRequest request) throws InterruptedException;
    }

    public static Route page(String path, Access access, Action action) {
        return new Route(HandlerType.GET, path, access, Kind.PAGE, action, Optional.empty());
    }

    public static Route form(String path, Access access, Action action, Action again) {
        return new Route(HandlerType.POST, path, access, Kind.PAGE, action, Optional.of(again));
    }

    public static Route upload(String path, Access access, Action action, Action again) {
        return new Route(HandlerType.POST, path, access, Kind.UPLOAD, action, Optional.of(again));
    }

    public static Route api(HandlerType method, String path, Access access, Action action) {
        return new Route(method, path, access, Kind.API, action, Optional.empty());
    }
}
