package dev.vigia.input.mortality;

import dev.vigia.Message;
import dev.vigia.mortality.AgeGroup;
import java.time.LocalDate;

/** A row that cannot be true and was not counted. It holds nothing of the row's content. */
public record SetAside(String file, int row, Cause cause, LocalDate delivered) {
    /** Why the row was set aside. */
    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    public enum Cause {
        REPORTED_BEFORE_DEATH(Message.of("impossible.reported-before-death")),
        SAME_DAY_IN_NEXT_DAY_FEED(Message.of("impossible.after-file-date")),
        NO_DATE_OF_DEATH(Message.of("impossible.no-date-of-death")),
        NO_REPORT_DATE(Message.of("impossible.no-report-date")),
        BORN_AFTER_DEATH(Message.of("impossible.born-after-death")),
        IMPOSSIBLE_AGE(Message.of("impossible.age", AgeGroup.OLDEST)),
        NEGATIVE_COUNT(Message.of("impossible.negative-count"));

        private final Message words;

        Cause(Message words) {
            this.words = words;
        }

        public Message words() {
            return words;
        }
    }
}
