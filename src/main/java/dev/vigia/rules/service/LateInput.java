package dev.vigia.rules.service;

import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import java.time.LocalDate;

/** A run whose input has not come by its deadline, for the table of late inputs. */
public record LateInput(
        LocalDate date,
        String report,

        @OneOf({"mortality", "forecast", "describe", "prices"})
        String kind,

        int minutesLate,
        boolean hasOlderInput)
        implements Fact {}
