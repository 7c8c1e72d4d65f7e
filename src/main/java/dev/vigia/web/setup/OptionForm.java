package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.editing.OptionEdits;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.input.Typed;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType.Control;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.service.Service;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.setup.OptionField.Row;
import dev.vigia.web.setup.OptionField.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes the fields of a form from declared options, and writes back those that the person changed. */
final class OptionForm {
    private final SettingsForm form;
    private final SettingsFiles files;
    private final String path;
    private final List<OptionGroup> groups;
    private final List<Option<?>> options;
    private final OptionValues values;
    private final OptionValues inForce;
    private final OptionChoices choices;
    private final OptionEdits edits;

    /** @param path the file that holds the options */
    OptionForm(Service service, WebRequest request, SettingsFiles files, String path, List<OptionGroup> groups) {
        form = new SettingsForm(request);
        this.files = files;
        this.path = path;
        this.groups = groups;
        options = OptionGroup.optionsOf(groups);
        values = files.values(path, options);
        inForce = new SettingsFiles(files.live(), Map.of()).values(path, options);
        choices = new OptionChoices(service.activeConfiguration().snapshot(), request.language());
        edits = new OptionEdits(files.yaml(path), options);
    }

    /** Returns a section for each group, in their order. */
    List<Section> sections() {
        return groups.stream()
                .map(group ->
                        new Section(Message.of(group.title()), fields(group.options(), values, "", "", Message.NONE)))
                .toList();
    }

    private List<OptionField> fields(
            List<Option<?>> declared, OptionValues block, String namePrefix, String keyPrefix, Message place) {
        List<OptionField> fields = new ArrayList<>();
        for (Option<?> option : declared) {
            String name = namePrefix + option.name();
            List<GivenValue> given = block.given(option);
            String key =
                    given.isEmpty() ? keyPrefix + option.name() : given.get(0).spelling();
            List<String> texts = given.stream()
                    .map(value -> OptionField.textOf(option, value))
                    .toList();
            List<Option<?>> reading = option.parts().stream()
                    .filter(part -> !List.of(Control.FILE, Control.SOURCE)
                            .contains(part.type().control()))
                    .toList();
            // A file that is in force can be chosen again, even if the list would not offer it.
            List<String> kept = new ArrayList<>(texts);
            inForce.given(option).forEach(value -> kept.add(OptionField.textOf(option, value)));
            List<Section> parts = new ArrayList<>();
            for (GivenValue file : given) {
                if (namesFiles(option) && !reading.isEmpty() && !OptionChoices.isFigure(file.text())) {
                    String under = file.name().isEmpty() ? "." : "." + file.name() + ".";
                    Message which = file.name().isEmpty() ? option.label() : Message.verbatim(file.name());
                    parts.add(new Section(
                            Message.of("console.setup.how-to-read", which),
                            fields(reading, file.parts(), name + ":" + file.name() + ":", key + under, which)));
                }
            }
            fields.add(new OptionField(
                    option,
                    name,
                    key,
                    option.label().at(place),
                    given,
                    choices.of(option, kept),
                    form.request().problem().isEmpty()
                            ? texts
                            : form.request().http().formParams(name),
                    parts));
        }
        return fields;
    }

    private static boolean namesFiles(Option<?> option) {
        return option.type().control() == Control.FILE || option.type().control() == Control.FILE_OR_FIGURE;
    }

    /**
     * Returns the files with what was changed in the form.
     *
     * @param check builds the settings, to find the faults that no one value shows
     * @throws InputException with a line for each field that is at fault
     */
    SettingsFiles apply(Consumer<OptionValues> check) {
        List<InputException> faults = new ArrayList<>();
        apply(sections(), faults);
        if (!faults.isEmpty()) {
            throw InputException.all(faults);
        }
        SettingsFiles changed = files.with(path, edits.yaml().text());
        // A report that was at fault already can still be paused, or be put right in steps.
        if (!changed.text(path).equals(files.text(path))) {
            Optional<InputException> fault = faultOf(check, changed.values(path, options));
            if (fault.isPresent()
                    && !fault.map(InputException::reason)
                            .equals(faultOf(check, values).map(InputException::reason))) {
                throw fault.get();
            }
        }
        return changed;
    }

