package dev.vigia.service.definitions;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.delivery.Recipient;
import dev.vigia.input.FileTree;
import dev.vigia.render.PdfRenderer;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.schedule.Timing;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.OptionKeys;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One version of a workspace's definitions, read and checked.
 *
 * @param problems what keeps it from being put in force; a report that has one still runs, and fails
 */
public record ConfigurationSnapshot(
        FileSet files,
        WorkspaceSettings workspaceSettings,
        SortedMap<String, Report> reports,
        List<Recipient> recipients,
        List<InputException> problems) {
    /**
     * One report as the service knows it.
     *
     * @param company whose statement it makes; empty if none is named
     * @param input the file or folder that brings its data; empty if its configuration cannot be read
     */
    public record Report(
            String name,
            Catalogue.Kind kind,
            Message title,
            String company,
            Timing timing,
            Optional<Path> input,
            boolean simulated,
            List<TableKind> tables) {
        private Report unscheduled() {
            return new Report(name, kind, title, company, timing.unscheduled(), input, simulated, tables);
        }
    }

    /** An input that has not come yet is no fault of the configuration. */
    private static final FileTree EXPECTED = new FileTree() {
        @Override
        public boolean exists(Path path) {
            return true;
        }
    };

    /** Throws if not even the shared settings can be read. */
    public static ConfigurationSnapshot load(Path root, FileSet files, ZoneId systemZone) {
        Workspace workspace = Workspace.of(root, files, EXPECTED);
        WorkspaceSettings workspaceSettings = WorkspaceSettings.of(workspace);
        Catalogue catalogue = new Catalogue(workspaceSettings);
        List<InputException> problems = new ArrayList<>();
        SortedMap<String, Report> reports = new TreeMap<>();
        catalogue
                .names()
                .forEach(name -> attempt(
                                problems, () -> report(name, catalogue, workspaceSettings, systemZone, problems))
                        .ifPresent(report -> reports.put(name, report)));
        List<Report> wanted = Catalogue.withoutExamples(reports.values(), Report::simulated);
        reports.replaceAll((name, report) -> wanted.contains(report) ? report : report.unscheduled());
        Map<String, String> companies = new TreeMap<>();
        catalogue
                .names()
                .forEach(name -> companies.put(
                        name,
                        Optional.ofNullable(reports.get(name))
                                .map(Report::company)
                                .orElse("")));
        List<Recipient> recipients = attempt(
                        problems,
                        () -> Recipient.read(
                                workspace,
                                companies,
                                workspaceSettings.languages().get(0)))
                .orElse(List.of());
        Stream.concat(
                        Rulebook.TABLES.stream().flatMap(table -> Rulebook.read(table, workspace).problems().stream()),
                        Rulebook.logicProblems(workspace, Workspace.DEFAULTS).stream())
                .forEach(problem -> problems.add(new InputException(problem.message())));
        attempt(problems, () -> {
            PdfRenderer.check(workspace);
            return true;
        });
        return new ConfigurationSnapshot(
                files,
                workspaceSettings,
                Collections.unmodifiableSortedMap(reports),
                recipients,
                problems.stream()
                        .flatMap(problem -> problem.reason().lines().stream())
                        .distinct()
                        .map(InputException::new)
                        .toList());
    }

    private static Report report(
            String name,
            Catalogue catalogue,
            WorkspaceSettings workspaceSettings,
            ZoneId systemZone,
            List<InputException> problems) {
        Settings settings = catalogue.settings(name);
        Catalogue.Kind kind = Catalogue.kind(settings);
        Timing timing = Timing.of(settings, workspaceSettings, systemZone);
        Optional<Bulletin> bulletin = attempt(problems, () -> catalogue.open(name));
        return new Report(
                name,
                kind,
                OptionKeys.readAmongOthers(settings, List.of(ReportOptions.TITLE), workspaceSettings.workspace())
                        .wording(ReportOptions.TITLE),
                settings.text("company").orElse(""),
                timing,
                bulletin.map(Bulletin::input),
                bulletin.filter(Bulletin::isSimulated).isPresent(),
                bulletin.isPresent() ? catalogue.tables(name) : List.of());
    }

    private static <T> Optional<T> attempt(List<InputException> problems, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException problem) {
            problems.add(problem);
            return Optional.empty();
        }
    }

    public ConfigurationSnapshot requireValid() {
        if (!problems.isEmpty()) {
            throw InputException.all(problems);
        }
        return this;
    }

    /** These definitions, over the data on the disk. */
    public Workspace workspace() {
        return Workspace.of(workspaceSettings.workspace().root(), files, FileTree.DISK);
    }

    /** The audiences that have recipients. */
    public Set<String> addressed() {
        return recipients.stream()
                .flatMap(recipient -> recipient.readership().audiences().stream())
                .collect(Collectors.toSet());
    }

    public Map<String, Timing> scheduled() {
        return reports.values().stream()
                .filter(report -> report.timing.isScheduled())
                .collect(Collectors.toMap(Report::name, Report::timing, (one, same) -> one, TreeMap::new));
    }
}
