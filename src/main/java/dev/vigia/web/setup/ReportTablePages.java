package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.editing.ReportTable;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.text.CsvText;
import dev.vigia.editing.text.YamlText;
import dev.vigia.service.Service;
import dev.vigia.web.grid.GridForm;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The grid in which a report's payments, events or other small table is drafted. */
public final class ReportTablePages {
    /**
     * The page.
     *
     * @param seen the digest of the table that the page starts from
     * @param rows the last of them are empty, for new rows
     */
    public record View(
            SettingsProposal proposal,
            String report,
            ReportTable table,
            String path,
            String seen,
            List<String> headings,
            List<List<String>> rows,
            int filled,
            List<Message> problems) {}

    private static final String PATH = "/setup/reports/{name}/tables/{list}";
    private static final int NEW_ROWS = 2;

    private final Pages pages;
    private final SettingsEditor editor;

    ReportTablePages(Service service, Pages pages) {
        this.pages = pages;
        editor = new SettingsEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page(PATH, Route.Access.EDITOR, this::show),
                Route.form(PATH, Route.Access.EDITOR, this::save, this::show));
    }

    private static ReportTable table(WebRequest request, SettingsFiles files) {
        YamlText report = files.yaml(files.fileOf(request.part("name")).orElseThrow(HttpErrorException::notFound));
        return ReportTable.of(ReportSetupPages.kind(report), report).stream()
                .filter(table -> Names.of(table).equals(request.part("list")))
                .findFirst()
                .orElseThrow(HttpErrorException::notFound);
    }

    private void show(WebRequest request) {
        String report = request.part("name");
        SettingsProposal proposal = editor.own(SettingsSubject.ofReport(report), request.account());
        ReportTable table = table(request, proposal.files());
        CsvText text = table.read(proposal.files(), report);
        String seen = Digests.ofParts(text.text());
        // What was typed stays on the page, unless the rows under it have changed.
        boolean keepsTyped =
                !request.problem().isEmpty() && request.field("seen").equals(seen);
        pages.show(
                request,
                "report-table",
                new View(
                        proposal,
                        report,
                        table,
                        table.path(proposal.files(), report),
                        seen,
                        text.headings(),
                        keepsTyped ? typed(request, text) : withNewRows(text),
                        text.rows().size(),
                        proposal.draft().isEmpty()
                                ? List.of()
                                : proposal.problems().stream()
                                        .map(InputException::reason)
                                        .toList()));
    }

    private static List<List<String>> withNewRows(CsvText table) {
        return Stream.concat(
                        table.rows().stream(),
                        Collections.nCopies(
                                NEW_ROWS, Collections.nCopies(table.headings().size(), ""))
                                .stream())
                .toList();
    }

    /** A box holds one line, so a cell that differs from the file only in its spacing was not changed. */
    private static List<List<String>> typed(WebRequest request, CsvText table) {
        List<List<String>> shown = withNewRows(table);
        Map<String, List<String>> sent = request.http().formParamMap();
        return IntStream.range(0, shown.size())
                .mapToObj(row -> IntStream.range(0, table.headings().size())
                        .mapToObj(column -> {
                            String old = shown.get(row).get(column);
                            String field = GridForm.field(row, column);
                            return !sent.containsKey(field)
                                            || request.field(field).equals(old.replace("\n", ""))
                                    ? old
                                    : request.remark(field);
                        })
                        .toList())
                .toList();
    }

    private void save(WebRequest request) {
        String report = request.part("name");
        SettingsSubject subject = SettingsSubject.ofReport(report);
        SettingsForm form = new SettingsForm(request);
        editor.change(subject, request.account(), files -> {
            ReportTable table = table(request, files);
            CsvText text = table.read(files, report);
            if (!request.field("seen").equals(Digests.ofParts(text.text()))) {
                throw new DeclinedException("declined.changed-meanwhile");
            }
            List<List<String>> shown = withNewRows(text);
            List<List<String>> typed = typed(request, text);
            Map<Integer, List<String>> changed = new HashMap<>();
            for (int row = 0; row < shown.size(); row++) {
                if (form.pressed("delete").equals(Optional.of(String.valueOf(row)))) {
                    changed.put(row, List.of());
                } else if (!typed.get(row).equals(shown.get(row))) {
                    changed.put(row, typed.get(row));
                }
            }
            return table.withRows(files, report, changed);
        });
        form.finish(
                editor.own(subject, request.account()),
                ReportSetupPages.address(report) + "/tables/" + request.part("list"));
    }
}
