package dev.vigia.web.setup;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.editing.DataFiles;
import dev.vigia.editing.ReportTable;
import dev.vigia.input.CountryHolidays;
import dev.vigia.option.Option;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Workspace;
import java.text.Collator;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lists from which a form lets someone choose. Nothing else can be named, so no other file of the server can. */
public final class OptionChoices {
    /** One entry of a list. */
    public record Choice(String value, Message label) {}

    /** It starts with a digit and has no dots by themselves, so it is no path out of the workspace. */
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d.,]*(/\\d[\\d.,]*){0,2}");

    private final Workspace workspace;
    private final Language reader;
    private final List<String> files;

    OptionChoices(ConfigurationSnapshot snapshot, Language reader) {
        workspace = snapshot.workspace();
        this.reader = reader;
        files = DataFiles.list(snapshot);
    }

    /** Returns the choices of an option, with any current value that is not among them. A text has none. */
    List<Choice> of(Option<?> option, List<String> current) {
        List<Choice> choices = new ArrayList<>();
        switch (option.type().control()) {
            case CHOICE, FLAG ->
                option.choices().forEach(choice -> choices.add(new Choice(choice, option.labelOf(choice))));
            case LANGUAGE ->
                workspace
                        .languages()
                        .all()
                        .forEach(language ->
                                choices.add(new Choice(language.code(), Message.verbatim(language.name()))));
            case FILE, FILE_OR_FIGURE -> choices.addAll(plain(files.stream()));
            case PRICE_STRUCTURE -> choices.addAll(plain(Stream.concat(codesIn(ReportTable.STRUCTURES), uploads())));
            case TIME_ZONE ->
                choices.addAll(plain(ZoneId.getAvailableZoneIds().stream()
                        .filter(zone -> zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
                        .sorted()));
            case CALENDAR -> {
                choices.add(new Choice("none", option.labelOf("none")));
                choices.addAll(calendars());
                choices.addAll(plain(uploads()));
            }
            default -> {
                return List.of();
            }
        }
        choices.addAll(plain(current.stream()
                .distinct()
                .filter(value ->
                        !value.isEmpty() && choices.stream().noneMatch(choice -> choice.value.equals(value)))));
        return choices;
    }

    /** Refuses a value that the form could not have offered. */
    static void require(Option<?> option, String typed, List<Choice> offered) {
        boolean isOffered = offered.stream().anyMatch(choice -> choice.value.equals(typed));
        switch (option.type().control()) {
            case FILE, PRICE_STRUCTURE, CALENDAR, LANGUAGE -> refuseUnless(isOffered, "error.not-in-the-list", typed);
            case FILE_OR_FIGURE -> refuseUnless(isOffered || isFigure(typed), "error.neither-figure-nor-listed", typed);
            case FOLDER -> refuseUnless(DataFiles.suitsOutput(typed), "error.not-an-output-folder", typed);
            default -> {}
        }
    }

    private static void refuseUnless(boolean isAllowed, String key, String typed) {
        if (!isAllowed) {
            throw InputException.of(key, typed);
        }
    }

    static boolean isFigure(String text) {
        return FIGURE.matcher(text).matches();
    }

    private Stream<String> uploads() {
        return files.stream().filter(path -> path.startsWith("data/"));
    }

    private static List<Choice> plain(Stream<String> values) {
        return values.map(value -> new Choice(value, Message.verbatim(value))).toList();
    }

    /** Returns the countries by their names in the reader's language, and the workspace's own calendars. */
    private List<Choice> calendars() {
        Function<String, String> name = code -> CountryHolidays.name(code, reader);
        return Stream.concat(CountryHolidays.codes().stream(), codesIn("config/holidays/"))
                .distinct()
                .sorted(Comparator.comparing(name, Collator.getInstance(reader.locale())))
                .map(code -> new Choice(code, Message.verbatim(name.apply(code))))
                .toList();
    }

    /** Returns the names of the workspace's and the default CSV files in a folder of definitions. */
    private Stream<String> codesIn(String folder) {
        return Defaults.all().with(workspace.definitions()).files().keySet().stream()
                .filter(path -> path.startsWith(folder) && path.endsWith(".csv"))
                .map(path -> path.substring(folder.length(), path.lastIndexOf('.')));
    }
}
