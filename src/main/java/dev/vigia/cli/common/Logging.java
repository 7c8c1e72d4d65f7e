package dev.vigia.cli.common;

/** Commands say what they must themselves; only the service keeps a log, on standard error. */
public final class Logging {
    private Logging() {}

    public static void quiet() {
        set("defaultLogLevel", "off");
    }

    public static void forService() {
        set("log.dev.vigia", "info");
        set("log.org.quartz", "error");
        set("showDateTime", "true");
        set("dateTimeFormat", "yyyy-MM-dd'T'HH:mm:ssXXX");
        set("showThreadName", "false");
        set("showLogName", "false");
    }

    /** An option given to Java wins. */
    private static void set(String key, String value) {
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value);
    }
}
