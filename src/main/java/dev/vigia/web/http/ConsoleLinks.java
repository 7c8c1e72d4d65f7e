package dev.vigia.web.http;

import dev.vigia.service.definitions.ServiceSettings;

/** The addresses at which people reach the console. */
public final class ConsoleLinks {
    private ConsoleLinks() {}

    public static String url(ServiceSettings settings, int port) {
        String address = settings.address();
        String host = address.matches("[0.:]+") ? "localhost" : address.contains(":") ? "[" + address + "]" : address;
        return settings.url().isEmpty() ? "http://" + host + ":" + port : settings.url();
    }

    public static String invitationLink(String url, String secret) {
        return url + "/invitation/" + secret;
    }
}
