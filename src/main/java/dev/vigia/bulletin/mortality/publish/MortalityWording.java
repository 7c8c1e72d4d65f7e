package dev.vigia.bulletin.mortality.publish;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.mortality.estimate.AlertTrust;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.settings.JoinedInputs;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.render.Texts;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.mortality.RecentDay;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a situation's strata, periods and decisions in one language, without the figures that are withheld. */
public final class MortalityWording {

    /** The fields that say nothing of a count. */
    private static final Set<String> SAFE_FIELDS = Set.of(
            "date",
            "stratum",
            "dimension",
            "days_ago",
            "expected",
            "in_episode",
            "episode_start",
            "episode_days",
            "period_unit",
            "periods_ago",
            "strata");

    private static final Set<String> FROM_REPORTED = Set.of("reported", "reported_share");

    /** A day that is further back than this needs its year. */
    private static final int DAYS_WITHOUT_YEAR = 300;

    private static final int MOST_NAMED = 8;

    private final MortalitySettings settings;
    private final Situation now;
    private final PublishedFigures figures;
    private final Texts texts;

    /** {@code texts} must be those for the period of the data. */
    public MortalityWording(MortalitySettings settings, Situation now, PublishedFigures figures, Texts texts) {
        this.settings = settings;
        this.now = now;
        this.figures = figures;
        this.texts = texts;
    }

    public Texts texts() {
        return texts;
    }

    public String label(Stratum stratum) {
        return Stream.of(stratum.key(), stratum.name())
                .map(Names::fold)
                .map(settings.labels()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(texts.language()::find)
                .orElseGet(() -> usualLabel(stratum, texts));
    }

    public static String usualLabel(Stratum stratum, Texts texts) {
        return texts.find("stratum." + stratum.dimension() + "." + JoinedInputs.bare(stratum))
                .or(() -> stratum.ages()
                        .map(ages -> texts.say("stratum.ages", ages.label().replace('-', '–'))))
                .orElse(stratum.name());
    }

    /** Names the period that starts on {@code start}: "16 July", "the week of 3 May" or "November 2020". */
    public String period(LocalDate start) {
        return texts.say("period.name", date(start));
    }

    /** Names a period with its preposition: "on 16 July", "in the week of 3 May" or "in November 2020". */
    public String onPeriod(LocalDate start) {
        return texts.say("period.on", date(start));
    }

    private String date(LocalDate start) {
        boolean needsYear = now.layout() == PeriodLayout.DAY
                ? start.plusDays(DAYS_WITHOUT_YEAR).isBefore(now.asOf())
                : start.getYear() != now.asOf().getYear();
        return texts.date(start, now.layout() == PeriodLayout.MONTH ? "month-long" : needsYear ? "long" : "day");
    }

    /** Names a run of periods: "2 Mar 2020 – 15 Mar 2020", or "Jul 2020 – Nov 2020" for months. */
    public static String span(DateRange span, Texts texts) {
        return Stream.of(span.from(), span.to())
                .map(date -> texts.date(date, "span"))
                .distinct()
                .collect(Collectors.joining(" – "));
    }

    /** Names the long periods of unusual mortality that a baseline left out. It is empty if there are none. */
    public static String leftOut(Baseline baseline, Texts texts) {
        List<DateRange> periods = baseline.disturbances();
        return periods.isEmpty()
                ? ""
                : texts.say(
                        "baseline.left-out",
                        periods.stream().map(period -> span(period, texts)).collect(Collectors.joining("; ")));
    }

    /** Lists the first few names, and says how many more there are. */
    public String few(List<String> names) {
        String named = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? texts.say("mortality.change.more", named, names.size() - MOST_NAMED) : named;
    }

    /** Words a number of deaths, as an estimate only if some of them have not been reported. */
    String deaths(double estimate, double reported) {
        return Math.round(estimate) == Math.round(reported)
                ? texts.whole(estimate)
                : texts.say("mortality.estimated", estimate);
    }

    public FiredRule alert(Alert alert) {
        Stratum stratum = now.alerts().strata().get(alert);
        String severity = Names.of(alert.severity());
        return stratum == null
                ? FiredRule.of(
                        alert.decision(),
                        texts.say("mortality.feed.subject"),
                        severity,
                        texts,
                        field -> Optional.empty())
                : decision(alert.decision(), stratum, severity);
    }

    public FiredRule decision(Decision decision, Stratum stratum, String outcome) {
        Optional<Figure> figure = figures.on(stratum, decision.fact().date()).filter(shown -> !shown.isWithheld());
        return FiredRule.of(decision, label(stratum), outcome, texts, field -> {
            Object value = field.valueIn(decision.fact());
            if (value instanceof LocalDate date) {
                return Optional.of(field.name().startsWith("on_") ? onPeriod(date) : period(date));
            }
            if (!SAFE_FIELDS.contains(field.name())
                    && figure.filter(shown -> !FROM_REPORTED.contains(field.name()) || !Double.isNaN(shown.reported()))
                            .isEmpty()) {
                return Optional.of(texts.say("mortality.withheld"));
            }
            return switch (field.name()) {
                case "stratum" -> Optional.of(label(stratum));
                case "deaths" -> Optional.of(deaths((Double) value, ((RecentDay) decision.fact()).reported()));
                case "periods_running" -> Optional.of(texts.counted("periods", (Integer) value));
                default -> Optional.empty();
            };
        });
    }

    /** Says how far to trust an alert: its chance of holding, and how such alerts have done before. */
    public String trust(AlertTrust trust) {
        List<String> sentences = new ArrayList<>(List.of(texts.say("mortality.trust")));
        if (!Double.isNaN(trust.chance())) {
            sentences.add(texts.say("mortality.trust.chance", chance(trust)));
        }
        sentences.add(trust.since()
                .map(since -> texts.say(
                        trust.raised() == 0 ? "mortality.trust.never" : "mortality.trust.record",
                        since,
                        trust.held(),
                        trust.raised()))
                .orElse(texts.say("mortality.trust.no-record")));
        return String.join(" ", sentences);
    }

    /** Words the chance no more finely than the draws behind it allow. */
    public String chance(AlertTrust trust) {
        return trust.chance() > 0.95
                ? ">95%"
                : trust.chance() < 0.05 ? "<5%" : texts.percent(Math.round(20 * trust.chance()) / 20.0, 0);
    }

    /** Returns "normal", a severity, or "late" or "feed" when the data are at fault or are too few for a baseline. */
    public static String status(Situation situation) {
        return situation
                .alerts()
                .ranking()
                .headline()
                .map(alert -> situation.alerts().strata().containsKey(alert)
                        ? Names.of(alert.severity())
                        : situation.deliveries().daysLate() > 0 ? "late" : "feed")
                .orElse(situation.baseline().isPresent() ? "normal" : "feed");
    }
}
