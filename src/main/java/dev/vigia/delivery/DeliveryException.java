package dev.vigia.delivery;

/** A message did not get through. */
final class DeliveryException extends Exception {
    private final boolean permanent;

    DeliveryException(String reason, boolean permanent) {
        super(reason.strip().replaceAll("\\s+", " "));
        this.permanent = permanent;
    }

    /** Whether trying again would be no use. */
    boolean isPermanent() {
        return permanent;
    }
}
