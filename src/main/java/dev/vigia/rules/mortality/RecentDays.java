package dev.vigia.rules.mortality;

import dev.vigia.mortality.excess.UnusualRun;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Makes the facts that the table of alerts sees. */
final class RecentDays {

    /** A period shows that mortality is back to normal only if this much of its estimate has been reported. */
    private static final double NEARLY_COMPLETE = 0.9;

    private RecentDays() {}

    /** Returns a fact for each period of {@code figures} that starts in {@code recent}. */
    static List<RecentDay> of(StratumFigures figures, List<Span> spans, DateRange recent, int compared) {
        List<PeriodFigures> periods = figures.periods()
                .subList(
                        figures.indexFrom(recent.from()),
                        figures.indexFrom(recent.to().plusDays(1)));
        RecentDay[] facts = new RecentDay[periods.size()];
        int backToNormal = 0;
        for (int i = facts.length - 1; i >= 0; i--) {
            PeriodFigures day = periods.get(i);
            facts[i] = fact(figures, day, episodeStart(figures, day, spans), backToNormal, compared);
            backToNormal += day.above() == 0 && day.reportedShare() >= NEARLY_COMPLETE ? 1 : 0;
        }
        return List.of(facts);
    }

    private static Optional<LocalDate> episodeStart(StratumFigures figures, PeriodFigures day, List<Span> spans) {
        for (Span span : spans) {
            if (span.first() <= day.period() && day.period() <= span.last()) {
                return Optional.of(figures.frequency().plus(day.date(), (long) span.first() - day.period()));
            }
        }
        return Optional.empty();
    }

    private static RecentDay fact(
            StratumFigures figures,
            PeriodFigures day,
            Optional<LocalDate> episodeStart,
            int backToNormal,
            int compared) {
        Frequency frequency = figures.frequency();
        LocalDate next = frequency.plus(day.date(), 1);
        LocalDate start = episodeStart.orElse(day.date());
        int strata = figures.stratum().isTotal() ? 1 : compared;
        return new RecentDay(
                day.date(),
                figures.stratum().key(),
                figures.stratum().dimension(),
                Math.max(0, daysBetween(next, figures.present()) + 1),
                day.reported(),
                day.estimate(),
                day.expected(),
                day.estimate() - day.expected(),
                day.estimate() / day.expected() - 1,
                day.z(),
                day.p95(),
                day.p99(),
                daysBetween(frequency.plus(next, -day.above()), next),
                day.reportedShare(),
                episodeStart.isPresent(),
                start,
                episodeStart.isPresent() ? daysBetween(start, next) : 0,
                figures.unit(),
                Math.max(0, frequency.periodsBetween(day.date(), figures.present())),
                day.above(),
                backToNormal,
                strata,
                UnusualRun.chanceAmong(day.runChance(), strata),
                day.estimate(),
                day.date(),
                start);
    }

    private static int daysBetween(LocalDate from, LocalDate to) {
        return (int) (to.toEpochDay() - from.toEpochDay());
    }
}
