package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ReadOption.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the text of one day or period. Where a text has several readings, {@link Dates} chooses from the whole column. */
public final class DateText {
    /**
     * One reading of a text.
     *
     * @param date the period's first day; a year that spans two, such as 2023/24, starts in the first of them
     * @param obvious whether the text can be taken for this period without looking at the rest of its column
     */
    record Parsed(LocalDate date, PeriodUnit unit, boolean obvious) {}

    private static final int LONGEST = 60;
    private static final int SHORTEST_RANGE = "01/02/24–07/02/24".length();
    private static final int LAST_SHORT_YEAR = 49;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d))?$");
    private static final Pattern LATE_IN_UTC =
            Pattern.compile("[T ](?:1[3-9]|2[0-3]):[03]0(?::00(?:\\.0+)?)? ?(?:Z|UTC|\\+00:?00)$");
    private static final Pattern MARK =
            Pattern.compile("(?i)(?<=[\\w.]) ?(?:\\*+|\\([a-z]{1,12}\\.?\\)|\\[[^]]*]| p[oe]?)$|(?<=^\\d{4})[.,]0+$");
    private static final Pattern FILLER = Pattern.compile(
            "(?<=^|_)(?:de|of|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|segunda|terca|quarta|quinta|sexta|feira|sabado|domingo)_"
                    + "|(?<=\\d)(?:st|nd|rd|th|er|o|e|_?[ºª])(?=_)");
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[_年년]_?(\\d{1,2}|[a-z]+)[_月월]_?(\\d{1,2})[日일]?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)m?(\\d\\d)d?(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})_(\\d{1,2})_(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_LAST_DIGITS = Pattern.compile("([0-3]?\\d)([0-3]\\d)((?:19|20)\\d\\d)");
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d{1,2})_?([a-z]{3,})_?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([a-z]{3,})_(\\d{1,2})_(\\d{4}|\\d\\d)");

    private static final Pattern YEAR = Pattern.compile("(?:1[789]|2[01])\\d\\d");
    private static final Pattern NAMED_YEAR =
            Pattern.compile("(?:(?:fy|cy|yr|y|year|ano)_?|x)(\\d{4})|(\\d{4})(?:[年년]|_annual|_anual)");
    private static final Pattern SPLIT_YEAR = Pattern.compile(
            "(?:(?:fy|ay|sy|ano_lec?tivo|(?:school|fiscal|financial)_year)_?)?(\\d{4})_(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_THEN_PART = Pattern.compile("(?<year>\\d{4})(?<gap>[_年년]?)_?(?<part>.+)");
    private static final Pattern PART_THEN_YEAR = Pattern.compile("(?<part>.+?)_?(?<year>\\d{4})");
    private static final Pattern PART_THEN_SHORT_YEAR =
            Pattern.compile("(?<part>[a-z]{3,}_|[qh]\\d_|\\d[qth]_?)(?<year>\\d\\d)");
    /** The Nordic statistics offices write a week like 2020U10 or 2020V10. */
    private static final Pattern NORDIC_WEEK = Pattern.compile("(?<=^\\d{4})[uv](?=\\d\\d$)");

    private static final Pattern RANGE =
            Pattern.compile("(?i)(.{8,}?)(?: (?:[-–—~]|to|a|al|au|até|bis) |[–—~]|(?<=^\\d{4}-\\d\\d-\\d\\d)/)(.{8,})");

    private static final Pattern UNKNOWN_PERIOD = Pattern.compile("(?i)\\d{4}-?[WM](?:99|UNK|unknown)");
    private static final Pattern SERIAL = Pattern.compile("([2-6]\\d{4})(?:[.,]\\d+)?");

    private DateText() {}

    /**
     * Reads an ISO date, or any other that can be read only one way, for options and configuration.
     *
     * @throws InputException if the text is not a date, or could have the day or the month first
     */
    public static LocalDate unambiguous(String text) {
        Optional<Parsed> dayFirst = obvious(text, DateOrder.DAY_FIRST);
        Optional<Parsed> monthFirst = obvious(text, DateOrder.MONTH_FIRST);
        if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
            throw InputException.of("error.ambiguous-date", text);
        }
        return dayFirst.or(() -> monthFirst)
                .map(Parsed::date)
                .orElseThrow(() -> InputException.of("error.not-a-date", text));
    }

    /** Whether the text by itself is a day or a period. A bare year is not, since it could be a number. */
    public static boolean isDate(String text) {
        return obvious(text, DateOrder.DAY_FIRST).isPresent()
                || obvious(text, DateOrder.MONTH_FIRST).isPresent();
    }

    /** Whether the text is a period in a column of others like it, as "2020-15" is a week. Numbers are not. */
    static boolean namesPeriod(String text) {
        return NumberText.isNumber(text) ? isDate(text) : couldBePeriod(text);
    }

    /** Whether the text has any reading as a period, as 2023, 202312 and 2020.01 do. */
    static boolean couldBePeriod(String text) {
        return !readings(text, DateOrder.DAY_FIRST, WeekNumbering.ISO).isEmpty()
                || !readings(text, DateOrder.MONTH_FIRST, WeekNumbering.SUNDAY).isEmpty();
    }

    /** Whether the text is a year with a code for "week or month unknown", as statistics offices write 2020W99. */
    static boolean isUnknownPeriod(String text) {
        return UNKNOWN_PERIOD.matcher(text).matches();
    }

    /** Whether the text is a bare year, perhaps with a mark such as "2023 (p)" or "2005 [YR2005]". */
    static boolean isYear(String text) {
        return text.length() >= 4
                && text.length() <= LONGEST
                && YEAR.matcher(unmarked(text)).matches();
    }

    /** Whether the text is a year that spans two calendar years, such as 2023/24. */
    static boolean isSplitYear(String text) {
        return splitYear(Names.fold(unmarked(text))).isPresent();
    }

    /** Returns the year that the text names, or the first of the two in a year such as 2023/24. */
    static Optional<Integer> firstYear(String text) {
        return isYear(text)
                ? Optional.of(Integer.parseInt(unmarked(text)))
                : splitYear(Names.fold(unmarked(text))).map(year -> year.date.getYear());
    }

    /** Whether the text is late in the evening in UTC, which is how programs east of Greenwich write the next midnight. */
    static boolean isLateInUtc(String text) {
        return LATE_IN_UTC.matcher(text).find();
    }

    /** Whether the text could be a spreadsheet's number for a day from 1954 to 2091. */
    static boolean isSerial(String text) {
        return SERIAL.matcher(text).matches();
    }

    static Optional<Parsed> serial(String text) {
        return match(SERIAL, text)
                .map(parts -> new Parsed(SERIAL_ZERO.plusDays(Long.parseLong(parts.group(1))), PeriodUnit.DAY, false));
    }

    public static boolean hasTimeOfDay(String text) {
        return TIME.matcher(text).find();
    }

    /** Removes a mark that calls a period provisional, or a code that repeats it. */
    static String unmarked(String text) {
        return MARK.matcher(text).replaceFirst("");
    }

    private static Optional<Parsed> obvious(String text, DateOrder order) {
        return readings(text, order, WeekNumbering.ISO).stream()
                .filter(Parsed::obvious)
                .findFirst();
    }

    /** Returns each period that the text could name, the most usual first. */
    static List<Parsed> readings(String text, DateOrder order, WeekNumbering weeks) {
        if (text.length() < 4 || text.length() > LONGEST || text.startsWith("-") || hasNoDigit(text)) {
            return List.of();
        }
        Optional<Parsed> range = text.length() < SHORTEST_RANGE ? Optional.empty() : range(text, order);
        if (range.isPresent()) {
            return List.of(range.get());
        }
        String bare =
                ISO.matcher(text).matches() ? text : unmarked(TIME.matcher(text).replaceFirst(""));
        String words = ISO.matcher(bare).matches()
                ? bare.replace('-', '_')
                : FILLER.matcher(Names.fold(bare)).replaceAll("");
        // 2020.5 and 1.987 are numbers, although 2020-5 and 1/1987 are months.
        boolean isNumber = !ISO.matcher(bare).matches() && isNumber(bare);
        try {
            return day(words, order)
                    .filter(date -> !isNumber || COMPACT.matcher(bare).matches())
                    .map(date -> List.of(new Parsed(date, PeriodUnit.DAY, true)))
                    .orElseGet(() -> periods(NORDIC_WEEK.matcher(words).replaceFirst("w"), weeks, isNumber))
                    .stream()
                    .filter(parsed ->
                            parsed.date.getYear() >= Limits.FIRST_YEAR && parsed.date.getYear() <= Limits.LAST_YEAR)
                    .toList();
        } catch (DateTimeException noSuchDay) {
            return List.of();
        }
    }

    /** Reads a first and a last day that enclose seven days, or one period of the calendar. */
    private static Optional<Parsed> range(String text, DateOrder order) {
        List<LocalDate> ends = match(RANGE, text).stream()
                .flatMap(parts -> Stream.of(parts.group(1), parts.group(2)))
                .flatMap(end -> obvious(end, order).stream())
                .filter(end -> end.unit == PeriodUnit.DAY)
                .map(Parsed::date)
                .toList();
        if (ends.size() < 2) {
            return Optional.empty();
        }
        LocalDate first = ends.get(0);
        return Stream.of(PeriodUnit.values())
                .filter(unit -> unit.startOf(first, first.getDayOfWeek()).equals(first)
                        && unit.frequency().plus(first, 1).equals(ends.get(1).plusDays(1)))
                .findFirst()
                // The days say when the week starts, so no numbering of weeks applies to it.
                .map(unit -> new Parsed(first, unit == PeriodUnit.WEEK ? PeriodUnit.DAY : unit, true));
    }

    /** Whether the text gives both the first and the last day of its period. */
    static boolean isRange(String text) {
        return Stream.of(DateOrder.values())
                .anyMatch(order -> range(text, order).isPresent());
    }

    /** Whether the text could be a day and a month and then a year, as 31012024 is. A spreadsheet drops a leading zero. */
    static boolean isYearLastDigits(String text) {
        return YEAR_LAST_DIGITS.matcher(text).matches();
    }

    /** Writes such digits like 31/01/2024, and returns any other text as it is. */
    static String separated(String text) {
        return match(YEAR_LAST_DIGITS, text)
                .map(parts -> parts.replaceFirst("$1/$2/$3"))
                .orElse(text);
    }

    static boolean hasNoDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return false;
            }
        }
        return true;
    }

    private static boolean isNumber(String text) {
        return text.chars().allMatch(character -> Character.isDigit(character) || character == '.' || character == ',')
                && NumberText.isNumber(text);
    }

    private static Optional<LocalDate> day(String words, DateOrder order) {
        boolean dayFirst = order == DateOrder.DAY_FIRST;
        return match(YEAR_FIRST, words)
                .filter(parts -> month(parts.group(2)) > 0)
                .or(() -> match(COMPACT, words).filter(parts -> splitYear(words).isEmpty()))
                .map(parts -> date(parts, 1, 2, 3))
                .or(() -> match(YEAR_LAST, words).map(parts -> date(parts, 3, dayFirst ? 2 : 1, dayFirst ? 1 : 2)))
                .or(() -> match(DAY_AND_NAME, words)
                        .filter(parts -> month(parts.group(2)) > 0)
                        .map(parts -> date(parts, 3, 2, 1)))
                .or(() -> match(NAME_AND_DAY, words)
                        .filter(parts -> month(parts.group(1)) > 0)
                        .map(parts -> date(parts, 3, 1, 2)));
    }

    private static List<Parsed> periods(String words, WeekNumbering weeks, boolean isNumber) {
        if (YEAR.matcher(words).matches()) {
            return List.of(wholeYear(words, false));
        }
        Optional<Matcher> named = match(NAMED_YEAR, words);
        if (named.isPresent()) {
            return List.of(wholeYear(named.get().group(named.get().group(1) == null ? 2 : 1), true));
        }
        List<Parsed> found = new ArrayList<>();
        match(YEAR_THEN_PART, words)
                .filter(parts -> YEAR.matcher(parts.group("year")).matches())
                .or(() -> match(PART_THEN_YEAR, words).filter(parts -> words.contains("_") || !isNumber))
                .or(() -> match(PART_THEN_SHORT_YEAR, words))
                .ifPresent(parts -> YearPart.readings(parts.group("part"))
                        .forEach(part -> part.start(year(parts.group("year")), weeks)
                                .ifPresent(start ->
                                        found.add(new Parsed(start, part.unit(), part.obvious() && !isNumber)))));
        if (!isNumber) {
            splitYear(words).ifPresent(found::add);
        }
        return found;
    }

    private static Optional<Parsed> splitYear(String words) {
        return match(SPLIT_YEAR, words)
                .filter(parts ->
                        String.valueOf(Integer.parseInt(parts.group(1)) + 1).endsWith(parts.group(2)))
                .map(parts -> wholeYear(parts.group(1), true));
    }

    private static Parsed wholeYear(String digits, boolean obvious) {
        return new Parsed(LocalDate.of(Integer.parseInt(digits), 1, 1), PeriodUnit.YEAR, obvious);
    }

    private static Optional<Matcher> match(Pattern pattern, String words) {
        return Optional.of(pattern.matcher(words)).filter(Matcher::matches);
    }

    private static LocalDate date(Matcher parts, int year, int month, int day) {
        return LocalDate.of(year(parts.group(year)), month(parts.group(month)), Integer.parseInt(parts.group(day)));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
    }

    private static int month(String word) {
        return Character.isDigit(word.charAt(0)) ? Integer.parseInt(word) : YearPart.month(word);
    }
}
