package dev.vigia.bulletin.catalogue;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.forecast.DescriptionKind;
import dev.vigia.bulletin.forecast.ForecastKind;
import dev.vigia.bulletin.mortality.MortalityKind;
import dev.vigia.bulletin.prices.PriceKind;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.workspace.OptionKeys;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A workspace's reports: one YAML file each in {@code config/reports}, named after the file. */
public final class Catalogue {
    public static final String FOLDER = "config/reports/";

    /** The values of the key {@code kind}. This is the only list of the kinds of report. */
    public enum Kind {
        MORTALITY(new MortalityKind()),
        FORECAST(new ForecastKind()),
        DESCRIBE(new DescriptionKind()),
        PRICES(new PriceKind());

        @SuppressWarnings("ImmutableEnumChecker") // A declaration has no state.
        private final ReportKind declaration;

        Kind(ReportKind declaration) {
            this.declaration = declaration;
        }

        public ReportKind declaration() {
            return declaration;
        }

        /** Returns the options of such a report, apart from its kind and its schedule. */
        public List<OptionGroup> groups() {
            List<OptionGroup> groups =
                    new ArrayList<>(List.of(new OptionGroup(OptionGroup.COMMON, ReportOptions.TITLE)));
            groups.addAll(declaration.options());
            groups.add(new OptionGroup("group.names", ReportOptions.LABELS, ReportOptions.COMPANY));
            return OptionGroup.merged(groups);
        }

        public List<Option<?>> options() {
            return OptionGroup.optionsOf(groups());
        }
    }

    public static final Option<Kind> KIND = Option.of("kind", ValueType.choice(Kind.class, "kind of report"));

    private final WorkspaceSettings workspaceSettings;
    private final Map<String, String> files;

    public Catalogue(WorkspaceSettings workspaceSettings) {
        this.workspaceSettings = workspaceSettings;
        files = files(workspaceSettings.workspace());
    }

    /** Returns the path of each report's file, by the report's name. */
    private static SortedMap<String, String> files(Workspace workspace) {
        SortedMap<String, String> files = new TreeMap<>();
        for (String path : workspace.definitions().files().keySet()) {
            if (path.startsWith(FOLDER)
                    && files.put(path.substring(FOLDER.length(), path.lastIndexOf('.')), path) != null) {
                throw InputException.of("error.two-report-files")
                        .at(workspace.resolve(path).toString());
            }
        }
        return files;
    }

    private static InputException noReports(Workspace workspace) {
        return InputException.of("error.no-report-configured")
                .at(workspace.resolve(FOLDER).toString());
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** Returns the path of the report's file in the workspace. */
    public static String file(Workspace workspace, String name) {
        return file(workspace, files(workspace), name);
    }

    private static String file(Workspace workspace, Map<String, String> files, String name) {
        if (files.isEmpty()) {
            throw noReports(workspace);
        }
        String file = files.get(name);
        if (file == null) {
            throw InputException.of("error.unknown-report", name, Names.choices(name, files.keySet()));
        }
        return file;
    }

    /** Returns a report's configuration. It accepts the keys that the service reads from every kind of report. */
    public Settings settings(String name) {
        return Settings.read(workspaceSettings
                        .workspace()
                        .own(file(workspaceSettings.workspace(), files, name))
                        .orElseThrow())
                .sharing(KIND.name(), "schedule", "paused");
    }

    public static Kind kind(Settings settings) {
        return settings.required(KIND.name(), KIND.type().parser());
    }

    /**
     * Returns the reports that run when none is named. Once any report reads real data, the simulated examples are left
     * out, so that they are never sent to anyone.
     */
    public static <T> List<T> withoutExamples(Collection<T> reports, Predicate<T> isSimulated) {
        List<T> real = reports.stream().filter(isSimulated.negate()).toList();
        return real.isEmpty() ? List.copyOf(reports) : real;
    }

    /** Opens the reports that are named. If none is named, it opens all of them, {@link #withoutExamples}. */
    public Map<String, Bulletin> chosen(List<String> named) {
        return chosen(named, name -> true);
    }

    /** Opens the reports that are named. If none is named, it chooses among those that are {@code concerned}. */
    public Map<String, Bulletin> chosen(List<String> named, Predicate<String> concerned) {
        if (files.isEmpty()) {
            throw noReports(workspaceSettings.workspace());
        }
        Map<String, Bulletin> chosen = new LinkedHashMap<>();
        (named.isEmpty() ? names().stream().filter(concerned).toList() : named)
                .forEach(name -> chosen.put(name, open(name)));
        if (named.isEmpty()) {
            chosen.values().retainAll(withoutExamples(chosen.values(), Bulletin::isSimulated));
        }
        return chosen;
    }

    /** Returns the rules that a report reads. It does not open the report, because that may compile them. */
    public List<RuleGroup> rules(String name) {
        return kind(settings(name)).declaration.rules();
    }

    public List<TableKind> tables(String name) {
        return RuleGroup.tablesOf(rules(name));
    }

    public Bulletin open(String name) {
        Settings settings = settings(name);
        Kind kind = kind(settings);
        return kind.declaration.open(
                OptionKeys.read(settings, kind.options(), workspaceSettings.workspace()), workspaceSettings);
    }

    /** Writes the simulated inputs of every kind's example into a new workspace. */
    public static void writeExamples(Workspace workspace) {
        for (Kind kind : Kind.values()) {
            kind.declaration.example().writeInputs().accept(workspace);
        }
    }
}
