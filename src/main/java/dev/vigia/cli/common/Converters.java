package dev.vigia.cli.common;

import dev.vigia.Names;
import dev.vigia.render.TableFormat;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/** Reads the values of options with the same words, and the same suggestions, as the configuration files. */
public final class Converters {
    private Converters() {}

    public static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return parser::apply;
    }

    public static void registerEnums(CommandLine command) {
        command.registerConverter(TableFormat.class, of(text -> Names.choose(TableFormat.class, text, "format")));
    }
}
