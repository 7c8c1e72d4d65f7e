package dev.vigia.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.vigia.PublicApi;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Severity;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quartz.Job;

/** The Java names that users' programs, .drl files and databases hold are still there. */
class ReleasedClassesTest {
    private static final Pattern OWN_TYPE = Pattern.compile("dev\\.vigia\\.[\\w.$]+");

    /** A .drl file can name these types, and the facts of the tables. */
    private static final Pattern NAMED_IN_RULES = Pattern.compile("dev\\.vigia\\.rules\\.(Alert|Decision|Severity"
            + "|Ranking\\$Score|mortality\\.(Cursor|Signal|Span)|(forecast\\.Contender|prices\\.Eligible)(\\$\\w+)?)");

    @Test
    void thePublicApiAndTheTypesInItsSignaturesKeepTheirMembers() throws IOException {
        List<Class<?>> api = visibleTypes()
                .filter(ReleasedClassesTest::isPublicApi)
                .<Class<?>>map(JavaClass::reflect)
                .toList();
        Set<String> mentioned = api.stream()
                .flatMap(ReleasedClassesTest::signatures)
                .flatMap(ReleasedClassesTest::ownTypesIn)
                .collect(Collectors.toSet());
        Released.assertKept(
                "java-api.txt",
                visibleTypes()
                        .filter(type -> mentioned.contains(type.getName()))
                        .flatMap(type -> signatures(type.reflect())));
    }

    /** A fact may gain fields and only Vigia makes one, so its constructors and factories are free to change. */
    @Test
    void theTypesThatRulesNameKeepTheirMembers() throws IOException {
        Released.assertKept(
                "rule-classes.txt",
                visibleTypes()
                        .filter(type -> type.isAssignableTo(Fact.class)
                                || NAMED_IN_RULES.matcher(type.getName()).matches())
                        .flatMap(type -> signatures(type.reflect())
                                .filter(line -> !type.isAssignableTo(Fact.class)
                                        || !line.matches("\\S+ (new|static .*)\\(.*"))));
    }

    @Test
    void theSeveritiesKeepTheirOrder() throws IOException {
        Released.assertKept(
                "severities.txt",
                Arrays.stream(Severity.values())
                        .flatMap(lower -> Arrays.stream(Severity.values())
                                .filter(higher -> lower.compareTo(higher) < 0)
                                .map(higher -> lower.name() + " < " + higher.name())));
    }

    @Test
    void theStoredJobAndTheEntryPointKeepTheirNames() throws ReflectiveOperationException {
        assertThat(Class.forName("dev.vigia.schedule.Agenda$Visit")).isAssignableTo(Job.class);
        assertThat(signatures(Class.forName("dev.vigia.cli.Main")))
                .contains("dev.vigia.cli.Main static main(String[]): void");
    }

    /** A database holds the names of components and constants, but not of their types, which may be renamed. A column
     * may go only if a migration drops it, and FormatThreeTest shows that its content is kept. */
    @Test
    void theStoresRecordsAndEnumsKeepTheNamesThatDatabasesHold() throws IOException {
        List<List<String>> stored = Released.classes().stream()
                .filter(type -> type.getPackageName().startsWith("dev.vigia.store"))
                .map(type -> storedNames(type.reflect()))
                .toList();
        Set<String> dropped = droppedColumns();
        assertThat(Released.lines("stored-names.txt").stream().filter(line -> {
                    List<String> names = Stream.of(line.replaceFirst(".*: ", "").split(" ", -1))
                            .filter(name -> !dropped.contains(name.toLowerCase(Locale.ROOT)))
                            .toList();
                    return stored.stream().noneMatch(type -> type.containsAll(names));
                }))
                .as("released, but no type of the store has all these names")
                .isEmpty();
    }

    private static Set<String> droppedColumns() throws IOException {
        Set<String> dropped = new HashSet<>();
        try (Stream<Path> scripts = Files.list(Path.of("src/main/resources/dev/vigia/store/migrations"))) {
            for (Path script : scripts.toList()) {
                Pattern.compile("DROP COLUMN (\\w+)")
                        .matcher(Files.readString(script))
                        .results()
                        .forEach(column -> dropped.add(column.group(1).replace("_", "")));
            }
        }
        return dropped;
    }

    private static List<String> storedNames(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                : Arrays.stream(type.getFields())
                        .filter(Field::isEnumConstant)
                        .map(Field::getName)
                        .toList();
    }

    private static Stream<JavaClass> visibleTypes() {
        return Released.classes().stream().filter(type -> isVisible(type.reflect()));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isPublicApi(JavaClass type) {
        return type.isAnnotatedWith(PublicApi.class)
                || type.getPackage().isAnnotatedWith(PublicApi.class)
                || type.getEnclosingClass()
                        .filter(ReleasedClassesTest::isPublicApi)
                        .isPresent();
    }

    private static Stream<String> ownTypesIn(String signature) {
        return OWN_TYPE.matcher(signature).results().map(MatchResult::group);
    }

    /** Returns a line for the type, for each supertype and for each public member, inherited ones included. */
    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.isInterface() ? "interface" : "class"),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .filter(parent -> parent != Object.class && parent != Record.class)
                                .filter(parent -> !(parent instanceof Class<?> plain) || isVisible(plain))
                                .map(parent -> "is " + names(parent)),
                        Arrays.stream(type.getConstructors())
                                .map(constructor -> "new(" + names(constructor.getGenericParameterTypes()) + ")"),
                        Arrays.stream(type.getFields())
                                .filter(ReleasedClassesTest::isOwn)
                                .map(field -> name(field) + ": " + names(field.getGenericType())),
                        Arrays.stream(type.getMethods())
                                .filter(method -> isOwn(method) && !overridesObject(method))
                                .map(method -> name(method) + "(" + names(method.getGenericParameterTypes())
                                        + (method.isVarArgs() ? "..." : "") + "): "
                                        + names(method.getGenericReturnType())))
                .flatMap(lines -> lines)
                .map(line -> type.getName() + " " + line);
    }

    private static boolean isOwn(Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("dev.vigia.");
    }

    private static boolean overridesObject(Method method) {
        return method.getName().matches("equals|hashCode|toString");
    }

    private static String name(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
    }

    private static String names(Type... types) {
        return Arrays.stream(types)
                .map(type -> type.getTypeName().replaceAll("\\bjava\\.(lang|util|time)\\.(?=[A-Z])", ""))
                .collect(Collectors.joining(", "));
    }
}