    private Optional<InputException> faultOf(Consumer<OptionValues> check, OptionValues given) {
        try {
            check.accept(given.placedByLabel(options));
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.of(fault);
        }
    }

    /** Returns the files with {@code upload} as the file of an option that takes one file. */
    SettingsFiles naming(String option, String upload) {
        for (Option<?> each : options) {
            if (each.name().equals(option)
                    && !each.repeats()
                    && (namesFiles(each) || each.type().control() == Control.PRICE_STRUCTURE)) {
                edits.setFile(values.first(each).map(GivenValue::spelling).orElse(option), upload);
            }
        }
        return files.with(path, edits.yaml().text());
    }

    private void apply(List<Section> sections, List<InputException> faults) {
        for (OptionField field :
                sections.stream().flatMap(section -> section.fields().stream()).toList()) {
            // The parts come first, so that they go with a file that is removed.
            apply(field.parts(), faults);
            try {
                apply(field);
            } catch (InputException | DeclinedException fault) {
                faults.add(new InputException(Message.about(fault)).at(field.place()));
            }
        }
    }

    private void apply(OptionField field) {
        Control control = field.option().type().control();
        if (control == Control.SCHEDULE) {
            edits.change(yaml -> ScheduleChoice.apply(form, yaml));
        } else if (control == Control.EVENTS) {
            applyEvents(field);
        } else if (control == Control.IMAGE) {
            // Only an upload names an image, and the page that takes it writes the key.
            return;
        } else if (field.option().shape() == Option.Shape.BY_NAME) {
            applyByName(field);
        } else if (field.hasRows()) {
            applyRows(field);
        } else if (field.option().repeats()) {
            form.changed(field.name()).ifPresent(typed -> applyList(field, typed));
        } else {
            applyOne(field, field.rows(languages()).get(0), field.key(), false);
        }
    }

    /** Ticked choices keep the order that they had, because the first language is the usual one. */
    private void applyList(OptionField field, String typed) {
        List<String> texts = new ArrayList<>(Stream.of(typed.split("[,; ]+", -1))
                .filter(text -> !text.isEmpty())
                .map(text -> checked(field, text))
                .toList());
        if (!field.choices().isEmpty()) {
            texts.sort(Comparator.comparing(
                    text -> field.texts().contains(text) ? field.texts().indexOf(text) : Integer.MAX_VALUE));
        }
        if (!texts.equals(field.texts())
                && (field.choices().isEmpty()
                        || !Set.copyOf(texts)
                                .equals(Set.copyOf(
                                        List.of(form.shown(field.name()).split(", ", -1)))))) {
            edits.setList(field.key(), texts);
        }
    }

    private List<Language> languages() {
        return form.request().languages().all();
    }

    private String checked(OptionField field, String asTyped) {
        Control control = field.option().type().control();
        int value = asTyped.lastIndexOf('=') + 1;
        String typed = control == Control.NUMBER || control == Control.FILE_OR_FIGURE
                ? asTyped.substring(0, value) + Typed.withDecimalPoint(asTyped.substring(value))
                : asTyped;
        OptionChoices.require(field.option(), typed, field.choices());
        String text = field.option().checked(typed, form.request()::languages);
        return control == Control.COLOUR ? text.replace("#", "") : text;
    }

    /** @param isMoved whether the row has a new name, under which its value must be written even if it is unchanged */
    private void applyOne(OptionField field, Row row, String key, boolean isMoved) {
        if (field.option().type().control() == Control.WORDING) {
            Map<String, String> texts = new LinkedHashMap<>(row.texts());
            texts.replaceAll(
                    (language, text) -> form.changed(row.box() + "." + language).orElse(text));
            if (isMoved || !texts.equals(row.texts())) {
                edits.setWording(key, texts);
            }
            return;
        }
        Optional<String> typed =
                form.changed(row.box()).or(() -> isMoved ? Optional.of(row.value()) : Optional.empty());
        if (typed.isEmpty()) {
            return;
        }
        if (typed.get().isEmpty() && field.option().isRequired()) {
            throw InputException.of("error.field-empty");
        }
        String text = typed.get().isEmpty() ? "" : checked(field, typed.get());
        if (namesFiles(field.option()) && !OptionChoices.isFigure(text)) {
            edits.setFile(key, text);
        } else {
            edits.set(key, text);
        }
    }

