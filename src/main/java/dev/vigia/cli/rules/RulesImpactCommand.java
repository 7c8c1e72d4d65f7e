package dev.vigia.cli.rules;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.review.Impact;
import dev.vigia.bulletin.review.ImpactAnalysis;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.render.Cover;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "impact",
        description =
                "Replays history, as it was known each day, under the workspace's rules and under others, and lists what the workspace's rules change.")
final class RulesImpactCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "REPORT", description = "Default: all that read a rule that differs.")
    private List<String> reports = new ArrayList<>();

    @Option(
            names = "--against",
            required = true,
            paramLabel = "OTHER",
            description = "The rules as they were: a workspace, a folder of rules, one table, or \"defaults\".")
    private Path against = Path.of("defaults");

    @Option(names = "--from", paramLabel = "DATE", description = "Default: a year before --to.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "Default: the last day with data.")
    private @Nullable LocalDate to;

    @Mixin
    private FormatOption format;

    @Option(names = "--pdf", paramLabel = "FILE", description = "Also write a PDF.")
    private @Nullable Path pdf;

    @Override
    public void run() {
        Workspace newer = home.frozen();
        Workspace older = newer.with(otherRules(newer.definitions()));
        WorkspaceSettings workspaceSettings = WorkspaceSettings.of(newer);
        Catalogue catalogue = new Catalogue(workspaceSettings);
        Map<String, Bulletin> chosen =
                catalogue.chosen(reports, name -> Impact.concerns(catalogue.rules(name), older, newer));
        List<Impact> impacts = new ArrayList<>();
        chosen.forEach((name, bulletin) -> Impact.of(name, bulletin.replay(period(bulletin)), older, newer)
                .ifPresentOrElse(impacts::add, () -> terminal().warn(Message.of("cli.too-few-data", name))));
        if (chosen.isEmpty()) {
            terminal().tell("cli.no-rule-differs");
        }
        ImpactAnalysis analysis = new ImpactAnalysis(impacts);
        if (pdf != null) {
            Texts texts = new Texts(terminal().language());
            Cover cover = new Cover(
                    analysis.title(texts),
                    texts.say("impact.against", against),
                    texts.language().say(workspaceSettings.organisation()),
                    chosen.values().stream().anyMatch(Bulletin::isSimulated),
                    workspaceSettings.brand(),
                    "",
                    "");
            Outputs.write(pdf, analysis.worksheet(texts).toPdf(newer, cover, texts));
        }
        format.print(format.chosen() == TableFormat.TABLE ? analysis.overview() : List.of(analysis.table()));
    }

    private DateRange period(Bulletin bulletin) {
        LocalDate last = to != null ? to : bulletin.newest(WorkspaceOption.today());
        DateRange period =
                new DateRange(requireNonNullElse(from, last.minusYears(1).plusDays(1)), last);
        if (period.from().plusYears(Impact.LONGEST_YEARS).isBefore(last)) {
            throw InputException.of("error.impact-too-long", Impact.LONGEST_YEARS);
        }
        return period;
    }

    /** The workspace's definitions with the other rules in place of its own. */
    private FileSet otherRules(FileSet own) {
        Predicate<String> isRule = path -> path.startsWith("rules/");
        if (!Files.exists(against) && against.toString().equals("defaults")) {
            return own.only(isRule.negate());
        }
        boolean isFolder = Files.isDirectory(against);
        List<Path> files = !isFolder
                ? List.of(against)
                : TableReader.list(Files.isDirectory(against.resolve("rules")) ? against.resolve("rules") : against);
        FileSet other = new FileSet(files.stream()
                        .filter(file -> !isFolder || Definitions.includes("rules/" + file.getFileName()))
                        .collect(Collectors.toMap(
                                file -> "rules/" + file.getFileName(), file -> Content.copyOf(Source.of(file)))))
                .only(Definitions::includes);
        if (other.files().isEmpty()) {
            throw InputException.of("error.no-rules-to-compare").at(against.toString());
        }
        String table = other.files().firstKey().replaceFirst("\\.\\w+$", ".");
        return own.only(path -> !(isFolder ? isRule.test(path) : path.startsWith(table)))
                .with(other);
    }
}
