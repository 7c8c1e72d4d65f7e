package dev.vigia;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages that have files of messages, in the package or in a workspace. It is immutable. */
public final class Languages {
    /** The code of the language that has every message. The others fall back to it. */
    public static final String ENGLISH = "en";

    /** Read on first use. */
    private static final class Bundled {
        static final Languages ALL =
                new Languages(Stream.of("dev/vigia/messages/", "dev/vigia/defaults/report-templates/")
                        .flatMap(folder -> Release.resourcesIn(folder).stream().map(name -> folder + name))
                        .flatMap(path -> MessageFile.of(path, () -> Release.resourceText(path)).stream())
                        .sorted(MessageFile.ORDER)
                        .toList());
    }

    private final List<MessageFile> files;
    private final Language english;
    private final List<Language> all;
    private final Map<String, Map<String, Set<String>>> namesByGroupAndText = new ConcurrentHashMap<>();

    private Languages(List<MessageFile> files) {
        this.files = files;
        english = new Language(ENGLISH, () -> read(ENGLISH), null);
        Map<String, Language> others = new TreeMap<>();
        // "pt" sorts before "pt-BR", which falls back to it.
        for (String code :
                new TreeSet<>(files.stream().map(MessageFile::language).toList())) {
            if (!code.equals(ENGLISH)) {
                others.put(
                        code,
                        new Language(code, () -> read(code), others.getOrDefault(code.split("-", -1)[0], english)));
            }
        }
        all = Stream.concat(others.values().stream(), Stream.of(english)).toList();
    }

    private Map<String, String> read(String code) {
        Map<String, String> words = new HashMap<>();
        for (MessageFile file : files) {
            if (file.language().equals(code)) {
                boolean isTrusted = !isOwn(file);
                file.read().forEach((key, text) -> {
                    if (isTrusted || text.equals(words.get(key)) || isUsable(code, key, text)) {
                        words.put(key, text);
                    }
                });
            }
        }
        return Collections.unmodifiableMap(words);
    }

    private boolean isOwn(MessageFile file) {
        return files.indexOf(file) >= bundled().files.size();
    }

    /**
     * One slip of a translator must neither garble a bulletin nor stop it. A workspace of an earlier release may have
     * emptied a message of the package's languages, or used more of its arguments, on purpose.
     */
    private static boolean isUsable(String code, String key, String text) {
        if (!Placeholders.areWellFormed(text) || (key.startsWith("date.") && !isDatePattern(text))) {
            return false;
        }
        if (bundled().all.stream().anyMatch(language -> language.code().equals(code))) {
            return true;
        }
        String model = bundled().english.ownWords().getOrDefault(key, text);
        return (!text.isBlank() || model.isBlank()) && Placeholders.count(text) <= Placeholders.count(model);
    }

    private static boolean isDatePattern(String text) {
        // A word such as "de" without apostrophes is valid, but prints the day and the number of the weekday.
        for (String word : text.replaceAll("'[^']*'", " ").split("[^a-zA-Z]+", -1)) {
            if (word.chars().distinct().count() > 1 && !word.matches("y+M+d*")) {
                return false;
            }
        }
        try {
            return !DateTimeFormatter.ofPattern(text, Locale.ROOT)
                    .format(LocalDate.EPOCH)
                    .isBlank();
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }

    /** Returns the keys whose words in the workspace's files are passed over, because they cannot be used. */
    public List<String> unusable(Language language) {
        return files.stream()
                .filter(file -> isOwn(file) && file.language().equals(language.code()))
                .flatMap(file -> file.read().entrySet().stream())
                .filter(message -> !isUsable(language.code(), message.getKey(), message.getValue()))
                .map(Map.Entry::getKey)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the languages that the package carries. */
    public static Languages bundled() {
        return Bundled.ALL;
    }

    /** Returns these languages with more files. A later file replaces the messages of earlier ones, one by one. */
    public Languages with(List<MessageFile> more) {
        return more.isEmpty()
                ? this
                : new Languages(Stream.concat(files.stream(), more.stream()).toList());
    }

    /** Returns every language. English is the last. */
    public List<Language> all() {
        return all;
    }

    public Language english() {
        return english;
    }

    /** Returns the language with this code or name, in any letter case. */
    public Optional<Language> find(String typed) {
        return all.stream()
                .filter(language -> Names.same(language.code(), typed))
                .findFirst()
                .or(() -> all.stream()
                        .filter(language -> isCalled(language, typed))
                        .findFirst());
    }

    private boolean isCalled(Language language, String typed) {
        return !typed.isBlank()
                && (Names.same(language.name(), typed)
                        || all.stream()
                                .anyMatch(reader ->
                                        Names.same(language.locale().getDisplayLanguage(reader.locale()), typed)));
    }

    /**
     * Returns the language with this code or name.
     *
     * @throws InputException if there is none
     */
    public Language named(String typed) {
        return find(typed)
                .orElseThrow(() -> InputException.of(
                        "error.unknown-language",
                        typed,
                        Names.choices(typed, all.stream().map(Language::code).toList())));
    }

    /** Returns a message that has, in each language, the text that {@code wording} gives for it. */
    public Message worded(Function<Language, String> wording) {
        return Message.translated(all.stream().collect(Collectors.toMap(Language::code, wording)));
    }

    /** Returns the message in each of these languages, and in any other that it was written in, by their codes. */
    public Map<String, String> inEach(Message message) {
        Map<String, String> texts = new LinkedHashMap<>();
        all.forEach(language -> texts.put(language.code(), language.say(message)));
        texts.putAll(message.translations());
        return texts;
    }

    /** Returns whether any language shows {@code label} as {@code typed}, apart from case, accents and punctuation. */
    public boolean shows(Message label, String typed) {
        String folded = Names.fold(typed);
        return !folded.isEmpty()
                && all.stream()
                        .flatMap(language -> language.find(label).stream())
                        .anyMatch(text -> Names.fold(text).equals(folded));
    }

    /** Returns each NAME for which a language shows the message "{@code group}.NAME" as {@code typed}. */
    public Set<String> namesShownAs(String group, String typed) {
        return namesByGroupAndText.computeIfAbsent(group, this::namesByText).getOrDefault(Names.fold(typed), Set.of());
    }

    private Map<String, Set<String>> namesByText(String group) {
        Map<String, Set<String>> names = new HashMap<>();
        for (Language language : all) {
            language.ownWords().forEach((key, text) -> {
                if (key.startsWith(group + ".") && !Names.fold(text).isEmpty()) {
                    names.computeIfAbsent(Names.fold(text), unused -> new TreeSet<>())
                            .add(key.substring(group.length() + 1));
                }
            });
        }
        return names;
    }

    /**
     * Returns the choice that {@code typed} names, or else the only one that a language shows so. A choice is shown by
     * any message whose key ends in its name, as the policy "frozen" is by "policy.frozen".
     */
    public Optional<String> choice(Collection<String> choices, String typed) {
        for (String choice : choices) {
            if (Names.same(choice, typed)) {
                return Optional.of(choice);
            }
        }
        Map<String, String> byName =
                choices.stream().collect(Collectors.toMap(Names::fold, name -> name, (one, same) -> one));
        Set<String> meant = new TreeSet<>();
        for (String key : english.ownWords().keySet()) {
            String choice = byName.get(key.substring(key.lastIndexOf('.') + 1).replace('-', '_'));
            if (choice != null && shows(Message.of(key), typed)) {
                meant.add(choice);
            }
        }
        return meant.size() == 1 ? meant.stream().findFirst() : Optional.empty();
    }
}
