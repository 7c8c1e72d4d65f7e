package dev.vigia.bulletin.catalogue;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.forecast.DescriptionBulletin;
import dev.vigia.bulletin.forecast.ForecastBulletin;
import dev.vigia.bulletin.mortality.MortalityBulletin;
import dev.vigia.bulletin.mortality.MortalitySettings;
import dev.vigia.bulletin.prices.PriceBulletin;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A workspace's reports: one YAML file each in {@code config/reports}, named after the file. */
public final class Catalogue {
    public static final String FOLDER = "config/reports/";

    /** What the key {@code kind} can say. */
    public enum Kind {
        MORTALITY,
        FORECAST,
        DESCRIBE,
        PRICES
    }

    private final WorkspaceSettings office;
    private final Map<String, String> files;

    public Catalogue(WorkspaceSettings office) {
        this.office = office;
        files = files(office.workspace());
    }

    /** The path of each report's file, by the report's name. */
    private static SortedMap<String, String> files(Workspace workspace) {
        SortedMap<String, String> files = new TreeMap<>();
        for (String path : workspace.definitions().files().keySet()) {
            if (path.startsWith(FOLDER)
                    && files.put(path.substring(FOLDER.length(), path.lastIndexOf('.')), path) != null) {
                throw new InputException(
                        workspace.resolve(path).toString(),
                        "another file configures a report of the same name",
                        "Delete or rename one");
            }
        }
        if (files.isEmpty()) {
            throw new InputException(
                    workspace.resolve(FOLDER).toString(),
                    "no report is configured",
                    "Add a .yaml file there; \"vigia init\" makes examples");
        }
        return files;
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** The path of the report's file in the workspace. */
    public static String file(Workspace workspace, String name) {
        return file(files(workspace), name);
    }

    private static String file(Map<String, String> files, String name) {
        String file = files.get(name);
        if (file == null) {
            throw new InputException("there is no report \"" + name + "\"", Names.suggest(name, files.keySet()));
        }
        return file;
    }

    /** The service reads the keys that every kind of report has. */
    public Settings settings(String name) {
        return Settings.read(office.workspace().own(file(files, name)).orElseThrow())
                .sharing("schedule", "company");
    }

    public static Kind kind(Settings settings) {
        return settings.required("kind", text -> Names.choose(Kind.class, text, "kind of report"));
    }

    /** Those named or, with none, all; less the simulated ones once any reads real data. */
    public Map<String, Bulletin> chosen(List<String> named) {
        return chosen(named, name -> true);
    }

    /** The same, where "all" are those that are {@code concerned}. */
    public Map<String, Bulletin> chosen(List<String> named, Predicate<String> concerned) {
        Map<String, Bulletin> chosen = new LinkedHashMap<>();
        (named.isEmpty() ? names().stream().filter(concerned).toList() : named)
                .forEach(name -> chosen.put(name, open(name)));
        if (named.isEmpty() && !chosen.values().stream().allMatch(Bulletin::isSimulated)) {
            chosen.values().removeIf(Bulletin::isSimulated);
        }
        return chosen;
    }

    /** The tables that a report asks, told without opening it, which may compile rules. */
    public List<TableKind> tables(String name) {
        return switch (kind(settings(name))) {
            case MORTALITY -> MortalityRules.TABLES;
            case FORECAST -> ForecastBulletin.TABLES;
            case DESCRIBE -> List.of();
            case PRICES -> PriceBulletin.TABLES;
        };
    }

    public Bulletin open(String name) {
        Settings settings = settings(name);
        return switch (kind(settings)) {
            case MORTALITY -> new MortalityBulletin(office, MortalitySettings.of(settings, office));
            case FORECAST -> ForecastBulletin.of(settings, office);
            case DESCRIBE -> DescriptionBulletin.of(settings, office);
            case PRICES -> new PriceBulletin(settings, office);
        };
    }
}
