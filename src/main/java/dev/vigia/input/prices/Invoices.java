package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.prices.Shipment;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The columns that follow a shipment from its provisional invoice to its final one. */
final class Invoices {
    static final List<String> ROLES = List.of("shipment", "status", "invoice-date");

    private record Invoice(String id, String product, String customer, boolean provisional) {}

    private final Table table;
    private final Optional<Column> ids;
    private final Optional<Column> statuses;
    private final Optional<Dates> invoiced;
    private final Map<Invoice, Integer> rows = new HashMap<>();

    Invoices(Table table) {
        this.table = table;
        ids = find("shipment", Reading.Role.ID, "shipment", "shipment_id", "carregamento", "id");
        statuses = find("status", Reading.Role.STATUS, "status", "estado");
        invoiced = dateColumn(table).map(Column::dates);
    }

    /** Gives the invoice's date its role, which keeps it from being taken for the row's date unless there is no other. */
    static Optional<Column> dateColumn(Table table) {
        Optional<Column> found =
                table.withRole("invoice-date", List.of("invoice_date", "data_da_fatura", "data_fatura"));
        found.filter(column -> !table.options().all(ReadOption.DATE).contains(column.name())
                        && table.columns().stream()
                                .anyMatch(other -> !other.equals(column)
                                        && (other.holdsDates() || TimeHeadings.isTime(other.name()))))
                .ifPresent(column -> table.log().use(column, Reading.Role.INVOICE_DATE));
        return found;
    }

    private Optional<Column> find(String name, Reading.Role role, String... headings) {
        Optional<Column> found = table.withRole(name, List.of(headings))
                .filter(column -> !table.log().isUsed(column));
        found.ifPresent(column -> table.log().use(column, role));
        return found;
    }

    String id(int row) {
        return ids.map(column -> column.text(row)).orElse("");
    }

    Set<LocalDate> dates() {
        return invoiced.<Set<LocalDate>>map(Dates::distinct).orElse(Set.of());
    }

    boolean isIssuedBy(int row, LocalDate day) {
        return invoiced.flatMap(all -> all.find(row)).filter(day::isBefore).isEmpty();
    }

    /** @throws InputException if the status is unknown, or a provisional invoice has no shipment number */
    boolean isProvisional(int row) {
        String status = statuses.map(column -> Names.fold(column.text(row))).orElse("");
        boolean provisional = status.matches("provisional|provisori[oa]");
        if (!provisional && !status.matches("|final|definitiv[oa]")) {
            throw statuses.orElseThrow()
                    .error(
                            row,
                            "error.unknown-invoice-status",
                            statuses.orElseThrow().text(row));
        }
        if (provisional && id(row).isEmpty()) {
            throw table.error(row, "error.provisional-without-shipment");
        }
        return provisional;
    }

    /**
     * Records an invoice. A credit note may repeat the number of the shipment that it corrects.
     *
     * @throws InputException if the shipment already has an invoice of that status
     */
    void add(Shipment shipment, int row) {
        Integer earlier = shipment.id().isEmpty() || shipment.isCreditNote()
                ? null
                : rows.put(invoice(shipment, shipment.provisional()), row);
        if (earlier != null) {
            throw ids.orElseThrow()
                    .error(row, "error.invoiced-twice", shipment.id(), String.valueOf(table.rowNumber(earlier)));
        }
    }

    /** Returns whether a final invoice has been added for this provisional one. */
    boolean isReplaced(Shipment shipment) {
        return shipment.provisional() && rows.containsKey(invoice(shipment, false));
    }

    private static Invoice invoice(Shipment shipment, boolean provisional) {
        return new Invoice(shipment.id(), shipment.product(), shipment.customer(), provisional);
    }
}
