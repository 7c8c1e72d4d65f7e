package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.store.Subscriptions;
import java.net.URLEncoder;

/** The addresses at which a recipient can stop a report (RFC 2369). */
public final class StopLinks {
    /** The console's page for a subscription is at this path, followed by the subscription's code. */
    public static final String PATH = "/unsubscribe/";

    private StopLinks() {}

    static String page(String consoleUrl, Subscriptions.Subscription subscription) {
        return consoleUrl + PATH + subscription.code();
    }

    /** Returns a link that asks a person to stop the report, for a console that recipients cannot reach. */
    static String request(String address, String report) {
        return "mailto:" + encoded(address).replace("%40", "@") + "?subject=" + encoded("unsubscribe " + report);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
