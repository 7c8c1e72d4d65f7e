package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.editing.text.YamlText;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the values of options to a YAML file, under the spellings that the file already uses. */
public final class OptionEdits {
    /** Stands for a list while {@link YamlText} checks that nothing else changes. */
    private static final String LIST_MARK = "vigia-list-goes-here";

    private final List<Option<?>> options;
    private YamlText yaml;

    /** @param options all that the file may have */
    public OptionEdits(YamlText yaml, List<Option<?>> options) {
        this.yaml = yaml;
        this.options = options;
    }

    public YamlText yaml() {
        return yaml;
    }

    public void change(UnaryOperator<YamlText> change) {
        yaml = change.apply(yaml);
    }

    /** Sets a key, or removes it if {@code text} is empty. If it holds a block of other options, they stay. A block that is left empty goes. */
    public void set(String key, String text) {
        if (!text.isEmpty()) {
            makeBlocksFor(key);
        }
        yaml = yaml.with(yaml.isBlock(key) ? keyInBlock(key).orElse(key) : key, text);
        for (int dot = key.lastIndexOf('.'); text.isEmpty() && dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
            String block = key.substring(0, dot);
            if (yaml.get(block).isEmpty()
                    && yaml.values().keySet().stream().noneMatch(other -> other.startsWith(block + "."))) {
                yaml = yaml.without(block);
            }
        }
    }

    /** Names a file, and keeps what its block says about how to read it. */
    public void setFile(String key, String path) {
        if (path.isEmpty() || !yaml.isBlock(key)) {
            set(key, path);
        } else {
            yaml = yaml.with(key + ".path", path).without(key + ".source");
        }
    }

    /** Sets a text by language. One text alone serves all languages. */
    public void setWording(String key, Map<String, String> texts) {
        List<String> filled =
                texts.values().stream().filter(text -> !text.isEmpty()).toList();
        if (filled.size() < 2 || (Set.copyOf(filled).size() == 1 && !yaml.isBlock(key))) {
            yaml = yaml.with(key, filled.isEmpty() ? "" : filled.get(0));
        } else {
            texts.forEach((language, text) -> yaml = yaml.with(key + "." + language, text));
        }
    }

    /** Replaces all the values of a key that repeats. */
    public void setList(String key, List<String> texts) {
        if (texts.size() < 2) {
            set(key, String.join("", texts));
            return;
        }
        if (yaml.text().contains(LIST_MARK)) {
            throw new DeclinedException("declined.cannot-edit");
        }
        set(key, LIST_MARK);
        String list = texts.stream()
                .map(text -> text.matches("(?!(?i:null)$)\\w[\\w=.+-]*") ? text : "'" + text.replace("'", "''") + "'")
                .collect(Collectors.joining(", ", "[", "]"));
        yaml = new YamlText(yaml.text().replace(LIST_MARK, list));
    }

    /** Turns a list of NAME=VALUE into a block, so that each name can be changed by itself. */
    public void makeBlockOfNames(String key, List<GivenValue> values) {
        if (!yaml.isBlock(key)) {
            yaml = yaml.without(key);
            values.forEach(value -> set(key + "." + value.name(), value.text()));
        }
    }

    /** Adds a known event to a baseline, unless it is there already. */
    public void addEvent(String key, Map<String, String> event) {
        if (yaml.items(key).contains(event)) {
            return;
        }
        // Naming an event would otherwise turn off the search for the others.
        String search = MortalityOptions.FIND_EXCESSES.name();
        if (yaml.items(key).isEmpty() && yaml.get(search).isEmpty()) {
            set(search, "yes");
        }
        if (yaml.values().keySet().stream().anyMatch(other -> other.matches(Pattern.quote(key) + "(\\.\\d+)?"))) {
            // The key names a file of events, which a list of blocks would replace.
            throw new DeclinedException("declined.cannot-edit");
        }
        makeBlocksFor(key);
        yaml = yaml.withItem(key, event);
    }

    /** Moves a value such as "feed: a.csv" into a block, before another key joins it there. */
    private void makeBlocksFor(String key) {
        for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
            String parent = key.substring(0, dot);
            String value = yaml.get(parent);
            if (!value.isEmpty()) {
                yaml = yaml.with(keyInBlock(parent).orElse(parent + ".path"), value);
            }
        }
    }

    /** Returns the spelling that an option such as "schedule" has inside a block of its own name. */
    private Optional<String> keyInBlock(String key) {
        return options.stream()
                .filter(option -> option.spellings().contains(key))
                .flatMap(option -> option.spellings().stream())
                .filter(spelling -> spelling.startsWith(key + "."))
                .findFirst();
    }
}
