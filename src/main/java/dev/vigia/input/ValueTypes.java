package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** The types of options whose values {@link Typed} and {@link DateText} read. */
public final class ValueTypes {
    public static final ValueType<Boolean> FLAG =
            new ValueType<>(Control.FLAG, "yes|no", Typed::flag, List.of("yes", "no"), Message.NONE);
    public static final ValueType<LocalDate> DATE = ValueType.of(Control.DATE, "DATE", DateText::unambiguous);
    public static final ValueType<ZoneId> ZONE = ValueType.of(Control.TIME_ZONE, "ZONE", Typed::zone);
    public static final ValueType<Duration> DURATION = ValueType.of(Control.DURATION, "DURATION", Typed::duration);
    public static final ValueType<BigDecimal> NUMBER = ValueType.of(Control.NUMBER, "NUMBER", Typed::number);
    public static final ValueType<BigDecimal> POSITIVE =
            ValueType.of(Control.NUMBER, "NUMBER", text -> Typed.positive(plain(text)));

    private ValueTypes() {}

    /** Returns the type of a number in an interval such as "[0%, 100%)". A round bracket leaves its limit out. */
    public static ValueType<Double> within(String interval) {
        String[] ends = interval.substring(1, interval.length() - 1).split(", ", -1);
        double least = Typed.number(ends[0]).doubleValue();
        double most = Typed.number(ends[1]).doubleValue();
        boolean takesLeast = interval.startsWith("[");
        boolean takesMost = interval.endsWith("]");
        Message limits = takesLeast
                ? Message.of(takesMost ? "limits.from-to" : "limits.from-below", ends[0], ends[1])
                : Message.of(takesMost ? "limits.above-to" : "limits.above-below", ends[0], ends[1]);
        Function<String, Double> parser = text -> {
            double number = Typed.number(plain(text)).doubleValue();
            if ((takesLeast ? number < least : number <= least) || (takesMost ? number > most : number >= most)) {
                throw InputException.of("error.number-outside-limits", text, limits);
            }
            return number;
        };
        return new ValueType<>(Control.NUMBER, interval.contains("%") ? "SHARE" : "NUMBER", parser, List.of(), limits);
    }

    /** Returns a share as a user would type it: 0.03 is "3%". */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).toPlainString() + "%";
    }

    /** Scripts may write a number like 2.5e8 or -.3. */
    private static String plain(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? new BigDecimal(text).toPlainString()
                : text;
    }
}
