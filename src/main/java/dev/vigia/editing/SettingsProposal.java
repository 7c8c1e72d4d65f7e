package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.delivery.Json;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Draft;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;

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
     * Returns what keeps the change from being put in force. The report's inputs are read only if it is new or one of
     * its tables changes, so that a report whose data are broken can still be paused.
     */
    public List<InputException> problems() {
        try {
            Workspace proposed = proposed();
            ConfigurationSnapshot snapshot = ConfigurationSnapshot.load(
                    proposed.root(), proposed.definitions(), system.clock().getZone());
            boolean changesInputs = files.edits().stream()
                    .anyMatch(edit -> edit.before().isEmpty()
                            || (edit.path().endsWith(".csv") && !edit.path().equals(RecipientList.FILE)));
            ConfigurationSnapshot.Report report = snapshot.reports().get(subject.report());
            if (snapshot.problems().isEmpty() && changesInputs && report != null) {
                Bulletin bulletin = new Catalogue(WorkspaceSettings.of(proposed)).open(report.name());
                bulletin.read(AsOfDate.of(bulletin, null, report.timing().dayOf(system.now())));
            }
            return snapshot.problems();
        } catch (InputException problem) {
            return List.of(problem);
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
