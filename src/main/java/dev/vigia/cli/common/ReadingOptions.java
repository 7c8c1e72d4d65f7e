package dev.vigia.cli.common;

import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that say how to read a file. They are made from {@link ReadOption#ALL}, as a report's keys are. */
public final class ReadingOptions {
    private static final int FIRST_PLACE_IN_HELP = 60;

    private Optional<CommandSpec> mixin = Optional.empty();

    /** Picocli calls this while it describes the command, which is when options can still be added. */
    @Spec
    void declareOptions(CommandSpec spec) {
        if (mixin.isPresent()) {
            return;
        }
        mixin = Optional.of(spec);
        for (ReadOption<?> option : ReadOption.ALL) {
            OptionSpec.Builder builder = OptionSpec.builder("--" + option.name())
                    .order(FIRST_PLACE_IN_HELP + ReadOption.ALL.indexOf(option))
                    .description(option.help() + (option.repeats() ? " Repeatable." : ""));
            if (option.isFlag()) {
                builder.type(Boolean.class).negatable(true);
            } else {
                builder.paramLabel(option.label())
                        .type(option.repeats() ? List.class : String.class)
                        .auxiliaryTypes(String.class)
                        .completionCandidates(option.choices().isEmpty() ? null : option.choices())
                        .converters(Converters.of(text -> checked(option, text)));
            }
            spec.addOption(builder.build());
        }
    }

    private static String checked(ReadOption<?> option, String text) {
        return ReadOptions.AUTOMATIC.with(option, text).texts(option).get(0);
    }

    public ReadOptions given() {
        ReadOptions given = ReadOptions.AUTOMATIC;
        for (ReadOption<?> option : ReadOption.ALL) {
            Object value = mixin.orElseThrow().findOption("--" + option.name()).getValue();
            for (Object each : value instanceof List<?> list
                    ? list
                    : Optional.ofNullable(value).stream().toList()) {
                given = given.with(option, each.toString());
            }
        }
        return given;
    }
}
