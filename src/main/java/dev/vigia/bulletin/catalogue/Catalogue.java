package dev.vigia.bulletin.catalogue;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.Office;
import dev.vigia.bulletin.forecast.DescriptionBulletin;
import dev.vigia.bulletin.forecast.ForecastBulletin;
import dev.vigia.bulletin.mortality.MortalityBulletin;
import dev.vigia.bulletin.mortality.MortalitySettings;
import dev.vigia.bulletin.prices.PriceBulletin;
import dev.vigia.input.Source;
import dev.vigia.workspace.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workspace's reports: one YAML file each in {@code config/reports}, named after the file. */
public final class Catalogue {
    private static final String FOLDER = "config/reports";
    private static final Pattern YAML = Pattern.compile("(?i)(.+)\\.ya?ml");

    /** What the key {@code kind} can say. */
    private enum Kind {
        MORTALITY,
        FORECAST,
        DESCRIBE,
        PRICES
    }

    private final Office office;
    private final Map<String, Path> files = new TreeMap<>();

    public Catalogue(Office office) {
        this.office = office;
        for (Path file : office.workspace().filesIn(FOLDER)) {
            Matcher name = YAML.matcher(file.getFileName().toString());
            if (name.matches() && files.put(name.group(1), file) != null) {
                throw new InputException(
                        file.toString(),
                        "two files configure the report \"" + name.group(1) + "\"",
                        "Delete or rename one");
            }
        }
        if (files.isEmpty()) {
            throw new InputException(
                    office.workspace().resolve(FOLDER).toString(),
                    "no report is configured",
                    "Add a .yaml file there; \"vigia init\" makes examples");
        }
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    public Bulletin open(String name) {
        Path file = files.get(name);
        if (file == null) {
            throw new InputException("there is no report \"" + name + "\"", Names.suggest(name, names()));
        }
        Settings settings = Settings.read(Source.of(file));
        return switch (settings.required("kind", text -> Names.choose(Kind.class, text, "kind of report"))) {
            case MORTALITY -> new MortalityBulletin(office, MortalitySettings.of(settings, office));
            case FORECAST -> ForecastBulletin.of(settings, office);
            case DESCRIBE -> DescriptionBulletin.of(settings, office);
            case PRICES -> new PriceBulletin(settings, office);
        };
    }
}
