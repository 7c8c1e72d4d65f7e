package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.delivery.Json;
import dev.vigia.editing.text.YamlText;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Draft;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What approving a draft of settings would put in force: its changes, on top of any made since it began.
 *
 * @param draft empty until the author has changed something
 * @param conflicts the files in which someone else has changed the same lines
 * @param offer the data from which a new report is being made; empty for any other change
 */
public record SettingsProposal(
        SettingsSubject subject,
        Optional<Draft> draft,
        SettingsFiles files,
        List<String> conflicts,
        Optional<ReportOffer> offer,
        SystemEnvironment system)
        implements Reviewable {
    @Override
    public String digest() {
        return Digests.ofParts(Json.write(files.edits()), conflicts);
    }

    @Override
    public Workspace live() {
        return files.live();
    }

    @Override
    public Workspace proposed() {
        return files.workspace();
    }

    /**
     * Returns what keeps the change from being put in force. A report whose data are broken already can still be
     * changed or paused, but no change may break them.
     */
    public List<InputException> problems() {
        try {
            Workspace proposed = proposed();
            ConfigurationSnapshot snapshot = ConfigurationSnapshot.load(
                    proposed.root(), proposed.definitions(), system.clock().getZone());
            boolean changesInputs = files.edits().stream()
                    .anyMatch(edit -> edit.before().isEmpty()
                            || (edit.path().endsWith(".csv") && !edit.path().equals(RecipientList.FILE)));
            if (!snapshot.problems().isEmpty()
                    || !snapshot.reports().containsKey(subject.report())
                    || !(changesInputs || files.edits().stream().anyMatch(SettingsProposal::mayChangeReading))) {
                return snapshot.problems();
            }
            return whyUnreadable(proposed)
                    .filter(problem -> changesInputs || whyUnreadable(live()).isEmpty())
                    .stream()
                    .toList();
        } catch (InputException problem) {
            return List.of(problem);
        }
    }

    /** Reading a large input takes long, so it is spared for a change of the schedule alone. */
    private static boolean mayChangeReading(FileEdit edit) {
        if (!edit.path().startsWith(Catalogue.FOLDER)) {
            return false;
        }
        Map<String, String> before = new YamlText(edit.before()).values();
        Map<String, String> after = new YamlText(edit.after()).values();
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .anyMatch(key -> !key.matches("paused|schedule(\\..*)?")
                        && !before.getOrDefault(key, "").equals(after.getOrDefault(key, "")));
    }

    /** Returns why the report's inputs cannot be read with the settings of {@code workspace}, if they cannot. */
    public Optional<InputException> whyUnreadable(Workspace workspace) {
        try {
            Bulletin bulletin = new Catalogue(WorkspaceSettings.of(workspace)).open(subject.report());
            bulletin.read(AsOfDate.of(bulletin, null, system.today()));
            return Optional.empty();
        } catch (InputException problem) {
            return Optional.of(problem);
        }
    }

    @Override
    public void requireReady() {
        if (!conflicts.isEmpty()) {
            throw new DeclinedException("declined.settings-conflict", String.join(", ", conflicts));
        }
        if (files.edits().isEmpty()) {
            throw new DeclinedException("declined.settings-same");
        }
        if (!problems().isEmpty()) {
            throw new DeclinedException("declined.settings-errors");
        }
    }
}
