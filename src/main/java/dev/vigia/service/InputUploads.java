package dev.vigia.service;

import dev.vigia.DeclinedException;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** Puts an uploaded file in the place of a report's input, if the report can read it. The file that it replaces is kept. */
public final class InputUploads {
    private InputUploads() {}

    public static void accept(Service service, ConfigurationSnapshot.Report report, Source upload, String actor) {
        ConfigurationSnapshot setup = service.inForce().setup();
        Path input = report.input().orElseThrow(() -> new DeclinedException("no-input"));
        Path target = Files.isDirectory(input) ? input.resolve(plainName(upload.name())) : input;
        Instant now = service.machine().now();
        Workspace trial = Workspace.of(setup.workspace().root(), setup.files(), new Overlay(target, upload));
        new Catalogue(WorkspaceSettings.of(trial))
                .open(report.name())
                .newest(report.timing().dayOf(now));
        if (Files.isRegularFile(target)) {
            Source old = Source.of(target);
            copy(
                    old,
                    input.resolveSibling("replaced")
                            .resolve(LocalDate.ofInstant(now, ZoneOffset.UTC) + "-"
                                    + old.digest().substring(0, 8) + "-" + target.getFileName()));
        }
        copy(upload, target);
        String detail = report.name() + ": " + upload.name() + ", SHA-256 " + upload.digest();
        service.store().change(transaction -> transaction.events().add(now, actor, "uploaded", detail));
    }

    /** In a folder of daily files the name may hold the date, so it is kept; it cannot name another folder. */
    private static String plainName(String name) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._()+-]{0,120}") || !TableReader.isTable(Path.of(name))) {
            throw new DeclinedException("bad-file-name", name);
        }
        return name;
    }

    private static void copy(Source source, Path file) {
        Outputs.write(file, out -> {
            try (InputStream in = source.opener().open()) {
                in.transferTo(out);
            }
        });
    }

    /** The disk as it would be with the upload in place. */
    private record Overlay(Path target, Source upload) implements FileTree {
        @Override
        public boolean exists(Path path) {
            return path.equals(target) || DISK.exists(path);
        }

        @Override
        public List<Path> list(Path folder) {
            return Stream.concat(
                            DISK.list(folder).stream(),
                            Stream.of(target).filter(file -> folder.equals(file.getParent())))
                    .distinct()
                    .sorted()
                    .toList();
        }

        @Override
        public Source open(Path file) {
            return file.equals(target) ? upload : DISK.open(file);
        }
    }
}
