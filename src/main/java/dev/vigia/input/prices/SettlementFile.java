package dev.vigia.input.prices;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Reads payments: a date and an amount, positive from the State to the company, and perhaps a product and a reference. */
public final class SettlementFile {
    private SettlementFile() {}

    /** {@code products} are those of the ledger, as it spells them. */
    public static List<Ledger.Settlement> read(Source source, List<String> products, LocalDate until) {
        Table table = TableReader.read(source, ReadOptions.AUTOMATIC);
        if (table.size() == 0) {
            return List.of();
        }
        Dates dates = DateColumn.require(table, null).column().dates();
        Column column = table.columns().stream()
                .filter(each -> Measure.AMOUNT.productIn(each).isPresent())
                .findFirst()
                .orElseGet(() -> table.column("amount"));
        Numbers amounts = column.numbers();
        return IntStream.range(0, table.size())
                .filter(row -> !dates.get(row).isAfter(until))
                .mapToObj(row -> new Ledger.Settlement(
                        dates.get(row),
                        table.find(ShipmentFile.PRODUCT)
                                .filter(named -> !named.text(row).isEmpty())
                                .map(named -> products.stream()
                                        .filter(known -> Names.same(known, named.text(row)))
                                        .findFirst()
                                        .orElseThrow(() -> named.problem(
                                                row,
                                                "\"" + named.text(row) + "\" has no shipments",
                                                Names.suggest(named.text(row), products))))
                                .orElse(""),
                        Money.cents(amounts.exact(row)
                                .orElseThrow(() -> column.problem(row, "the amount is missing", "Fill it in"))),
                        table.find(List.of("reference", "referencia", "note"))
                                .map(notes -> notes.text(row))
                                .orElse("")))
                .toList();
    }
}
