package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.catalogue.ReportDraft;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.sources.Sources;
import dev.vigia.store.Account;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts a report from an uploaded file or a source, and settles how its data are read. */
public final class NewReports {
    /** The answer under this name chooses the kind of report. */
    public static final String KIND = "kind";

    /** The answers under these names choose the columns of real and selling prices. Every other answer is a reading option. */
    public static final List<String> PRICE_COLUMNS = List.of("real", "selling");

    private static final int LONGEST_NAME = 48;

    private final Service service;
    private final SettingsEditor editor;

    public NewReports(Service service) {
        this.service = service;
        editor = new SettingsEditor(service);
    }

    /**
     * Keeps the file in the workspace's folder of data, under a name that no file has, and returns the new report's name.
     *
     * @throws DeclinedException if the file's name is not that of a table
     */
    public synchronized String fromUpload(Source upload, Account author) {
        Matcher ending =
                Pattern.compile("(?s)(.*?)((\\.[A-Za-z]{2,4})(\\.gz)?)").matcher(upload.name());
        if (!ending.matches() || !TableReader.isTable(Path.of("data" + ending.group(2)))) {
            throw new DeclinedException("declined.not-a-table", upload.name());
        }
        String extension = ending.group(2).toLowerCase(Locale.ROOT);
        Workspace workspace = service.activeConfiguration().snapshot().workspace();
        String name = freeName(ending.group(1), each -> !Files.exists(workspace.resolve("data/" + each + extension)));
        String path = "data/" + name + extension;
        Outputs.write(workspace.resolve(path), out -> {
            try (InputStream in = upload.opener().open()) {
                in.transferTo(out);
            }
        });
        String detail = name + ": " + upload.name() + ", SHA-256 " + upload.digest();
        service.store()
                .change(transaction ->
                        transaction.events().add(service.system().now(), author.name(), "uploaded", detail));
        return start(name, new ReportOffer(path, "", Map.of()), author);
    }

    /** Returns the names of the sources that the operator has set up. */
    public List<String> sources() {
        return sourcesOf().names();
    }

    /**
     * Fetches a source, and returns the new report's name.
     *
     * @throws InputException if the operator has not named that source, or it cannot be fetched
     */
    public synchronized String fromSource(String source, Account author) {
        sourcesOf().fetch(source);
        Workspace workspace = service.activeConfiguration().snapshot().workspace();
        String path = workspace
                .root()
                .relativize(SourceCopies.path(workspace, source))
                .toString();
        return start(freeName(source, name -> true), new ReportOffer(path, source, Map.of()), author);
    }

    private Sources sourcesOf() {
        return ServiceSettings.sourcesOf(
                service.activeConfiguration().snapshot().workspace(), service.system());
    }

    private String start(String name, ReportOffer offer, Account author) {
        SettingsProposal empty = editor.own(SettingsSubject.ofReport(name), author);
        editor.save(empty, author, empty.files(), Optional.of(offer));
        return name;
    }

    private String freeName(String wanted, Predicate<String> isFree) {
        String plain = Names.fold(wanted).replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length())).replaceAll("^-|-$", "");
        Set<String> taken = Stream.concat(
                        service.activeConfiguration().refresh().reports().keySet().stream(),
                        service.store().read(transaction -> transaction.drafts().open()).stream()
                                .flatMap(draft -> SettingsSubject.of(draft).stream())
                                .map(SettingsSubject::report))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> (stem.isEmpty() ? "report" : stem) + (i == 1 ? "" : "-" + i))
                .filter(name -> !taken.contains(name) && isFree.test(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Adds an answer, or takes it back if {@code isGiven} is false.
     *
     * @throws InputException if there is no such option, or it does not take this value
     */
    public void answer(SettingsProposal proposal, Account author, String option, String text, boolean isGiven) {
        ReportOffer offer = proposal.offer().orElseThrow();
        Map<String, List<String>> answers = new TreeMap<>(offer.answers());
        boolean repeats = !option.equals(KIND)
                && !PRICE_COLUMNS.contains(option)
                && ReadOption.named(option).repeats();
        Stream<String> others =
                answers.getOrDefault(option, List.of()).stream().filter(other -> repeats && !other.equals(text));
        answers.put(
                option,
                Stream.concat(others, Stream.of(text).filter(unused -> isGiven)).toList());
        answers.values().removeIf(List::isEmpty);
        ReportOffer next = new ReportOffer(offer.path(), offer.source(), answers);
        options(next);
        kind(next);
        editor.save(proposal, author, proposal.files(), Optional.of(next));
    }

    private static ReadOptions options(ReportOffer offer) {
        ReadOptions options = ReadOptions.AUTOMATIC;
        for (ReadOption<?> option : ReadOption.ALL) {
            for (String text : offer.answers().getOrDefault(option.name(), List.of())) {
                options = options.with(option, text);
            }
        }
        return options;
    }

    private static Optional<Catalogue.Kind> kind(ReportOffer offer) {
        return offer.answer(KIND).map(text -> Names.choose(Catalogue.Kind.class, text, "kind of report"));
    }

    /** Returns the headings of the data; none if they cannot be read yet. */
    public List<String> columns(SettingsProposal proposal) {
        ReportOffer offer = proposal.offer().orElseThrow();
        try {
            return TableReader.read(proposal.live().input(offer.path()), options(offer)).columns().stream()
                    .map(Column::name)
                    .toList();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    /**
     * Reads the data with the answers given so far.
     *
     * @throws InputException if they cannot be read; it may carry a doubt that one more answer would settle
     */
    public ReportDraft suggest(SettingsProposal proposal) {
        ReportOffer offer = proposal.offer().orElseThrow();
        ReportDraft draft = ReportDraft.of(
                proposal.live().root(),
                proposal.live().definitions(),
                new OfferedFile(
                        new InputSettings(proposal.live().resolve(offer.path()), options(offer)),
                        new OfferedFile.Hints(
                                Optional.empty(),
                                offer.answer(PRICE_COLUMNS.get(0)),
                                offer.answer(PRICE_COLUMNS.get(1))),
                        service.system().today()),
                kind(offer));
        if (draft.obstacle().isPresent()) {
            throw draft.obstacle().get();
        }
        return draft;
    }

    /** Puts the suggested report in the draft. A title and a schedule that were already chosen are kept. */
    public void accept(SettingsProposal proposal, Account author) {
        String file = Catalogue.FOLDER + proposal.subject().report() + ".yaml";
        ReportDraft draft = suggest(proposal);
        String source = proposal.offer().orElseThrow().source();
        YamlText report = new YamlText(draft.yaml());
        if (!source.isEmpty()) {
            String input = draft.kind().declaration().input().name();
            report = report.with(input + ".source", source).without(input + ".path");
        }
        for (Map.Entry<String, String> earlier :
                proposal.files().yaml(file).values().entrySet()) {
            if (earlier.getKey().matches("(title|schedule)(\\..*)?")) {
                report = report.with(earlier.getKey(), earlier.getValue());
            }
        }
        editor.save(proposal, author, proposal.files().with(file, report.text()), proposal.offer());
    }

    /** Deletes the upload of a draft that has been discarded, since it may hold personal records. */
    void forget(SettingsProposal proposal) {
        proposal.offer()
                .filter(offer -> offer.source().isEmpty())
                .map(offer -> proposal.live().resolve(offer.path()))
                .filter(file -> service.activeConfiguration().snapshot().reports().values().stream()
                        .noneMatch(report -> report.input().equals(Optional.of(file))))
                .ifPresent(file -> {
                    try {
                        Files.deleteIfExists(file);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
