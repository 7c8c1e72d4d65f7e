package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.mortality.settings.FeedHolidays;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.input.mortality.DeathSigns;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.simulation.ExampleData;
import dev.vigia.store.Draft;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Declares {@code kind: mortality}. */
public final class MortalityKind implements ReportKind {

    /** Data that end longer ago than this, and than three of their periods, are old data and not a late feed. */
    private static final int DAYS_UNTIL_STALE = 30;

    @Override
    public List<RuleGroup> rules() {
        return List.of(RuleGroup.MORTALITY);
    }

    @Override
    public List<OptionGroup> options() {
        return MortalityOptions.GROUPS;
    }

    @Override
    public Option<String> input() {
        return MortalityOptions.FEED;
    }

    @Override
    public List<String> parts() {
        return List.of(Bulletin.WHOLE);
    }

    @Override
    public Bulletin open(OptionValues values, WorkspaceSettings workspaceSettings) {
        return new MortalityBulletin(workspaceSettings, MortalitySettings.of(values, workspaceSettings));
    }

    @Override
    public Optional<Draft> draft(OfferedFile file) {

        if (file.isChosen()
                || file.hints().history().isPresent()
                || Files.isDirectory(file.input().path())
                || DeathSigns.areCertain(file.table())) {
            return Optional.of(new Draft(Suitability.CERTAIN, () -> lines(file)));
        }
        return DeathSigns.areLikely(file.table())
                ? Optional.of(new Draft(Suitability.LIKELY, () -> lines(file)))
                : Optional.empty();
    }

    @Override
    public Example example() {
        return new Example("mortality", ExampleData::writeDeaths);
    }

    private static List<String> lines(OfferedFile file) {
        InputSettings input = file.input();
        Feed feed = new MortalityReader(input.options(), MortalityReader.USUAL_AGE_GROUPS)
                .read(input.path())
                .feed();
        List<String> lines = new ArrayList<>();
        // A report on old data is dated by its last delivery. Otherwise it would only say that the feed is late.
        LocalDate last = feed.lastDelivery();
        if (last.plusDays(DAYS_UNTIL_STALE).isBefore(file.today())
                && feed.frequency().plus(last, 3).isBefore(file.today())) {
            lines.add("as-of: last-delivery   # the data end on " + (feed.hasReportDates() ? last : last.minusDays(1))
                    + "; delete this line once they are current");
        }
        lines.add("holidays: " + FeedHolidays.of(feed) + "   # a country's code, a file, or none");
        lines.add("# population: 10000000   # or a file by year, region and age; it adds rates per 100,000");
        return lines;
    }
}
