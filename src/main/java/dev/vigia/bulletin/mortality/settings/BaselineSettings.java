package dev.vigia.bulletin.mortality.settings;

import dev.vigia.InputException;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.PeriodsFile;
import dev.vigia.input.mortality.WeatherFile;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.baseline.HeatPeriods;
import dev.vigia.option.GivenValue;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The {@code baseline} block of a mortality report. What it leaves open depends on the period of the data.
 *
 * @param listed the periods that the user named, to be left out
 * @param heat the heat periods of the weather file
 */
public record BaselineSettings(
        Optional<BaselineMethod> method,
        List<DateRange> listed,
        List<DateRange> heat,
        Optional<Boolean> findsExcesses,
        Optional<Integer> years) {

    public static BaselineSettings of(OptionValues values, NamedFiles files) {
        List<DateRange> listed = new ArrayList<>();
        for (GivenValue event : values.given(MortalityOptions.EXCLUDE)) {
            if (event.text().isEmpty()) {
                LocalDate from = event.parts().get(MortalityOptions.EVENT_FROM);
                LocalDate to = event.parts().get(MortalityOptions.EVENT_TO);
                listed.add(event.read(block -> new DateRange(from, to)));
            } else {
                listed.addAll(
                        PeriodsFile.read(files.tree().open(files.input(event).path())));
            }
        }
        HeatPeriods.Limits limits = new HeatPeriods.Limits(
                values.get(MortalityOptions.ICARO),
                values.get(MortalityOptions.ONE_DISTRICT),
                values.get(MortalityOptions.TWO_DISTRICTS));
        return new BaselineSettings(
                values.find(MortalityOptions.BASELINE),
                List.copyOf(listed),
                values.first(MortalityOptions.WEATHER)
                        .map(file -> HeatPeriods.of(
                                WeatherFile.read(
                                        files.tree().open(files.input(file).path())),
                                limits))
                        .orElse(List.of()),
                values.find(MortalityOptions.FIND_EXCESSES),
                values.find(MortalityOptions.YEARS));
    }

    /**
     * Returns the options of the baseline that alerts are judged against.
     *
     * @throws InputException if the method does not suit the period
     */
    public BaselineOptions forAlerts(Frequency frequency) {
        if (method.equals(Optional.of(BaselineMethod.EUROMOMO)) && frequency != Frequency.WEEKLY) {
            throw InputException.of("error.baseline-needs-weeks", JoinedInputs.named(frequency));
        }
        return options(frequency);
    }

    /** Returns the options of the baseline. A command sums days into weeks for a method that needs them. */
    public BaselineOptions options(Frequency frequency) {
        BaselineOptions usual = new BaselineOptions(method.orElse(BaselineMethod.defaultFor(frequency)), listed);
        return new BaselineOptions(
                        usual.method(),
                        listed,
                        findsExcesses.orElse(usual.findsExcesses()),
                        years.orElse(usual.years()))
                .alsoExcluding(heat);
    }

    /** Returns the options of the baseline for excess by year. Hot days stay in, because a usual year has some. */
    public BaselineOptions forYears() {
        BaselineOptions usual = new BaselineOptions(BaselineMethod.USUAL, listed);
        return new BaselineOptions(usual.method(), listed, usual.findsExcesses(), years.orElse(usual.years()));
    }
}
