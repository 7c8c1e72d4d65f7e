package dev.vigia.released;

import dev.vigia.Names;
import dev.vigia.cli.Main;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Every released command, parameter, flag and choice of a flag is still in picocli's model. */
class ReleasedCommandsTest {
    @Test
    void theCommandsKeepTheirFlags() throws ReflectiveOperationException, IOException {
        Method model = Main.class.getDeclaredMethod("commandLine", Predicate.class);
        model.setAccessible(true);
        Predicate<String> everyCommand = name -> true;
        Released.assertKept("commands.txt", describe("vigia", (CommandLine) model.invoke(null, everyCommand)));
    }

    private static Stream<String> describe(String name, CommandLine command) {
        return Stream.of(
                        Stream.of(name),
                        command.getCommandSpec().positionalParameters().stream()
                                .map(parameter ->
                                        name + " parameter " + parameter.index().min()),
                        command.getCommandSpec().options().stream()
                                .flatMap(ReleasedCommandsTest::forms)
                                .map(form -> name + " " + form),
                        command.getSubcommands().entrySet().stream()
                                .flatMap(child -> describe(name + " " + child.getKey(), child.getValue())))
                .flatMap(lines -> lines);
    }

    private static Stream<String> forms(OptionSpec option) {
        return Arrays.stream(option.names())
                .flatMap(flag -> Stream.concat(
                        Stream.of(option.arity().max() == 0 ? flag : flag + " VALUE"),
                        Stream.ofNullable(option.completionCandidates())
                                .flatMap(choices -> StreamSupport.stream(choices.spliterator(), false))
                                .map(choice -> flag + " " + Names.fold(choice).replace('_', '-'))));
    }
}
