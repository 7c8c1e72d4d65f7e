package dev.vigia.workspace;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Places;
import dev.vigia.input.Source;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A block of a YAML file. Values stay text until they are asked for, and every error names its line. */
public final class Settings {
    private final String file;
    private final Message place;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();

    private final List<String> shared = new ArrayList<>();

    private Settings(String file, @Nullable Node node) {
        this.file = file;
        place = node == null ? Message.verbatim(file) : at(node);
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String key = scalar(entry.getKeyNode());
                if (entries.put(key, entry) != null) {
                    throw InputException.of("error.key-given-twice", key).at(at(entry.getKeyNode()));
                }
            }
        } else if (node != null) {
            throw InputException.of("error.mapping-expected").at(place);
        }
    }

    public static Settings read(Source source) {
        try {
            return new Settings(source.name(), new Yaml(new LoaderOptions()).compose(new StringReader(source.text())));
        } catch (MarkedYAMLException e) {
            throw InputException.of("error.invalid-yaml", e.getProblem())
                    .at(Places.line(source.name(), e.getProblemMark().getLine() + 1));
        } catch (YAMLException e) {
            throw InputException.of("error.yaml-not-text", Message.about(e)).at(source.name());
        }
    }

    /** Refuses any key but these, suggesting the one that was meant. */
    public Settings allowing(String... keys) {
        List<String> known = Stream.concat(Stream.of(keys), shared.stream()).toList();
        List<InputException> unknown = entries.entrySet().stream()
                .filter(entry -> !known.contains(entry.getKey()))
                .map(entry -> InputException.of(
                                "error.unknown-key", entry.getKey(), Names.choices(entry.getKey(), known))
                        .at(at(entry.getValue().getKeyNode())))
                .toList();
        if (!unknown.isEmpty()) {
            throw InputException.all(unknown);
        }
        return this;
    }

    /** Makes {@link #allowing} accept {@code keys} too, because another reader of this block takes them. */
    public Settings sharing(String... keys) {
        shared.addAll(List.of(keys));
        return this;
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    public boolean isSection(String key) {
        return node(key).filter(MappingNode.class::isInstance).isPresent();
    }

    /** The block under {@code key}, empty if there is none. */
    public Settings section(String key) {
        return new Settings(file, node(key).orElse(null));
    }

    public Optional<String> text(String key) {
        return value(key, text -> text);
    }

    /** The value as {@code parser} reads it; a problem that the parser raises gains the line. */
    public <T> Optional<T> value(String key, Function<String, T> parser) {
        return node(key).map(node -> parse(node, parser));
    }

    public <T> T required(String key, Function<String, T> parser) {
        return value(key, parser).orElseThrow(() -> missing(key).at(place));
    }

    private InputException missing(String key) {
        return entries.keySet().stream()
                .filter(typed -> !typed.equals(key) && Names.isNear(typed, key))
                .findFirst()
                .map(typed -> InputException.of("error.misspelt-key", key, typed))
                .orElseGet(() -> InputException.of("error.missing-key", key));
    }

    /** A list, or one value standing for a list of one. */
    public <T> List<T> list(String key, Function<String, T> parser) {
        return items(key).map(node -> parse(node, parser)).toList();
    }

    /** A list of blocks. */
    public List<Settings> sections(String key) {
        return items(key).map(node -> new Settings(file, node)).toList();
    }

    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return value(key, text -> Names.choose(type, text, key));
    }

    public Optional<Integer> whole(String key, int least, int most) {
        return value(key, text -> wholeNumber(text, least, most));
    }

    public Optional<Boolean> flag(String key) {
        return value(key, text -> {
            if (!text.matches("(?i)true|false|yes|no")) {
                throw InputException.of("error.not-yes-or-no", text);
            }
            return text.matches("(?i)true|yes");
        });
    }

    public static int wholeNumber(String text, int least, int most) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw InputException.of(
                    "error.whole-number-out-of-range", text, String.valueOf(least), String.valueOf(most));
        }
        return Integer.parseInt(text);
    }

    /** {@code problem}, placed at {@code key}. */
    public InputException locate(String key, InputException problem) {
        return problem.at(node(key).map(this::at).orElse(place));
    }

    /** Returns the error under {@code messageKey}, about the line that sets {@code key}. */
    public InputException error(String key, String messageKey, Object... arguments) {
        return locate(key, InputException.of(messageKey, arguments));
    }

    private Stream<Node> items(String key) {
        return node(key).stream()
                .flatMap(
                        node -> node instanceof SequenceNode sequence ? sequence.getValue().stream() : Stream.of(node));
    }

    private <T> T parse(Node node, Function<String, T> parser) {
        String text = scalar(node);
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw e.at(at(node));
        }
    }

    private Optional<Node> node(String key) {
        return Optional.ofNullable(entries.get(key))
                .map(NodeTuple::getValueNode)
                .filter(node -> !node.getTag().equals(Tag.NULL));
    }

    private String scalar(Node node) {
        if (node instanceof ScalarNode value) {
            return value.getValue().strip();
        }
        throw InputException.of("error.single-value-expected").at(at(node));
    }

    private Message at(Node node) {
        return Places.line(file, node.getStartMark().getLine() + 1);
    }
}
