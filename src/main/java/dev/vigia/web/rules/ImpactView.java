package dev.vigia.web.rules;

import dev.vigia.bulletin.review.Change;
import dev.vigia.bulletin.review.Impact;
import dev.vigia.bulletin.review.ImpactAnalysis;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.web.chart.ImpactChart;
import java.util.Optional;

/** The impact of a draft on one report, in the reader's language. */
public record ImpactView(
        String headline,
        String aYearBefore,
        String aYearAfter,
        long gained,
        long lost,
        long earlier,
        long later,
        Optional<ImpactChart> chart,
        Worksheet.Printed changes,
        int unlisted) {
    private static final int MOST_LISTED = 100;

    static ImpactView of(Impact impact, Texts texts) {
        return new ImpactView(
                impact.headline(texts),
                texts.number(impact.aYear(impact.before()), 1),
                texts.number(impact.aYear(impact.after()), 1),
                impact.count(Change.Kind.GAINED),
                impact.count(Change.Kind.LOST),
                impact.count(Change.Kind.EARLIER),
                impact.count(Change.Kind.LATER),
                impact.before().isEmpty() && impact.after().isEmpty()
                        ? Optional.empty()
                        : Optional.of(ImpactChart.of(impact, texts)),
                ImpactAnalysis.printed(impact, MOST_LISTED, texts),
                Math.max(0, impact.changes().size() - MOST_LISTED));
    }
}
