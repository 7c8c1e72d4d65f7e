package dev.vigia.input.mortality;

import dev.vigia.mortality.AgeGroup;
import java.time.LocalDate;

/** A row that cannot be true and was not counted. It holds nothing of the row's content. */
public record SetAside(String file, int row, Cause cause, LocalDate delivered) {
    /** Why the row was set aside. */
    public enum Cause {
        REPORTED_BEFORE_DEATH("it was reported before the day of death"),
        SAME_DAY_IN_NEXT_DAY_FEED("the death is dated after the day that the file covers"),
        NO_DATE_OF_DEATH("the date of death is missing or no date"),
        NO_REPORT_DATE("the date of registration is missing or no date"),
        BORN_AFTER_DEATH("the date of birth is after the death"),
        IMPOSSIBLE_AGE("the age is below 0 or above " + AgeGroup.OLDEST),
        NEGATIVE_COUNT("the count is negative");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }
}
