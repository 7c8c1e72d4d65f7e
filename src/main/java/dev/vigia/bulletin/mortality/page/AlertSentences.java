package dev.vigia.bulletin.mortality.page;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.mortality.estimate.AlertTrust;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.render.Texts;
import dev.vigia.rules.Alert;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Words the headline, the alerts and the warnings of page one. */
record AlertSentences(
        Situation now,
        Map<Alert, AlertTrust> trustByAlert,
        PublishedFigures figures,
        MortalityWording wording,
        Texts texts) {
    private List<Alert> leading() {
        return now.alerts().ranking().leading();
    }

    private Stream<Alert> further() {
        return leading().stream().skip(1).filter(this::isAboutDeaths);
    }

    private boolean isAboutDeaths(Alert alert) {
        return now.alerts().strata().containsKey(alert);
    }

    /** Returns the first alert on each subject, in order of rank. */
    List<FiredRule> alerts() {
        return leading().stream().map(wording::alert).toList();
    }

    /** Returns every alert, each with what is known of how far to trust it, for messages that have no other place for that. */
    List<FiredRule> alertsWithTrust() {
        return now.alerts().ranking().all().stream()
                .map(alert -> wording.alert(alert).followedBy(trust(alert)))
                .toList();
    }

    List<FiredRule> allAlerts() {
        return now.alerts().ranking().all().stream().map(wording::alert).toList();
    }

    private String trust(Alert alert) {
        return Optional.ofNullable(trustByAlert.get(alert)).map(wording::trust).orElse("");
    }

    /** Says how far to trust the headline. It is empty unless the headline rests on incomplete data. */
    String trust() {
        return leading().stream().findFirst().map(this::trust).orElse("");
    }

    /** Returns the alerts on deaths after the headline, each with its chance of holding if its data are incomplete. */
    List<String> furtherAlerts() {
        return further()
                .map(alert -> wording.alert(alert)
                        .followedBy(Optional.ofNullable(trustByAlert.get(alert))
                                .filter(trust -> !Double.isNaN(trust.chance()))
                                .map(trust -> texts.say("mortality.trust.short", wording.chance(trust)))
                                .orElse(""))
                        .message())
                .toList();
    }

    /** Returns whom each of {@link #furtherAlerts()} is about. */
    List<String> furtherSubjects() {
        return further().map(alert -> wording.alert(alert).subject()).toList();
    }

    /** Returns the warnings of page one: about the feed, the last periods and the history. */
    List<String> notices() {
        return Stream.concat(feedAlerts().map(FiredRule::message), doubts()).toList();
    }

    /** Returns the {@link #notices} and the {@link #trust}, in the form in which the first release's template prints warnings. */
    List<FiredRule> feedWarnings() {
        return Stream.concat(
                        feedAlerts(),
                        Stream.concat(doubts(), Stream.of(trust()))
                                .filter(text -> !text.isEmpty())
                                .map(text -> FiredRule.notice(text, now.asOf())))
                .toList();
    }

    private Stream<FiredRule> feedAlerts() {
        return leading().stream().skip(1).filter(alert -> !isAboutDeaths(alert)).map(wording::alert);
    }

    private Stream<String> doubts() {
        return Stream.concat(
                now
                        .estimates()
                        .of(Stratum.TOTAL)
                        .incomplete()
                        .map(range -> texts.say("mortality.incomplete", MortalityWording.span(range, texts)))
                        .stream(),
                now
                        .baseline()
                        .filter(baseline -> baseline.quality() != HistoryQuality.ADEQUATE)
                        .map(baseline -> texts.say(
                                "mortality.history." + Names.of(baseline.quality()),
                                MortalityWording.span(baseline.fittedOn(), texts)))
                        .stream());
    }

    String headline() {
        return leading().stream()
                .findFirst()
                .map(alert -> wording.alert(alert).message())
                .orElseGet(this::quietSentence);
    }

    /** Speaks of the newest period that is over and that a delivery has covered, never of a projection. */
    String quietSentence() {
        if (now.baseline().isEmpty()) {
            return texts.say("mortality.history.none");
        }
        return figures.each(Stratum.TOTAL, now.estimates().recent()).stream()
                .filter(figure -> !figure.isWithheld()
                        && figure.date().isBefore(now.deliveries().lastDelivery()))
                .reduce((earlier, later) -> later)
                .map(figure -> texts.say(
                        "mortality.quiet.figures",
                        wording.period(figure.period().from()),
                        figure.estimate(),
                        figure.expected(),
                        wording.onPeriod(figure.period().from())))
                .orElse(texts.say("mortality.quiet"));
    }
}
