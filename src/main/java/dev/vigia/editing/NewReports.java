package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.catalogue.ReportDraft;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.option.Option;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.sources.Sources;
import dev.vigia.store.Account;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts a report from an uploaded file or a source, and settles how its data are read. */
public final class NewReports {
    /** What can be said about the data of a new report. */
    public static final List<Option<?>> ANSWERS = Stream.of(
                    List.of(Catalogue.KIND), ReadOption.ALL, List.of(PriceOptions.REAL, PriceOptions.SELLING))
            .<Option<?>>flatMap(List::stream)
            .toList();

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
        String path = DataFiles.keep(service, upload, author, isFreeForReport());
        String name = path.substring(path.indexOf('/') + 1, path.indexOf('.'));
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
        return start(DataFiles.freeName(source, isFreeForReport()), new ReportOffer(path, source, Map.of()), author);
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

    private Predicate<String> isFreeForReport() {
        Set<String> taken = Stream.concat(
                        service.activeConfiguration().refresh().reports().keySet().stream(),
                        service.store().read(transaction -> transaction.drafts().open()).stream()
                                .flatMap(draft -> SettingsSubject.of(draft).stream())
                                .map(SettingsSubject::report))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return name -> !taken.contains(name);
    }

    /** Returns the option that an answer is for. */
    public static Option<?> question(String name) {
        return ANSWERS.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "error.unknown-reading-option",
                        name,
                        Names.choices(name, ANSWERS.stream().map(Option::name).toList())));
    }

    /**
     * Adds an answer, or takes it back if {@code isGiven} is false.
     *
     * @throws InputException if there is no such option, or it does not take this value
     */
    public void answer(SettingsProposal proposal, Account author, String option, String text, boolean isGiven) {
        ReportOffer offer = proposal.offer().orElseThrow();
        Map<String, List<String>> answers = new TreeMap<>(offer.answers());
        boolean repeats = question(option).repeats();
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
        return offer.answer(Catalogue.KIND.name()).map(Catalogue.KIND.type().parser());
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
                                offer.answer(PriceOptions.REAL.name()),
                                offer.answer(PriceOptions.SELLING.name())),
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
