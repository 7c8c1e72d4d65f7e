package dev.vigia.cli.common;

import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.input.prices.Measure;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.nowcast.NowcastMethod;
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
        register(command, TableFormat.class, "format");
        register(command, Measure.class, "figure");

        register(command, Catalogue.Kind.class, "kind of report");
        register(command, NowcastMethod.class, "method");
        register(command, BaselineMethod.class, "baseline");
    }

    private static <E extends Enum<E>> void register(CommandLine command, Class<E> type, String what) {
        command.registerConverter(type, of(text -> Names.choose(type, text, what)));
    }
}
