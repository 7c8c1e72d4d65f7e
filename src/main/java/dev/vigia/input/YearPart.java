package dev.vigia.input;

import dev.vigia.Names;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A week, month, quarter or half of a year, named without the year: "W05", "fev", "1.º trimestre".
 *
 * @param obvious whether this is how the text is read when nothing else is known
 */
record YearPart(PeriodUnit unit, int number, boolean obvious) {
    /** English, Portuguese, Spanish, French, German, Italian and Dutch. */
    private static final List<List<String>> MONTHS = Stream.of(
                    "january janeiro enero janvier januar janner gennaio januari",
                    "february fevereiro febrero fevrier februar febbraio februari",
                    "march marco marzo mars marz maerz mrz maart mrt",
                    "april abril avril aprile",
                    "may maio mayo mai maggio mei",
                    "june junho junio juin juni giugno",
                    "july julho julio juillet juli luglio",
                    "august agosto aout augustus",
                    "september setembro septiembre setiembre septembre settembre",
                    "october outubro octubre octobre oktober ottobre",
                    "november novembro noviembre novembre",
                    "december dezembro diciembre decembre dezember dicembre")
            .map(names -> List.of(names.split(" ")))
            .toList();

    /** Polish, Czech, Russian, Ukrainian, Turkish, Finnish, Romanian, Hungarian and others. These are never abbreviated. */
    private static final List<List<String>> WHOLE_MONTHS = Stream.of(
                    "styczeń leden январь січень ocak tammikuu ianuarie",
                    "luty únor февраль лютий şubat helmikuu februarie",
                    "marzec březen март березень maaliskuu martie március marts maret",
                    "kwiecień duben апрель квітень nisan huhtikuu aprilie április",
                    "maj květen май травень mayıs toukokuu május",
                    "czerwiec červen июнь червень haziran kesäkuu iunie június",
                    "lipiec červenec июль липень temmuz heinäkuu iulie július",
                    "sierpień srpen август серпень ağustos elokuu augusztus augusti agustus",
                    "wrzesień září сентябрь вересень eylül syyskuu septembrie szeptember",
                    "październik říjen октябрь жовтень ekim lokakuu octombrie",
                    "listopad ноябрь листопад kasım marraskuu noiembrie",
                    "grudzień prosinec декабрь грудень aralık joulukuu decembrie desember")
            .map(names -> Stream.of(names.split(" ")).map(Names::fold).toList())
            .toList();

    private static final Pattern WORD_THEN_NUMBER = Pattern.compile("(?<word>[a-z_]*?)_?(?<number>\\d{1,2})");
    private static final Pattern NUMBER_THEN_WORD =
            Pattern.compile("(?<number>\\d{1,2})(?:st|nd|rd|th|er|o|e|_?[ºª])?_?(?<word>[a-z_]+|[月월])");
    private static final Pattern ROMAN =
            Pattern.compile("(?:(?<before>[a-z]+)_)?(?<number>i{1,3}|i[vx]|vi{0,3}|xi{0,2})(?:_(?<after>[a-z]+))?");
    private static final int MOST_SPELLINGS = 200;
    private static final List<String> ROMAN_NUMBERS =
            List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

