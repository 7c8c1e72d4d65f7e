package dev.vigia.service.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
    @Test
    void workThatSwallowsInterruptsIsInterruptedAgain() {
        Thread caller = Thread.currentThread();
        AtomicInteger interrupts = new AtomicInteger();
        // Interrupting the caller ends the wait as the limit would, but only once the work has certainly started.
        assertThatThrownBy(() -> TimeLimit.within(Duration.ofDays(1), () -> {
                    caller.interrupt();
                    while (interrupts.get() < 3) {
                        try {
                            new CountDownLatch(1).await();
                        } catch (InterruptedException swallowed) {
                            interrupts.incrementAndGet();
                        }
                    }
                    return true;
                }))
                .isInstanceOf(InterruptedException.class);
        await().atMost(Daemon.PATIENCE).until(() -> interrupts.get() == 3);
    }
}
