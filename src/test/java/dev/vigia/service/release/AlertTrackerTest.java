package dev.vigia.service.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertTrackerTest {
    @TempDir
    Path folder;

    private final SimulatedClock clock = new SimulatedClock("2025-01-01T00:00:00Z");
    private final List<Integer> beds = new ArrayList<>(
            IntStream.range(0, 60).map(day -> 100 + day % 3).boxed().toList());
    private final Set<String> read = new HashSet<>();
    private Sandbox sandbox;
    private Service service;

    @BeforeEach
    void open() throws InterruptedException {
        sandbox = Sandbox.small(folder, "every day at 09:00");
        sandbox.alerts("Busy,150,medium,Busy wards", "Full,250,high,Full wards");
        service = sandbox.open(clock.system());
        service.catchUp();
        clock.advance(Duration.ofHours(9));
    }

    @AfterEach
    void close() {
        service.close();
    }

    /** Runs the next day with that value, and returns the subjects of what was told about alerts. */
    private List<String> day(int value) throws Exception {
        beds.add(value);
        sandbox.write(
                "data/beds.csv",
                "date,beds\n"
                        + IntStream.range(0, beds.size())
                                .mapToObj(day -> LocalDate.of(2024, 11, 2).plusDays(day) + "," + beds.get(day) + "\n")
                                .collect(Collectors.joining()));
        service.catchUp();
        clock.advance(Duration.ofDays(1));
        return sandbox.mail("analyst@example.org").stream()
                .filter(mail -> mail.attachments().isEmpty() && read.add(mail.id()))
                .map(Mail::subject)
                .toList();
    }

    @Test
    void peopleAreToldAtEachChangeAndNotEachDay() throws Exception {
        assertThat(day(100)).isEmpty();
        assertThat(day(170)).singleElement().asString().contains("New alert", "Busy wards");
        assertThat(day(175)).isEmpty();
        assertThat(day(300)).singleElement().asString().contains("escalated", "Full wards");
        service.store()
                .change(transaction -> AlertTracker.acknowledge(
                        transaction,
                        1,
                        "analyst",
                        "Seen",
                        service.activeConfiguration()
                                .composer(service.activeConfiguration().snapshot()),
                        clock.instant()));
        assertThat(day(310)).singleElement().asString().contains("acknowledged by analyst");
        assertThat(day(90)).singleElement().asString().contains("Alert closed");
        assertThat(day(90)).isEmpty();
    }

    @Test
    void anAlertThatRevisedDataNoLongerSupportIsWithdrawn() throws Exception {
        assertThat(day(300)).singleElement().asString().contains("New alert");
        beds.set(beds.size() - 1, 100);
        assertThat(day(101)).singleElement().asString().contains("Alert withdrawn");
    }
}
