package dev.vigia.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Rulebook;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Everything that users' copies of the released tables and templates refer to is still there. */
class ReleasedDefinitionsTest {
    @Test
    void theTablesKeepTheirFieldsAndResults() throws IOException {
        Released.assertKept("rule-tables.txt", Rulebook.TABLES.stream().flatMap(ReleasedDefinitionsTest::columns));
    }

    private static Stream<String> columns(TableKind table) {
        return Stream.of(
                        table.fields().stream().map(field -> "field " + field.name() + ": " + Names.of(field.type())),
                        table.results().stream().map(result -> "result " + result.name()),
                        table.results().stream()
                                .flatMap(result -> result.choices().stream()
                                        .map(choice -> "result " + result.name() + " = " + choice)))
                .flatMap(lines -> lines)
                .map(line -> table.name() + " " + line);
    }

    /** MessageFilesTest holds the package's other languages to the same keys. */
    @Test
    void theMessagesKeepTheirKeys() throws IOException {
        Released.assertKept("message-keys.txt", Languages.bundled().english().ownWords().keySet().stream());
    }

    /**
     * A template knows no class by name, so some class must offer every path that the template reads from a variable.
     * This reaches the branches of a template that no test's data take.
     */
    @Test
    void theTemplatesFindEveryMemberThatTheyRead() throws IOException {
        Map<String, List<String>> pathsByVariable = new LinkedHashMap<>();
        List<String> paths = new ArrayList<>();
        for (String line : Released.lines("template-members.txt")) {
            if (line.startsWith("[")) {
                paths = pathsByVariable.computeIfAbsent(line, unused -> new ArrayList<>());
            } else {
                String[] ownerAndMembers = line.split(": ", 2);
                for (String member : ownerAndMembers[1].split(" ", -1)) {
                    paths.add(ownerAndMembers[0].isEmpty() ? member : ownerAndMembers[0] + "." + member);
                }
            }
        }
        assertThat(pathsByVariable).isNotEmpty();
        pathsByVariable.forEach((variable, read) -> assertThat(missingFromClosestClass(read))
                .as("read from %s, but now missing", variable)
                .isEmpty());
    }

    private static List<String> missingFromClosestClass(List<String> paths) {
        return Released.classes().stream()
                .map(JavaClass::reflect)
                .map(type -> paths.stream().filter(path -> !offers(type, path)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static boolean offers(Class<?> root, String path) {
        Optional<Class<?>> type = Optional.of(root);
        for (String step : path.split("\\.", -1)) {
            type = type.flatMap(owner -> Arrays.stream(owner.getMethods())
                    .filter(method -> isExposed(method) && answers(method, step))
                    .findFirst()
                    .map(method -> itemType(method.getGenericReturnType())));
        }
        return type.isPresent();
    }

    private static boolean isExposed(Method method) {
        return Modifier.isPublic(method.getDeclaringClass().getModifiers())
                && !Modifier.isStatic(method.getModifiers())
                && !method.isBridge()
                && !method.getDeclaringClass().getName().matches("dev\\.vigia\\.(workspace|input)\\..*");
    }

    /** FreeMarker reads a step without brackets from a getter, or from a record's method of that name. */
    private static boolean answers(Method method, String step) {
        String[] call = step.split("[()]", -1);
        if (call.length == 1) {
            String getter = "get" + step.substring(0, 1).toUpperCase(Locale.ROOT) + step.substring(1);
            return method.getParameterCount() == 0
                    && (method.getName().equals(getter)
                            || (method.getName().equals(step)
                                    && method.getDeclaringClass().isRecord()));
        }
        int arguments = call[1].isEmpty() ? 0 : Integer.parseInt(call[1]);
        return method.getName().equals(call[0])
                && (method.isVarArgs()
                        ? arguments >= method.getParameterCount() - 1
                        : arguments == method.getParameterCount());
    }

    /** A path goes on from the items of a list, and from the content of an optional value. */
    private static Class<?> itemType(Type type) {
        if (type instanceof ParameterizedType container) {
            return itemType(container.getActualTypeArguments()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }
}
