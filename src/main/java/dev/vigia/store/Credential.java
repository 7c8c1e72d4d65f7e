package dev.vigia.store;

import java.time.Instant;

/** A secret that stands for an account. Only its digest is kept, so the database alone lets nobody in. */
public record Credential(String digest, Kind kind, String account, String label, Instant usedAt, Instant expiresAt) {
    /** What it is good for. */
    public enum Kind {
        SESSION,
        TOKEN,
        /** Choosing a password, once. */
        INVITATION,
        /** Making the first account, once. */
        FOUNDING
    }
}
