package dev.vigia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The files of messages agree with each other, and with the keys that the compiled classes ask for. */
class MessageFilesTest {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z-]*(\\.[\\w-]+)+");

    private static final Map<String, String> ENGLISH =
            Languages.bundled().english().ownWords();

    /** A key that is followed by its arguments, as in {@code Message.of("KEY", a, b)}. */
    private record Use(String type, String key, int arguments) {}

    private static final List<Use> USES = new ArrayList<>();
    private static final Set<String> CONSTANTS = new HashSet<>();

    @BeforeAll
    static void readTheClasses() throws IOException {
        try (Stream<Path> files = Files.walk(Release.home())) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file))
                        .accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
                type.methods.forEach(method -> method.instructions.forEach(step -> note(type.name, step)));
            }
        }
    }

    private static void note(String type, AbstractInsnNode step) {
        if (step instanceof LdcInsnNode constant
                && constant.cst instanceof String key
                && KEY.matcher(key).matches()) {
            CONSTANTS.add(key);
            AbstractInsnNode size = after(step);
            if (after(size) instanceof TypeInsnNode array
                    && array.getOpcode() == Opcodes.ANEWARRAY
                    && array.desc.equals("java/lang/Object")) {
                USES.add(new Use(
                        type,
                        key,
                        size instanceof IntInsnNode large ? large.operand : size.getOpcode() - Opcodes.ICONST_0));
            }
        }
    }

    /** A jump is followed, so that both keys of {@code a ? "one" : "other"} are found. */
    private static AbstractInsnNode after(AbstractInsnNode step) {
        AbstractInsnNode next = step.getNext();
        while (next != null && (next.getOpcode() < 0 || next.getOpcode() == Opcodes.GOTO)) {
            next = next instanceof JumpInsnNode jump ? jump.label : next.getNext();
        }
        return next == null ? step : next;
    }

    @Test
    void everyKeyThatIsAskedForHasWordsAndEnoughArguments() {
        assertThat(USES).hasSizeGreaterThan(300);
        assertThat(USES)
                .filteredOn(use -> !ENGLISH.containsKey(use.key))
                .as("without words")
                .isEmpty();
        assertThat(USES)
                .filteredOn(use -> Placeholders.count(ENGLISH.get(use.key)) > use.arguments)
                .as("with too few arguments")
                .isEmpty();
    }

    @Test
    void everyErrorIsAskedFor() {
        assertThat(ENGLISH.keySet())
                .filteredOn(key -> key.startsWith("error."))
                .isNotEmpty()
                .isSubsetOf(CONSTANTS);
    }

    @Test
    void everyLanguageOfThePackageHasEveryMessageWithItsPlaceholders() {
        for (Language language : Languages.bundled().all()) {
            Map<String, String> own = language.ownWords();
            assertThat(ENGLISH.keySet())
                    .filteredOn(key -> !own.containsKey(key))
                    .as("missing in %s", language)
                    .isEmpty();
            assertThat(own.keySet())
                    .filteredOn(key -> !ENGLISH.containsKey(key))
                    .as("only in %s", language)
                    .isEmpty();
            assertThat(own.keySet())
                    .filteredOn(key -> !Placeholders.in(own.get(key)).equals(Placeholders.in(ENGLISH.get(key)))
                            || !Placeholders.areWellFormed(own.get(key)))
                    .as("with other placeholders in %s", language)
                    .isEmpty();
        }
    }

    @Test
    void noKeyIsGivenTwice() throws IOException {
        Set<String> seen = new HashSet<>();
        List<String> repeated = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Release.home())) {
            for (Path file : files.toList()) {
                for (MessageFile messages :
                        MessageFile.of(file.toString(), () -> "").stream().toList()) {
                    Files.readAllLines(file).stream()
                            .filter(line -> line.matches("[\\w.-]+ *=.*"))
                            .map(line -> messages.language() + " " + line.replaceFirst(" *=.*", ""))
                            .filter(key -> !seen.add(key))
                            .forEach(repeated::add);
                }
            }
        }
        assertThat(seen).isNotEmpty();
        assertThat(repeated).isEmpty();
    }
}
