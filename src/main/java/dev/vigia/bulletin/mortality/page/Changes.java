package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.render.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Words what a reader of the previous bulletin does not know yet. */
record Changes(Situation before, Situation now, PublishedFigures figures, MortalityWording wording, int smallest) {

    List<String> lines() {
        Texts texts = wording.texts();
        List<String> lines = new ArrayList<>();
        String was = texts.say("status." + MortalityWording.status(before));
        String is = texts.say("status." + MortalityWording.status(now));
        lines.add(
                was.equals(is)
                        ? texts.say("mortality.change.same", is)
                        : texts.say("mortality.change.status", was, is));
        subjects("mortality.change.new", now, before).ifPresent(lines::add);
        // With no data, an alert that lapses is not good news.
        subjects(now.deliveries().daysLate() > 0 ? "mortality.change.unknown" : "mortality.change.ended", before, now)
                .ifPresent(lines::add);
        long arrived = now.deliveries().days().stream()
                .filter(day -> day.date().isAfter(before.asOf()))
                .mapToLong(DeliveryRecord.Day::reports)
                .sum();
        if (PeriodLayout.countsOnly(now.feed())) {
            sincePreviousPeriod().ifPresent(lines::add);
        } else if (!now.deliveries().lastDelivery().isAfter(before.asOf())) {
            lines.add(texts.say("mortality.change.nothing"));
        } else if (arrived >= smallest) {
            lines.add(texts.say("mortality.change.arrived", arrived));
            revision().ifPresent(lines::add);
        }
        return lines;
    }

    private Optional<String> subjects(String key, Situation in, Situation notIn) {
        Set<Stratum> others = Set.copyOf(notIn.alerts().strata().values());
        List<String> names = in.alerts().ranking().leading().stream()
                .map(in.alerts().strata()::get)
                .filter(stratum -> stratum != null && !others.contains(stratum))
                .map(wording::label)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(wording.texts().say(key, wording.few(names)));
    }

    private Optional<String> sincePreviousPeriod() {
        Figure newest = figures.lead(Stratum.TOTAL);
        return figures.on(Stratum.TOTAL, newest.period().from().minusDays(1))
                .filter(previous -> !previous.isWithheld() && !newest.isWithheld())
                .map(previous -> wording.texts()
                        .say(
                                "mortality.change.counts",
                                previous.estimate(),
                                wording.onPeriod(previous.period().from()),
                                newest.estimate(),
                                wording.onPeriod(newest.period().from())));
    }

    private Optional<String> revision() {
        ToDoubleFunction<DayEstimate> revised = day ->
                figures.on(Stratum.TOTAL, day.date()).map(Figure::estimate).orElse(Double.NaN);
        ToDoubleFunction<DayEstimate> size = day -> Math.abs(revised.applyAsDouble(day) - day.estimate());
        return before.estimates().of(Stratum.TOTAL).within(before.estimates().recent()).stream()
                .filter(day -> day.estimate() >= smallest && size.applyAsDouble(day) >= Math.max(1, smallest))
                .max(Comparator.comparingDouble(size))
                .map(day -> wording.texts()
                        .say(
                                "mortality.change.revised",
                                wording.period(day.date()),
                                day.estimate(),
                                revised.applyAsDouble(day)));
    }
}
