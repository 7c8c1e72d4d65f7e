package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.NamedFiles;
import dev.vigia.forecast.calendar.MonthEffects;
import dev.vigia.forecast.spec.Models;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import java.util.List;

/** The options that forecast and describe share, as reports and as commands. */
public final class IndicatorOptions {
    static final OptionGroup INPUT = new OptionGroup(OptionGroup.COMMON);
    public static final OptionGroup SEASONS = new OptionGroup("group.calendar");
    static final List<OptionGroup> GROUPS = List.of(INPUT, SEASONS);

    static final Option<String> DATA = INPUT.add(Option.of("data", ValueType.FILE, Shape.MAIN_INPUT)
            .withParts(NamedFiles.parts(IndicatorTable.OPTIONS))
            .required());
    public static final Option<Integer> SEASON =
            SEASONS.add(Option.of("season", ValueType.whole(1, Models.LONGEST_SEASON)));
    static final Option<String> HOLIDAYS =
            SEASONS.add(Option.of("holidays", ValueType.CALENDAR).wordedAs("series-holidays"));
    static final Option<MonthEffects.Kind> CALENDAR = SEASONS.add(
            Option.of("calendar", ValueType.choice(MonthEffects.Kind.class, "calendar effect"), Shape.LIST));

    private IndicatorOptions() {}
}
