package dev.vigia.editing.text;

import dev.vigia.DeclinedException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * The text of a YAML file, whose values can be changed one at a time. A key is a path such as "schedule.when", and comes
 * from Vigia. A value may come from anyone, and is always written as one scalar.
 *
 * <p>Each change is read back. One that would alter any other value, as it can where a file uses anchors, throws a
 * {@link DeclinedException}.
 */
public final class YamlText {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null)$)[A-Za-z0-9]([A-Za-z0-9._/-]| (?=[A-Za-z0-9])|:(?=\\d))*");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]+");
    private static final Pattern COMMENT = Pattern.compile("#.*");
    private static final int LONGEST_PLAIN = 100;
    private static final int DEEPEST = 10;

    private final String text;
    private final @Nullable Node root;

    /** @throws DeclinedException if {@code text} is not YAML */
    public YamlText(String text) {
        this.text = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        try {
            root = new Yaml(new LoaderOptions()).compose(new StringReader(this.text));
        } catch (YAMLException e) {
            throw new DeclinedException("declined.cannot-edit");
        }
    }

    public String text() {
        return text;
    }

    /** Returns every value by its key. The items of a list have keys such as "languages.0". */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        collect("", root, values, 0);
        return values;
    }

    private static void collect(String key, @Nullable Node node, Map<String, String> values, int depth) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (depth > DEEPEST) {
            throw new DeclinedException("declined.cannot-edit");
        } else if (node instanceof MappingNode block) {
            block.getValue().forEach(entry -> collect(prefix + name(entry), entry.getValueNode(), values, depth + 1));
        } else if (node instanceof SequenceNode list) {
            for (int i = 0; i < list.getValue().size(); i++) {
                collect(prefix + i, list.getValue().get(i), values, depth + 1);
            }
        } else if (node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)) {
            values.put(key, scalar.getValue().strip());
        }
    }

    /** Returns an empty text if the key is absent, or holds a block or a list. */
    public String get(String key) {
        return values().getOrDefault(key, "");
    }

    public boolean isBlock(String key) {
        return node(key).filter(MappingNode.class::isInstance).isPresent();
    }

    /** Returns the blocks that are listed under the key. One block alone counts as a list of one. */
    public List<Map<String, String>> items(String key) {
        return node(key).stream()
                .flatMap(node -> node instanceof SequenceNode list ? list.getValue().stream() : Stream.of(node))
                .filter(MappingNode.class::isInstance)
                .map(item -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    collect("", item, values, 0);
                    return values;
                })
                .toList();
    }

    /** Sets the key, or removes it if {@code value} is blank. */
    public YamlText with(String key, String value) {
        String clean = clean(value);
        if (clean.isEmpty()) {
            return without(key);
        }
        return clean.equals(get(key)) ? this : checked(put(key, scalar(clean)), key, Map.of(key, clean));
    }

    public YamlText without(String key) {
        int dot = key.lastIndexOf('.');
        if ((dot < 0 ? root : node(key.substring(0, dot)).orElse(null)) instanceof MappingNode block) {
            for (NodeTuple entry : block.getValue()) {
                if (name(entry).equals(key.substring(dot + 1))) {
                    return checked(
                            removed(block, at(entry.getKeyNode().getStartMark()), end(entry.getValueNode())),
                            key,
                            Map.of());
                }
            }
        }
        return this;
    }

    /** Adds a block to the end of the list under the key. */
    public YamlText withItem(String key, Map<String, String> item) {
        List<Map<String, String>> items = new ArrayList<>(items(key));
        items.add(item);
        if (node(key).orElse(null) instanceof SequenceNode list
                && !list.getValue().isEmpty()) {
            int end = end(list.getValue().get(list.getValue().size() - 1));
            return checked(
                    isFlow(list) ? splice(end, end, ", " + flow(item)) : lineAfter(end, list, "- " + flow(item)),
                    key,
                    numbered(key, items));
        }
        return checked(
                put(key, items.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"))),
                key,
                numbered(key, items));
    }

    public YamlText withoutItem(String key, int index) {
        List<Map<String, String>> items = new ArrayList<>(items(key));
        items.remove(index);
        if (node(key).orElse(null) instanceof SequenceNode list) {
            Node item = list.getValue().get(index);
            return checked(removed(list, at(item.getStartMark()), end(item)), key, numbered(key, items));
        }
        return without(key);
    }

    private static Map<String, String> numbered(String key, List<Map<String, String>> items) {
        Map<String, String> values = new HashMap<>();
        IntStream.range(0, items.size())
                .forEach(i ->
                        items.get(i).forEach((name, value) -> values.put(key + "." + i + "." + name, clean(value))));
        return values;
    }

    private YamlText checked(String changed, String key, Map<String, String> underKey) {
        Map<String, String> expected = values();
        expected.keySet().removeIf(other -> (other + ".").startsWith(key + ".") || key.startsWith(other + "."));
        expected.putAll(underKey);
        YamlText result = new YamlText(changed);
        if (!result.values().equals(expected)) {
            throw new DeclinedException("declined.cannot-edit");
        }
        return result;
    }

    private String put(String key, String value) {
        List<String> path = List.of(key.split("\\.", -1));
        if (!(root instanceof MappingNode top)) {
            return text + path.get(0) + ": " + nested(path, 1, value) + "\n";
        }
        MappingNode block = top;
        for (int depth = 0; ; depth++) {
            Optional<NodeTuple> entry = entry(block, path.get(depth));
            if (entry.isEmpty()) {
                return added(block, path.get(depth) + ": " + nested(path, depth + 1, value));
            }
            if (depth + 1 < path.size() && entry.get().getValueNode() instanceof MappingNode inner) {
                block = inner;
            } else {
                int start = at(entry.get().getKeyNode().getEndMark());
                int end = end(entry.get().getValueNode());
                String comments = comments(start, end);
                return splice(
                        start,
                        end,
                        ": " + nested(path, depth + 1, value)
                                + (comments.isEmpty() ? "" : "\n" + comments.stripTrailing()));
            }
        }
    }

    private static String nested(List<String> path, int depth, String value) {
        return depth == path.size() ? value : "{" + path.get(depth) + ": " + nested(path, depth + 1, value) + "}";
    }

    private String added(MappingNode block, String entry) {
        if (block.getValue().isEmpty()) {
            return splice(end(block) - 1, end(block) - 1, entry);
        }
        int end = end(block.getValue().get(block.getValue().size() - 1).getValueNode());
        return isFlow(block) ? splice(end, end, ", " + entry) : lineAfter(end, block, entry);
    }

    private String lineAfter(int position, Node parent, String line) {
        int next = text.indexOf('\n', position) + 1;
        return splice(next, next, " ".repeat(parent.getStartMark().getColumn()) + line + "\n");
    }

    /** In a block, whole lines go, and their comments stay. Between brackets, one comma goes too. */
    private String removed(CollectionNode<?> parent, int start, int end) {
        if (isFlow(parent)) {
            Matcher comma = Pattern.compile("\\s*,\\s*").matcher(text).region(end, text.length());
            return comma.lookingAt()
                    ? splice(start, comma.end(), "")
                    : text.substring(0, start).replaceFirst(",\\s*\\z", "") + text.substring(end);
        }
        int first = text.lastIndexOf('\n', start) + 1;
        int next = text.indexOf('\n', end) + 1;
        return splice(first, next, comments(first, next));
    }

    /** Returns the comments between two positions, a line each. A hash sign inside a value starts none. */
    private String comments(int start, int end) {
        StringBuilder bare = new StringBuilder(text);
        scalars(root)
                .forEach(scalar ->
                        IntStream.range(at(scalar.getStartMark()), end(scalar)).forEach(i -> bare.setCharAt(i, ' ')));
        return COMMENT.matcher(bare.substring(start, end))
                .results()
                .map(comment -> comment.group() + "\n")
                .collect(Collectors.joining());
    }

    private static Stream<Node> scalars(@Nullable Node node) {
        if (node instanceof MappingNode block) {
            return block.getValue().stream()
                    .flatMap(entry -> Stream.concat(scalars(entry.getKeyNode()), scalars(entry.getValueNode())));
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream().flatMap(YamlText::scalars)
                : Stream.ofNullable(node);
    }

    /** The parser ends a block where the next key starts, which would take in the comments above that key. */
    private int end(Node node) {
        if (node instanceof MappingNode block && !isFlow(block)) {
            return end(block.getValue().get(block.getValue().size() - 1).getValueNode());
        }
        if (node instanceof SequenceNode list && !isFlow(list)) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        return text.substring(0, at(node.getEndMark())).stripTrailing().length();
    }

    private int at(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }

    private String splice(int start, int end, String inserted) {
        if (end < start) {
            // An alias has the position of its anchor, which is earlier in the file.
            throw new DeclinedException("declined.cannot-edit");
        }
        return text.substring(0, start) + inserted + text.substring(end);
    }

    private Optional<Node> node(String key) {
        Optional<Node> node = Optional.ofNullable(root);
        for (String name : key.split("\\.", -1)) {
            node = node.flatMap(parent -> parent instanceof MappingNode block ? entry(block, name) : Optional.empty())
                    .map(NodeTuple::getValueNode);
        }
        return node;
    }

    private static Optional<NodeTuple> entry(MappingNode block, String name) {
        return block.getValue().stream()
                .filter(entry -> name(entry).equals(name))
                .findFirst();
    }

    private static String name(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "";
    }

    private static boolean isFlow(CollectionNode<?> node) {
        return node.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    private static String flow(Map<String, String> item) {
        return item.entrySet().stream()
                .map(entry -> scalar(entry.getKey()) + ": " + scalar(clean(entry.getValue())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String clean(String value) {
        return UNPRINTABLE.matcher(value).replaceAll(" ").strip();
    }

    private static String scalar(String value) {
        return value.length() <= LONGEST_PLAIN && PLAIN.matcher(value).matches()
                ? value
                : "'" + value.replace("'", "''") + "'";
    }
}
