package dev.vigia.bulletin.mortality.settings;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.DateText;
import dev.vigia.input.mortality.WeatherFile;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.baseline.HeatPeriods;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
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

    static BaselineSettings of(Settings settings, Workspace workspace) {
        settings.allowing("method", "years", "exclude", "weather", "heat", "find-excesses");
        List<DateRange> listed = settings.sections("exclude").stream()
                .map(period -> {
                    LocalDate from = period.allowing("from", "to", "name").required("from", DateText::unambiguous);
                    return period.required("to", text -> new DateRange(from, DateText.unambiguous(text)));
                })
                .toList();
        HeatPeriods.Limits limits =
                heatLimits(settings.section("heat").allowing("icaro", "one-district", "two-districts"));
        return new BaselineSettings(
                settings.choice("method", BaselineMethod.class),
                listed,
                SourceCopies.fileOrSource(settings, "weather", workspace)
                        .map(path -> HeatPeriods.of(
                                WeatherFile.read(workspace.inputs().open(path)), limits))
                        .orElse(List.of()),
                settings.flag("find-excesses"),
                settings.whole("years", 1, 100));
    }

    private static HeatPeriods.Limits heatLimits(Settings settings) {
        HeatPeriods.Limits usual = HeatPeriods.Limits.USUAL;
        return new HeatPeriods.Limits(
                settings.value("icaro", BaselineSettings::limit).orElse(usual.icaro()),
                settings.value("one-district", BaselineSettings::limit).orElse(usual.oneDistrict()),
                settings.value("two-districts", BaselineSettings::limit).orElse(usual.twoDistricts()));
    }

    private static double limit(String text) {
        if (!text.matches("\\d{1,3}([.,]\\d{1,3})?")) {
            throw new InputException(
                    "\"" + text + "\" is not a heat limit", "Give a number with no unit, such as 36 or 35.5");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    /**
     * Returns the options of the baseline that alerts are judged against.
     *
     * @throws InputException if the method does not suit the period
     */
    public BaselineOptions forAlerts(Frequency frequency) {
        BaselineOptions usual = new BaselineOptions(method.orElse(BaselineMethod.defaultFor(frequency)), listed);
        if (usual.method() == BaselineMethod.EUROMOMO && frequency != Frequency.WEEKLY) {
            throw new InputException(
                    "the baseline euromomo is for weekly counts, and these are " + Names.of(frequency),
                    "Set baseline.method to serfling or usual");
        }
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