    /** Returns each part of a year that the text could name, the most usual first. */
    static List<YearPart> readings(String text) {
        String words = Names.fold(DateText.unmarked(text).replaceFirst("(?<=\\d)[.,]0$", ""));
        if (month(words) > 0) {
            return List.of(new YearPart(PeriodUnit.MONTH, month(words), true));
        }
        Matcher roman = ROMAN.matcher(words);
        if (roman.matches()) {
            String word = roman.group("before") != null ? roman.group("before") : roman.group("after");
            int number = ROMAN_NUMBERS.indexOf(roman.group("number"));
            return word == null
                    ? numbered(number, false, PeriodUnit.QUARTER, PeriodUnit.HALF_YEAR, PeriodUnit.MONTH)
                    : named(word.equals("kw") ? "q" : word, number, 1);
        }
        return Stream.of(WORD_THEN_NUMBER, NUMBER_THEN_WORD)
                .map(pattern -> pattern.matcher(words))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> named(
                        parts.group("word"),
                        Integer.parseInt(parts.group("number")),
                        parts.group("number").length()))
                .orElse(List.of());
    }

    private static List<YearPart> named(String word, int number, int digits) {
        return switch (word) {
            case "" ->
                digits == 1
                        ? numbered(
                                number,
                                number <= 12,
                                PeriodUnit.MONTH,
                                PeriodUnit.WEEK,
                                PeriodUnit.QUARTER,
                                PeriodUnit.HALF_YEAR)
                        : numbered(number, number <= 12, PeriodUnit.MONTH, PeriodUnit.WEEK);
            // In Portuguese, Spanish and French, S stands for both the week and the semester.
            case "s", "sem" ->
                digits == 1
                        ? numbered(number, true, PeriodUnit.HALF_YEAR, PeriodUnit.WEEK)
                        : numbered(number, true, PeriodUnit.WEEK, PeriodUnit.HALF_YEAR);
            // "KW" is the week in German, and the quarter in Polish and Dutch.
            case "kw" ->
                digits == 1
                        ? numbered(number, true, PeriodUnit.WEEK, PeriodUnit.QUARTER)
                        : numbered(number, true, PeriodUnit.WEEK);
            case "w", "wk", "se", "sm", "ew" -> numbered(number, true, PeriodUnit.WEEK);
            case "m", "mm", "月", "월" -> numbered(number, true, PeriodUnit.MONTH);
            case "q", "t", "k", "qtr", "trim" -> numbered(number, true, PeriodUnit.QUARTER);
            case "h", "hj", "hy" -> numbered(number, true, PeriodUnit.HALF_YEAR);
            default ->
                TimeHeadings.unit(word)
                        .filter(unit -> unit != PeriodUnit.DAY && unit != PeriodUnit.YEAR)
                        .map(unit -> numbered(number, true, unit))
                        .orElse(List.of());
        };
    }

    private static List<YearPart> numbered(int number, boolean firstIsObvious, PeriodUnit... units) {
        List<PeriodUnit> possible = Stream.of(units)
                .filter(unit -> number >= 1 && number <= unit.mostInAYear())
                .toList();
        return possible.stream()
                .map(unit -> new YearPart(unit, number, firstIsObvious && unit == possible.get(0)))
                .toList();
    }

    /** Returns 1 to 12 for the folded name or abbreviation of one month, and 0 for any other word. */
    static int month(String word) {
        int[] matching = word.length() < 3
                ? new int[0]
                : IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).stream().anyMatch(name -> name.startsWith(word))
                                || WHOLE_MONTHS.get(i).contains(word))
                        .toArray();
        return matching.length == 1 ? matching[0] + 1 : 0;
    }

    /** Returns the first day of this part of {@code year}; empty for a week 53 that the year does not have. */
    Optional<LocalDate> start(int year, WeekNumbering weeks) {
        return unit == PeriodUnit.WEEK ? weeks.start(year, number) : Optional.of(unit.start(year, number));
    }

    /** Returns the longest unit in which all the texts name parts of a year. */
    static Optional<PeriodUnit> commonUnit(Collection<String> texts) {
        return Stream.of(PeriodUnit.HALF_YEAR, PeriodUnit.QUARTER, PeriodUnit.MONTH, PeriodUnit.WEEK)
                .filter(unit -> !texts.isEmpty()
                        && texts.stream().allMatch(text -> in(unit, text).isPresent()))
                .findFirst();
    }

    /** Whether so many different parts make up a whole year. */
    static boolean fillYear(int parts, PeriodUnit unit) {
        return parts == unit.mostInAYear() || (unit == PeriodUnit.WEEK && parts == unit.mostInAYear() - 1);
    }

    /**
     * Whether texts that could be parts of a year surely are. A few short codes, such as M1 and M2, may be anything, and
     * so may the numerals I to XII.
     */
    static boolean areNames(Collection<String> texts, PeriodUnit unit) {
        return texts.stream().noneMatch(NumberText::isNumber)
                && !(unit == PeriodUnit.MONTH && texts.stream().allMatch(text -> text.matches("(?i)[ivx]+\\.?")))
                && (fillYear(texts.size(), unit)
                        || texts.size() >= 4
                        || (texts.size() > 1 && texts.stream().allMatch(text -> text.matches(".*\\p{L}{3}.*"))));
    }

    /** Returns the parts of a year that a column names, by its heading or by the names in its cells. */
    static Optional<PeriodUnit> unitOf(Column column) {
        Optional<PeriodUnit> headed = TimeHeadings.unit(column.name())
                .filter(unit -> unit != PeriodUnit.DAY && unit != PeriodUnit.YEAR)
                .filter(unit -> column.mostly(cell -> in(unit, cell).isPresent()));
        if (headed.isPresent() || !column.mostly(cell -> !readings(cell).isEmpty())) {
            return headed;
        }
        List<String> texts = column.present()
                .distinct()
                .limit(MOST_SPELLINGS)
                .filter(cell -> !readings(cell).isEmpty())
                .toList();
        return commonUnit(texts).filter(unit -> areNames(texts, unit));
    }

    private static Optional<YearPart> in(PeriodUnit unit, String text) {
        // Under a heading that names the unit, "01" may also be a quarter.
        return readings(text.replaceFirst("^0(?=\\d$)", "")).stream()
                .filter(part -> part.unit == unit)
                .findFirst();
    }

    /** Returns the number of the part that the text names, or 0 if it names none. */
    static int number(PeriodUnit unit, String text) {
        return in(unit, text).map(YearPart::number).orElse(0);
    }

    /** Writes a period so that it has only one reading. A text that is no such part stays, to be reported at its row. */
    static String spell(String year, PeriodUnit unit, String text) {
        String mark =
                switch (unit) {
                    case WEEK -> "-W";
                    case QUARTER -> "-Q";
                    case HALF_YEAR -> "-H";
                    default -> "-M";
                };
        return year
                + mark
                + in(unit, text).map(part -> String.valueOf(part.number)).orElse(text);
    }
}
