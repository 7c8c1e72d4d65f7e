package dev.vigia.bulletin.mortality;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.render.Texts;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a situation's strata and decisions in one language, without the figures that are withheld. */
final class MortalityWording {
    private static final Set<String> SAFE_FIELDS = Set.of(
            "date", "stratum", "dimension", "days_ago", "expected", "in_episode", "episode_start", "episode_days");
    private static final Set<String> FROM_REPORTED = Set.of("reported", "reported_share");

    private final MortalitySettings settings;
    private final Texts texts;

    MortalityWording(MortalitySettings settings, Texts texts) {
        this.settings = settings;
        this.texts = texts;
    }

    Texts texts() {
        return texts;
    }

    String label(Stratum stratum) {
        return Stream.of(stratum.key(), stratum.name())
                .map(Names::fold)
                .map(settings.labels()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(wording -> wording.in(texts.language()))
                .orElseGet(() -> usualLabel(stratum, texts));
    }

    static String usualLabel(Stratum stratum, Texts texts) {
        return texts.find("stratum." + stratum.dimension() + "." + JoinedInputs.bare(stratum))
                .or(() -> stratum.ages()
                        .map(ages -> texts.say("stratum.ages", ages.label().replace('-', '–'))))
                .orElse(stratum.name());
    }

    FiredRule alert(Alert alert, Surveillance.Situation situation, PublishedFigures figures) {
        Stratum stratum = situation.alerts().strata().get(alert);
        String severity = Names.of(alert.severity());
        return stratum == null
                ? FiredRule.of(
                        alert.decision(),
                        texts.say("mortality.feed.subject"),
                        severity,
                        texts,
                        field -> Optional.empty())
                : decision(alert.decision(), stratum, severity, figures);
    }

    FiredRule decision(Decision decision, Stratum stratum, String outcome, PublishedFigures figures) {
        Optional<Figure> figure = figures.on(stratum, decision.fact().date()).filter(shown -> !shown.isWithheld());
        return FiredRule.of(decision, label(stratum), outcome, texts, field -> {
            if (field.name().equals("stratum")) {
                return Optional.of(label(stratum));
            }
            boolean safe = SAFE_FIELDS.contains(field.name())
                    || figure.filter(shown -> !FROM_REPORTED.contains(field.name()) || !Double.isNaN(shown.reported()))
                            .isPresent();
            return safe ? Optional.empty() : Optional.of(texts.say("mortality.withheld"));
        });
    }

    /** "normal", a severity, or "late" or "feed" when the first alert is about the data and not about deaths. */
    static String status(Surveillance.Situation situation) {
        return situation
                .alerts()
                .ranking()
                .headline()
                .map(alert -> situation.alerts().strata().containsKey(alert)
                        ? Names.of(alert.severity())
                        : situation.deliveries().daysLate() > 0 ? "late" : "feed")
                .orElse("normal");
    }

    /** What a reader of the previous bulletin does not know yet. */
    List<String> changes(Surveillance.Situation before, Surveillance.Situation now, PublishedFigures figures) {
        List<String> changes = new ArrayList<>();
        String was = texts.say("status." + status(before));
        String is = texts.say("status." + status(now));
        changes.add(
                was.equals(is)
                        ? texts.say("mortality.change.same", is)
                        : texts.say("mortality.change.status", was, is));
        addSubjects(changes, "mortality.change.new", now, before);
        // With no data, an alert that lapses is not good news.
        addSubjects(
                changes,
                now.deliveries().daysLate() > 0 ? "mortality.change.unknown" : "mortality.change.ended",
                before,
                now);
        long arrived = now.deliveries().days().stream()
                .filter(day -> day.date().isAfter(before.asOf()))
                .mapToLong(DeliveryRecord.Day::reports)
                .sum();
        if (!now.deliveries().lastDelivery().isAfter(before.asOf())) {
            changes.add(texts.say("mortality.change.nothing"));
        } else if (arrived >= settings.suppressBelow()) {
            changes.add(texts.say("mortality.change.arrived", arrived));
            revision(before, figures).ifPresent(changes::add);
        }
        return changes;
    }

    private void addSubjects(
            List<String> changes, String key, Surveillance.Situation in, Surveillance.Situation notIn) {
        String subjects = in.alerts().strata().values().stream()
                .filter(stratum -> !notIn.alerts().strata().containsValue(stratum))
                .distinct()
                .sorted(Stratum.ORDER)
                .map(this::label)
                .collect(Collectors.joining(", "));
        if (!subjects.isEmpty()) {
            changes.add(texts.say(key, subjects));
        }
    }

    private Optional<String> revision(Surveillance.Situation before, PublishedFigures figures) {
        ToDoubleFunction<DayEstimate> revised = day ->
                figures.on(Stratum.TOTAL, day.date()).map(Figure::estimate).orElse(Double.NaN);
        return before.recent().getOrDefault(Stratum.TOTAL, List.of()).stream()
                .filter(day -> day.estimate() >= settings.suppressBelow()
                        && Math.abs(revised.applyAsDouble(day) - day.estimate())
                                >= Math.max(1, settings.suppressBelow()))
                .max(Comparator.comparingDouble(day -> Math.abs(revised.applyAsDouble(day) - day.estimate())))
                .map(day -> texts.say(
                        "mortality.change.revised",
                        texts.date(day.date(), "day"),
                        day.estimate(),
                        revised.applyAsDouble(day)));
    }
}
