package dev.vigia.delivery;

/** A message did not get through. */
final class Undelivered extends Exception {
    private final boolean permanent;

    Undelivered(String reason, boolean permanent) {
        super(reason.strip().replaceAll("\\s+", " "));
        this.permanent = permanent;
    }

    /** Whether trying again would be no use. */
    boolean isPermanent() {
        return permanent;
    }
}
