package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.input.ReadOption;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads declared options from the keys of a YAML file. */
public final class OptionKeys {
    private final Supplier<Languages> languages;

    private OptionKeys(Workspace workspace) {
        languages = workspace::languages;
    }

    /**
     * Returns the values of the options.
     *
     * @throws InputException if a value is wrong, or a key is not one of theirs
     */
    public static OptionValues read(Settings settings, List<Option<?>> options, Workspace workspace) {
        return new OptionKeys(workspace).strictly(settings, "", options);
    }

    /** Returns the values of the options, in a file that also has other keys. */
    public static OptionValues readAmongOthers(Settings settings, List<Option<?>> options, Workspace workspace) {
        refuseUnknownInBlocks(settings, spellings(options));
        return new OptionKeys(workspace)
                .values(settings, "", options, OptionValues.at(problem -> settings.locate("", problem)));
    }

    private OptionValues strictly(Settings block, String path, List<Option<?>> options) {
        refuseUnknown(block, spellings(options));
        return values(block, path, options, OptionValues.at(problem -> block.locate("", problem)));
    }

    private static List<String> spellings(List<Option<?>> options) {
        return Stream.concat(options.stream(), options.stream().flatMap(option -> beside(option).stream()))
                .flatMap(option -> option.spellings().stream())
                .toList();
    }

    /** Returns the parts that may also be written beside the option. */
    private static List<Option<?>> beside(Option<?> option) {
        return option.parts().stream()
                .filter(part -> option.shape() == Option.Shape.MAIN_INPUT && part instanceof ReadOption)
                .toList();
    }

    private static void refuseUnknown(Settings block, List<String> spellings) {
        block.allowing(spellings.stream()
                .map(key -> key.split("\\.", -1)[0])
                .distinct()
                .toArray(String[]::new));
        refuseUnknownInBlocks(block, spellings);
    }

    private static void refuseUnknownInBlocks(Settings block, List<String> spellings) {
        for (String key : block.keys()) {
            List<String> inside = under(key, spellings);
            if (!inside.isEmpty() && (block.isSection(key) || !spellings.contains(key))) {
                refuseUnknown(block.section(key), inside);
            }
        }
    }

    private static List<String> under(String key, List<String> spellings) {
        return spellings.stream()
                .filter(spelling -> spelling.startsWith(key + "."))
                .map(spelling -> spelling.substring(key.length() + 1))
                .toList();
    }

    private OptionValues values(Settings block, String path, List<Option<?>> options, OptionValues earlier) {
        List<String> spellings = spellings(options);
        OptionValues values = earlier;
        for (Option<?> option : options) {
            for (String spelling : option.spellings()) {
                String[] keys = spelling.split("\\.", -1);
                String key = keys[keys.length - 1];
                Settings holder = block;
                for (int i = 0; i < keys.length - 1; i++) {
                    holder = holder.section(holder.isSection(keys[i]) ? keys[i] : "");
                }
                // A key such as "schedule" holds either its own value or a block of other options.
                if (holder.isSection(key) && !under(spelling, spellings).isEmpty()) {
                    continue;
                }
                for (GivenValue value : given(holder, key, path + spelling, option)) {
                    values = values.with(option, value.withParts(values(block, path, beside(option), value.parts())));
                }
            }
        }
        return values;
    }

    private List<GivenValue> given(Settings holder, String key, String spelling, Option<?> option) {
        if (!holder.isSection(key)
                || !(option.isByName()
                        || (option.shape() == Option.Shape.PAIRS
                                && option.parts().isEmpty()))) {
            return items(holder, key, spelling, option, "");
        }
        return underNames(holder.section(key), spelling, option, "");
    }

    /** A block stands for an equals sign, so "cap: {beds: 255}" is "cap: beds=255". */
    private List<GivenValue> underNames(Settings block, String spelling, Option<?> option, String before) {
        List<GivenValue> values = new ArrayList<>();
        for (String name : block.keys()) {
            List<GivenValue> own = block.isSection(name) && !option.isByName()
                    ? underNames(block.section(name), spelling, option, before + name + "=")
                    : items(block, name, spelling, option, before + name + "=");
            if (own.isEmpty() && option.type().control() != ValueType.Control.WORDING) {
                throw block.locate(name, InputException.of("error.name-without-value", name));
            }
            values.addAll(own);
        }
        return values;
    }

    /** @param before the names of the blocks that hold the key, each with an equals sign */
    private List<GivenValue> items(Settings holder, String key, String spelling, Option<?> option, String before) {
        UnaryOperator<InputException> place = problem -> holder.locate(key, problem);
        String name = option.isByName() && !before.isEmpty() ? key : "";
        List<Option<?>> parts = option.type().control() == ValueType.Control.WORDING && holder.isSection(key)
                ? translations()
                : option.parts();
        if (parts.isEmpty() || !holdsBlocks(holder, key)) {
            return holder.list(
                    key,
                    text -> name.isEmpty()
                            ? GivenValue.of(option, spelling, before + text, languages, place)
                            : new GivenValue(
                                    spelling, name, option.checked(text, languages), OptionValues.at(place), place));
        }
        List<GivenValue> values = new ArrayList<>();
        for (Settings block : holder.sections(key)) {
            OptionValues inside = strictly(block, spelling + "." + (name.isEmpty() ? "" : name + "."), parts);
            if (option.shape() != Option.Shape.PAIRS) {
                values.add(new GivenValue(spelling, name, "", inside, inside.place()));
            } else if (!block.keys().isEmpty()) {
                String pair = parts.stream()
                        .map(part -> block.required(part.name(), text -> text))
                        .collect(Collectors.joining("="));
                values.add(new GivenValue(spelling, name, pair, OptionValues.NONE, inside.place()));
            }
        }
        return values;
    }

    private List<Option<?>> translations() {
        return languages.get().all().stream()
                .<Option<?>>map(language -> Option.of(language.code(), ValueType.text("TEXT")))
                .toList();
    }

    private static boolean holdsBlocks(Settings holder, String key) {
        try {
            holder.list(key, text -> text);
            return false;
        } catch (InputException notTexts) {
            return true;
        }
    }
}
