package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.ReadOptions.DateOrder;
import dev.vigia.series.Frequency;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one date, or the name of a week, month or quarter, in Portuguese or English. */
public final class DateText {
    /** The first day of the period that a text names, and the period's length. */
    record Parsed(LocalDate date, Frequency unit) {}

    private static final int LONGEST = 60;
    private static final int LAST_SHORT_YEAR = 49;
    private static final List<List<String>> MONTHS = Stream.of(
                    "january janeiro",
                    "february fevereiro",
                    "march marco",
                    "april abril",
                    "may maio",
                    "june junho",
                    "july julho",
                    "august agosto",
                    "september setembro",
                    "october outubro",
                    "november novembro",
                    "december dezembro")
            .map(names -> List.of(names.split(" ")))
            .toList();
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d))?$");
    private static final Pattern FILLER = Pattern.compile(
            "(?<=^|_)(?:de|of|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|segunda|terca|quarta|quinta|sexta|feira|sabado|domingo)_|(?<=\\d)(?:st|nd|rd|th)(?=_)");
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})_(\\d{1,2}|[a-z]+)_(\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})_(\\d{1,2})_(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d{1,2})_?([a-z]{3,})_?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([a-z]{3,})_(\\d{1,2})_(\\d{4}|\\d\\d)");
    private static final Pattern WEEK = Pattern.compile("(?<year>\\d{4})_?[ws](?<n>\\d{1,2})");
    private static final Pattern QUARTER = Pattern.compile("(?<year>\\d{4})_?[qt](?<n>[1-4])");
    private static final Pattern QUARTER_FIRST =
            Pattern.compile("(?=[qt]|.+[qt])[qt]?(?<n>[1-4])(?:_?º?_?(?:trimestre|quarter|[qt]))?_?(?<year>\\d{4})");
    private static final Pattern MONTH = Pattern.compile("(?<year>\\d{4})(?:_?m(?=\\d)|_)(?<n>\\d{1,2}|[a-z]{3,})");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<n>\\d{1,2}(?=_\\d{4})|[a-z]{3,})_(?<year>\\d{4}|\\d\\d)");

    private DateText() {}

    /** An ISO date or any other that can be read only one way, for options and configuration. */
    public static LocalDate unambiguous(String text) {
        Optional<Parsed> dayFirst = parse(text, DateOrder.DAY_FIRST);
        Optional<Parsed> monthFirst = parse(text, DateOrder.MONTH_FIRST);
        if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
            throw new InputException(
                    "\"" + text + "\" could have the day or the month first",
                    "Write it as year-month-day, like 2024-02-01");
        }
        return dayFirst.or(() -> monthFirst)
                .map(Parsed::date)
                .orElseThrow(() -> new InputException(
                        "\"" + text + "\" is not a date", "Write it as year-month-day, like 2024-02-01"));
    }

    static boolean isDate(String text) {
        return parse(text, DateOrder.DAY_FIRST).isPresent()
                || parse(text, DateOrder.MONTH_FIRST).isPresent();
    }

    static Optional<Parsed> parse(String text, DateOrder order) {
        boolean iso = ISO.matcher(text).matches();
        if (!iso && (text.length() < 5 || text.length() > LONGEST || isDecimal(text))) {
            return Optional.empty();
        }
        String words = iso
                ? text.replace('-', '_')
                : FILLER.matcher(Names.fold(TIME.matcher(text).replaceFirst("")))
                        .replaceAll("");
        try {
            return day(words, order)
                    .map(date -> new Parsed(date, Frequency.DAILY))
                    .or(() -> period(words))
                    .filter(parsed ->
                            parsed.date.getYear() >= Limits.FIRST_YEAR && parsed.date.getYear() <= Limits.LAST_YEAR);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** 2020.5 and 1.987 are numbers, though 2020-5 and 1/1987 are months. */
    private static boolean isDecimal(String text) {
        return text.chars().filter(c -> c == '.' || c == ',').count() == 1
                ? NumberText.isNumber(text)
                : text.startsWith("-") || (text.contains(",") && NumberText.isNumber(text));
    }

    private static Optional<LocalDate> day(String words, DateOrder order) {
        boolean dayFirst = order == DateOrder.DAY_FIRST;
        return match(YEAR_FIRST, words)
                .or(() -> match(COMPACT, words))
                .map(parts -> date(parts, 1, 2, 3))
                .or(() -> match(YEAR_LAST, words).map(parts -> date(parts, 3, dayFirst ? 2 : 1, dayFirst ? 1 : 2)))
                .or(() -> match(DAY_AND_NAME, words)
                        .filter(parts -> month(parts.group(2)) > 0)
                        .map(parts -> date(parts, 3, 2, 1)))
                .or(() -> match(NAME_AND_DAY, words).map(parts -> date(parts, 3, 1, 2)));
    }

    private static Optional<Parsed> period(String words) {
        return match(WEEK, words)
                .map(parts -> new Parsed(
                        monday(year(parts.group("year")), Integer.parseInt(parts.group("n"))), Frequency.WEEKLY))
                .or(() -> match(QUARTER, words)
                        .or(() -> match(QUARTER_FIRST, words))
                        .map(parts -> new Parsed(
                                LocalDate.of(year(parts.group("year")), 3 * Integer.parseInt(parts.group("n")) - 2, 1),
                                Frequency.QUARTERLY)))
                .or(() -> match(MONTH, words)
                        .or(() -> match(MONTH_FIRST, words))
                        .map(parts -> new Parsed(
                                LocalDate.of(year(parts.group("year")), month(parts.group("n")), 1),
                                Frequency.MONTHLY)));
    }

    private static LocalDate monday(int year, int week) {
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
        if (monday.get(IsoFields.WEEK_BASED_YEAR) != year) {
            throw new DateTimeException(year + " has no week " + week);
        }
        return monday;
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

    /** From 1 to 12 for a month's number, name or abbreviation; 0 for any other word. */
    static int month(String word) {
        if (!word.isEmpty() && Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        return word.length() < 3
                ? 0
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).stream().anyMatch(name -> name.startsWith(word)))
                                .findFirst()
                                .orElse(-1);
    }
}
