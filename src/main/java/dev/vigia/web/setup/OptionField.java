package dev.vigia.web.setup;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.Typed;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.ValueType.Control;
import dev.vigia.render.Brand;
import dev.vigia.web.setup.OptionChoices.Choice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One option in a form.
 *
 * @param name of its box, or the start of the names of its boxes
 * @param key where the file has it, or would
 * @param place names the field in an error
 * @param ticked the choices to show as ticked, which in a form that is shown again are those that were sent
 * @param parts the fields that say how to read each file that it names
 */
public record OptionField(
        Option<?> option,
        String name,
        String key,
        Message place,
        List<GivenValue> given,
        List<Choice> choices,
        List<String> ticked,
        List<Section> parts) {
    /** Some fields under a title. */
    public record Section(Message title, List<OptionField> fields) {}

    /**
     * One value of an option that repeats, or the only value of another.
     *
     * @param box the name of the row's box for the value, which starts the names of its other boxes
     * @param left what stands before the equals sign
     * @param texts the text in each language, by its code, for an option that is worded
     */
    public record Row(String box, String left, String value, Map<String, String> texts) {}

    private static final int NEW_ROWS = 2;

    /** Returns the name of the control, by which the template draws the field. */
    public String control() {
        return Names.of(option.type().control());
    }

    /** Whether each value has a row of its own. Choices are ticked instead, and whole numbers share one box. */
    public boolean hasRows() {
        return option.repeats()
                && (hasSides() || (choices.isEmpty() && option.type().limits().isEmpty()));
    }

    public boolean hasSides() {
        return option.repeats() && option.shape() != Option.Shape.LIST;
    }

    /** Returns the help, with the limits and the default unless a list shows them. */
    public Message hint() {
        Message limits = option.type().limits();
        return Message.sentences(
                option.help(),
                limits.isEmpty() || option.repeats() ? Message.NONE : Message.of("help.limits", limits),
                choices.isEmpty() || option.repeats() ? usual() : Message.NONE);
    }

    /** Says what applies if the field is left empty; nothing if no value does. */
    public Message usual() {
        return option.describeDefault(value -> choices.stream()
                .filter(choice -> choice.value().equals(value))
                .map(Choice::label)
                .findFirst()
                .orElse(option.shown(value)));
    }

    /** Returns what its one box shows. */
    public String value() {
        return given.isEmpty() && option.type().control() == Control.COLOUR
                ? "#" + option.usual().orElseThrow()
                : String.join(", ", texts());
    }

    List<String> texts() {
        return given.stream().map(value -> textOf(option, value)).toList();
    }

    static String textOf(Option<?> option, GivenValue value) {
        return switch (option.type().control()) {
            case FLAG -> Typed.flag(value.text()) ? "yes" : "no";
            case COLOUR -> Brand.colour(value.text());
            // A source is offered as its copy, which a report reads in the same way.
            default ->
                value.parts()
                        .find(NamedFiles.SOURCE)
                        .map(source -> "fetched/" + source)
                        .or(() -> value.parts().find(NamedFiles.PATH))
                        .orElse(value.text());
        };
    }

    /** Returns a row for each value. An option that repeats has empty rows too, for new ones. */
    public List<Row> rows(List<Language> languages) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < (option.repeats() ? given.size() + NEW_ROWS : 1); i++) {
            Optional<GivenValue> value = given.stream().skip(i).findFirst();
            Map<String, String> texts = new LinkedHashMap<>();
            for (Language language : languages) {
                texts.put(
                        language.code(),
                        value.map(each -> each.parts()
                                        .byOption()
                                        .getOrDefault(language.code(), List.of(each))
                                        .get(0)
                                        .text())
                                .orElse(""));
            }
            String text = value.map(each -> textOf(option, each)).orElse("");
            int sign = option.shape() == Option.Shape.PAIRS ? text.lastIndexOf('=') : -1;
            rows.add(new Row(
                    option.repeats() ? name + "." + i : name,
                    sign < 0 ? value.map(GivenValue::name).orElse("") : text.substring(0, sign),
                    text.substring(sign + 1),
                    texts));
        }
        return rows;
    }

    /** Returns each known event as its first day, last day and name. */
    public List<String> events() {
        return given.stream()
                .filter(event -> event.text().isEmpty())
                .map(event -> Stream.of("from", "to", "name")
                        .map(part -> event.parts()
                                .byOption()
                                .getOrDefault(part, List.of(event))
                                .get(0)
                                .text())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Returns what {@code problem} says of this field; nothing if it is about others. */
    public Message faultIn(Message problem) {
        if (problem.key().equals("place.before") && problem.arguments().get(0).equals(place)) {
            return (Message) problem.arguments().get(1);
        }
        return Message.joined(
                " ",
                problem.arguments().stream()
                        .filter(Message.class::isInstance)
                        .map(part -> faultIn((Message) part))
                        .toList());
    }

    /** Whether the field, or one of its parts, is at fault. */
    public boolean isNamedIn(Message problem) {
        return !faultIn(problem).isEmpty()
                || parts.stream().flatMap(part -> part.fields.stream()).anyMatch(field -> field.isNamedIn(problem));
    }
}
