package dev.vigia;

import dev.vigia.service.definitions.SystemEnvironment;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that stands still until a test moves it. */
public final class SimulatedClock extends Clock {
    private volatile Instant now;

    public SimulatedClock(String start) {
        now = Instant.parse(start);
    }

    public void set(Instant instant) {
        now = instant;
    }

    public void advance(Duration by) {
        set(now.plus(by));
    }

    public SystemEnvironment system() {
        return new SystemEnvironment(this, name -> null);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
