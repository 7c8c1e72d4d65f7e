package dev.vigia.bulletin;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import java.util.Map;
import java.util.stream.Collectors;

/** The options that reports of several kinds have. */
public final class ReportOptions {
    public static final Option<String> TITLE = Option.of("title", ValueType.WORDING);
    public static final Option<String> COMPANY = Option.of("company", ValueType.text("NAME"));
    public static final Option<String> LABELS = Option.of("labels", ValueType.WORDING, Shape.BY_NAME);

    private ReportOptions() {}

    /** Returns what to call each stratum, series or product, by its folded name. */
    public static Map<String, Message> labels(OptionValues values) {
        return values.given(LABELS).stream()
                .collect(Collectors.toUnmodifiableMap(
                        label -> Names.fold(label.name()), GivenValue::wording, (first, second) -> first));
    }
}
