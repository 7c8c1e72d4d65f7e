package dev.vigia.rules.service;

import java.time.Duration;
import java.util.Optional;

/**
 * The terms on which a bulletin waits for a signature.
 *
 * @param rule the row that holds it
 * @param signers roles and account names, between bars; empty for any approver
 * @param patience how long it waits before {@code ifUnsigned} applies; empty for no limit
 */
public record SignOff(String rule, String signers, Optional<Duration> patience, IfUnsigned ifUnsigned) {
    /** What happens if nobody signs in time. */
    public enum IfUnsigned {
        /** The operator is told, and the bulletin goes on waiting. */
        WAIT,
        /** The bulletin goes out, and says that nobody signed it. */
        RELEASE,
        /** The bulletin does not go out. */
        DISCARD
    }
}
