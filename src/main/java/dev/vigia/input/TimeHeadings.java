package dev.vigia.input;

import dev.vigia.Names;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What headings suggest about periods, in the main western languages. They are hints, and the cells must bear them out. */
public final class TimeHeadings {
    private static final Map<PeriodUnit, Pattern> UNITS = Map.of(
            PeriodUnit.DAY, words("day|daily|dia|diari[oa]|jour|tag|giorno|dag"),
            PeriodUnit.WEEK,
                    words("week|weekly|wk|semana|semanal|semaine|woche|kalenderwoche|kw|settimana|vecka|uge|uke|se"),
            PeriodUnit.MONTH, words("month|monthly|mes|mensal|mensual|mois|monat|mese|maand"),
            PeriodUnit.QUARTER, words("quarter|quarterly|qtr|trimestre|trimestral|quartal|kwartaal|kvartal"),
            PeriodUnit.HALF_YEAR, words("half|half_year|semester|semestre|semestral|halbjahr"),
            PeriodUnit.YEAR, words("year|yearly|annual|anual|yr|cy|fy|ano|anio|annee|jahr|anno|jaar|rok"));

    private static final Pattern DATE = words("date|data|datum|fecha|dt|dato");
    private static final Pattern PERIOD = words("period|periodo|periode|time|time_period|tempo|zeit|zeitraum");
    private static final Pattern STEP = Pattern.compile("t|index|step");
    private static final Pattern HOUR = words("hour|hora|heure|stunde|ora|hr");
    private static final Pattern END = Pattern.compile(
            "(.*_)?(end|ends|ending|ended|enddate|weekending|w_e|to|until|fim|fin|final|termino|terminada|ate|hasta|bis|ende|wochenende)(_.*)?");
    private static final Pattern START = Pattern.compile(
            "(.*_)?(start|starting|beginning|begin|commencing|w_c|from|inicio|desde|debut|von|beginn|first)(_.*)?");
    private static final Pattern SUNDAY_WEEKS = Pattern.compile(".*(mmwr|epi_?w|epi_?year|epidemiol|semana_?epi).*|se");

    private TimeHeadings() {}

    /** Matches one of the words by itself, or with a word that only qualifies it: "iso_week", "week_number". */
    private static Pattern words(String alternatives) {
        return Pattern.compile(
                "(?:(?:iso|epi|mmwr|calendar|fiscal|financial|school|reference|ref|observation|epidemiological|no|n|num|numero)_?)?"
                        + "(?:" + alternatives + ")"
                        + "(?:_?(?:number|no|nr|num|id|code|epi|epidemiologica|letivo|lectivo|fiscal|civil|de_referencia|ending|ended|end|starting|start|beginning|commencing"
                        + "|of_(?:year|death|the_year)|do_(?:ano|obito)))?");
    }

    /** Returns the period that a heading such as "Week number", or a cell such as "monthly", names. */
    public static Optional<PeriodUnit> unit(String heading) {
        String key = Names.fold(heading);
        return UNITS.entrySet().stream()
                .filter(unit -> unit.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst();
    }

    /** Whether the whole heading is a word for time. */
    public static boolean isTime(String heading) {
        String key = Names.fold(heading);
        return DATE.matcher(key).matches()
                || PERIOD.matcher(key).matches()
                || unit(heading).isPresent();
    }

    /** Whether the heading is a word for time, or has "date" among its words, as "Date of death" does. */
    static boolean isDate(String heading) {
        return isTime(heading) || Names.fold(heading).matches("(.*_)?(date|data|datum|fecha|dt)(_.*)?|.*datum|do[dr]");
    }

    /** Whether the heading says that the column numbers the steps of a series. */
    public static boolean isStep(String heading) {
        return STEP.matcher(Names.fold(heading)).matches();
    }

    public static boolean isHour(String heading) {
        return HOUR.matcher(Names.fold(heading)).matches();
    }

    static boolean isFiscal(String heading) {
        return Names.fold(heading).matches("fy|.*(fiscal|financial).*");
    }

    static boolean isEnd(String heading) {
        return END.matcher(spaced(heading)).matches() && !isStart(heading);
    }

    static boolean isStart(String heading) {
        return START.matcher(spaced(heading)).matches();
    }

    static boolean suggestsSundayWeeks(String heading) {
        return SUNDAY_WEEKS.matcher(Names.fold(heading)).matches();
    }

    /** Folds a heading, and also splits one written like "WeekEndingDate" into words. */
    public static String spaced(String heading) {
        return Names.fold(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }
}
