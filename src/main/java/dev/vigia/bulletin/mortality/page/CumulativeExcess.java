package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.estimate.YearlyExcess;
import dev.vigia.bulletin.mortality.publish.ExcessTables;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.ShownStrata;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the excess added up over episodes and years. */
record CumulativeExcess(
        MortalitySettings settings,
        Situation now,
        PublishedFigures figures,
        ShownStrata shown,
        ExcessTables tables,
        Texts texts) {
    /** Returns the year so far against the baseline of the alerts. {@link #byYear} sets it against a usual year. */
    @Nullable
    Episode yearSoFar() {
        return figures.yearSoFar().map(figures::published).orElse(null);
    }

    private List<ExcessSum> totalByYear() {
        return figures.yearly().stream().filter(sum -> sum.stratum().isTotal()).toList();
    }

    /** Returns the total's excess over a usual year, by year. It has no rows if the history is too short. */
    Worksheet.Printed byYear() {
        return tables.bySpan(totalByYear());
    }

    String byYearNotes() {
        return Stream.of(
                        texts.say(settings.excessSince().isPresent() ? "excess.usual.since" : "excess.usual.each"),
                        now.feed().frequency() == Frequency.WEEKLY ? texts.say("excess.whole-weeks") : "",
                        tables.notes(totalByYear()))
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Returns the sum that is broken down by stratum: the whole span, or else the newest year that is not very young. */
    private Optional<ExcessSum> mainSum() {
        List<ExcessSum> sums = totalByYear();
        return sums.stream()
                .filter(sum -> sum.sum().period().days() > YearlyExcess.YOUNG_YEAR_DAYS)
                .reduce((earlier, later) -> later)
                .or(() -> sums.stream().findFirst());
    }

    String byStratumTitle() {
        return mainSum()
                .map(sum -> texts.say("excess.by-stratum", tables.span(sum)))
                .orElse("");
    }

    Worksheet.Printed byStratum() {
        Map<Stratum, ExcessSum> sums = figures.yearly().stream()
                .filter(sum ->
                        mainSum().filter(main -> main.year().equals(sum.year())).isPresent())
                .collect(Collectors.toMap(ExcessSum::stratum, sum -> sum));
        return tables.byStratum(Stream.concat(shown.regions().stream(), shown.others().stream())
                .filter(sums::containsKey)
                .map(sums::get)
                .toList());
    }

    List<Episode> episodes() {
        return now.episodes().stream().map(figures::published).toList();
    }

    /** Returns the total's episode if the headline figures are the end of a longer one. */
    @Nullable
    Episode currentEpisode() {
        DateRange lead = now.estimates().lead();
        return episodes().stream()
                .filter(episode -> episode.ongoing()
                        && episode.period().overlaps(lead)
                        && episode.period().from().isBefore(lead.from())
                        && !Double.isNaN(episode.deaths()))
                .findFirst()
                .orElse(null);
    }
}