    /** Returns the names of the rows that were sent. Each is matched to the file by what it showed, and not by its place. */
    private List<String> rowsSent(OptionField field) {
        return Stream.iterate(0, i -> i + 1)
                .map(i -> field.name() + "." + i)
                .takeWhile(row -> form.request().http().formParam(field.hasSides() ? row + ".name" : row) != null)
                .toList();
    }

    private void applyByName(OptionField field) {
        List<Row> rows = field.rows(languages());
        for (String sent : rowsSent(field)) {
            String old = form.shown(sent + ".name");
            String name = form.request().remark(sent + ".name");
            boolean isChanged = form.request().http().formParamMap().keySet().stream()
                    .anyMatch(box -> (box + ".").startsWith(sent + ".")
                            && form.changed(box).isPresent());
            if (!isChanged) {
                continue;
            }
            if (name.contains(".") || old.contains(".") || (name.isEmpty() && old.isEmpty())) {
                throw InputException.of("error.row-needs-name");
            }
            if (!name.equals(old)
                    && field.given().stream().anyMatch(other -> other.name().equals(name))) {
                throw InputException.of("error.key-given-twice", name);
            }
            edits.makeBlockOfNames(field.key(), field.given());
            if (!name.equals(old) && !old.isEmpty()) {
                edits.set(field.key() + "." + old, "");
            }
            if (!name.isEmpty()) {
                Row now = rows.stream()
                        .filter(row -> row.left().equals(old))
                        .findFirst()
                        .orElse(rows.get(rows.size() - 1));
                applyOne(
                        field,
                        new Row(sent, /* left= */ name, now.value(), now.texts()),
                        field.key() + "." + name,
                        !name.equals(old));
            }
        }
    }

    private void applyRows(OptionField field) {
        List<String> before = field.rows(List.of()).stream()
                .limit(field.given().size())
                .map(row -> pair(row.left(), row.value()))
                .toList();
        List<String> texts = new ArrayList<>(before);
        for (String row : rowsSent(field)) {
            String old = pair(form.shown(row + ".name"), form.shown(row));
            String value = form.request().remark(row);
            String left = form.request().remark(row + ".name");
            if (form.changed(row).isEmpty() && form.changed(row + ".name").isEmpty()) {
                continue;
            }
            if (value.isEmpty() && old.isEmpty()) {
                throw InputException.of("error.name-without-value", left);
            }
            int at = texts.contains(old) ? texts.indexOf(old) : texts.size();
            texts.remove(old);
            if (!value.isEmpty() && !texts.contains(pair(left, value))) {
                texts.add(
                        at,
                        field.option().isByName()
                                ? pair(left, checked(field, value))
                                : checked(field, pair(left, value)));
            }
        }
        if (!texts.equals(before)) {
            // A reading option may stand both in its file's block and beside it.
            field.given().stream()
                    .map(GivenValue::spelling)
                    .filter(key -> !key.equals(field.key()))
                    .forEach(key -> edits.set(key, ""));
            edits.setList(field.key(), texts);
        }
    }

    private static String pair(String left, String value) {
        return left.isEmpty() ? value : left + "=" + value;
    }

    private void applyEvents(OptionField field) {
        form.pressed("remove-event")
                .map(field.events()::indexOf)
                .filter(index -> index >= 0)
                .ifPresent(index -> edits.change(yaml -> yaml.withoutItem(field.key(), index)));
        Map<String, String> event = new LinkedHashMap<>();
        field.option()
                .parts()
                .forEach(part -> event.put(part.name(), form.request().remark("event-" + part.name())));
        if (event.values().stream().allMatch(String::isEmpty)) {
            return;
        }
        String from = form.request().remark("event-from");
        String to = form.request().remark("event-to");
        if (event.containsValue("") || !GridFiles.isDate(from) || !GridFiles.isDate(to) || from.compareTo(to) > 0) {
            throw new DeclinedException("declined.bad-event");
        }
        edits.addEvent(field.key(), event);
    }
}
