package dev.vigia.cli.common;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.ReadOption;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each spelling of some declared options, and reads them back. */
public final class Flags {
    private static final int FIRST_PLACE_IN_HELP = 60;

    private final List<Option<?>> options;
    private final List<Option<?>> shown;

    /**
     * Every reading option is a flag, so that the reader can say why it refuses one.
     *
     * @param reading the reading options that the help lists
     */
    public Flags(List<? extends Option<?>> own, List<ReadOption<?>> reading) {
        options =
                Stream.<Option<?>>concat(own.stream(), ReadOption.ALL.stream()).toList();
        shown = Stream.<Option<?>>concat(own.stream(), reading.stream()).toList();
    }

    /** Adds the flags, unless the command has them already. */
    public void addTo(CommandSpec command) {
        if (!command.options().isEmpty()) {
            return;
        }
        Language english = Languages.bundled().english();
        for (Option<?> option : options) {
            for (String spelling : option.spellings()) {
                boolean isShown = shown.contains(option) && option.flag().equals("--" + spelling);
                OptionSpec.Builder flag = OptionSpec.builder("--" + spelling)
                        .order(FIRST_PLACE_IN_HELP + options.indexOf(option))
                        .hidden(!isShown)
                        .required(isShown && option.isRequired())
                        .description(isShown ? english.say(description(option)).replace("%", "%%") : "");
                if (option.isFlag()) {
                    flag.type(Boolean.class).negatable(option.usual().isEmpty());
                } else {
                    flag.paramLabel(option.placeholder())
                            .type(option.repeats() ? List.class : String.class)
                            .auxiliaryTypes(String.class)
                            .completionCandidates(option.choices().isEmpty() ? null : option.choices());
                }
                command.addOption(flag.build());
            }
        }
    }

    private static Message description(Option<?> option) {
        List<String> aliases = option.spellings().stream()
                .map(spelling -> "--" + spelling)
                .filter(flag -> !flag.contains(".") && !flag.equals(option.flag()))
                .toList();
        return Message.sentences(
                option.help(),
                option.choices().isEmpty() || option.isFlag()
                        ? Message.NONE
                        : Message.of("help.choices", option.choices()),
                // A command has no organisation whose calendar it could take.
                option.isFlag() || option.type().control() == ValueType.Control.CALENDAR
                        ? Message.NONE
                        : option.describeDefault(Message::verbatim),
                option.repeats() ? Message.of("help.repeats") : Message.NONE,
                aliases.isEmpty() ? Message.NONE : Message.of("help.aliases", aliases));
    }

    /**
     * Returns what was given on the command line.
     *
     * @throws InputException if a value is wrong, or an option is given in two spellings
     */
    public OptionValues read(CommandSpec command, Supplier<Languages> languages) {
        OptionValues values = OptionValues.NONE;
        for (Option<?> option : options) {
            for (String spelling : option.spellings()) {
                String flag = "--" + spelling;
                UnaryOperator<InputException> place = problem -> problem.at(flag);
                for (String text : texts(option, command.findOption(flag).getValue())) {
                    GivenValue value;
                    try {
                        value = GivenValue.of(option, flag, text, languages, place);
                    } catch (InputException problem) {
                        throw place.apply(problem);
                    }
                    values = values.with(option, value);
                }
            }
        }
        return values;
    }

    /** Choices and whole numbers hold no commas, so commas may separate several. */
    private static List<String> texts(Option<?> option, @Nullable Object given) {
        if (!(given instanceof List<?> several)) {
            return given == null ? List.of() : List.of(given.toString());
        }
        boolean splits = !option.choices().isEmpty() || !option.type().limits().isEmpty();
        return several.stream()
                .flatMap(text -> splits ? Stream.of(text.toString().split(",", -1)) : Stream.of(text.toString()))
                .toList();
    }
}
