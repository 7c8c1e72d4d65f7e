package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.FiredRule;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.render.Cover;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Workbooks;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Audiences;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code prices-company.ftlx} and the workbook show, in one language. Its balances are the ledger's, like the brief's. */
public record CompanyStatement(PriceStudy study, PriceWording words, DateRange period) {

    private static final int SHIPMENTS_ACROSS = 6;
    private static final int MOST_BUILD_UPS = 240;
    private static final int PRINTED_DECIMALS = 6;
    private static final int WORKBOOK_DECIMALS = 12;

    public byte[] toPdf(Workspace workspace, Cover cover) {
        return new PdfRenderer(workspace).render("prices-company.ftlx", cover, this, texts());
    }

    private Texts texts() {
        return words.texts();
    }

    public String position() {
        return (words.oldData(study.data().daysOld(study.asOf())) + " " + words.position()).strip();
    }

    public List<String> caveats() {
        return words.caveats();
    }

    /** Only those meant for the company. */
    public List<FiredRule> alerts() {
        return words.alerts(study.alerts().all().stream()
                .filter(alert -> Audiences.in(alert.audience()).contains(Audiences.COMPANY))
                .toList());
    }

    private List<Shipment> shipments() {
        return study.ledger().shipments().stream()
                .filter(shipment -> period.contains(shipment.date()))
                .toList();
    }

    private ResultTable accounts() {
        return PriceTables.accounts(study.ledger(), period, words::label);
    }

    private ResultTable.Builder<Shipment> shipmentColumns(int decimals) {
        return ResultTable.of("shipments", shipments())
                .column("date", Shipment::date)
                .column("shipment", shipment -> shipment.id() + (shipment.provisional() ? " *" : ""))
                .column("product", words::label)
                .column("real_price", shipment -> PriceTables.cell(shipment.realPrice(), decimals))
                .column("selling_price", shipment -> PriceTables.cell(shipment.sellingPrice(), decimals))
                .column("differential", shipment -> PriceTables.cell(shipment.differential(), decimals))
                .column("volume", shipment -> PriceTables.cell(shipment.volume(), decimals))
                .column("amount", shipment -> PriceTables.cell(shipment.amount()));
    }

    private ResultTable settlements() {
        return ResultTable.of(
                        "settlements",
                        study.ledger().settlements().stream()
                                .filter(paid -> period.contains(paid.date()))
                                .toList())
                .column("date", Ledger.Settlement::date)
                .column("product", paid -> words.label(paid.product()))
                .column("reference", Ledger.Settlement::reference)
                .column("amount", Ledger.Settlement::amount)
                .build();
    }

    /** What the company is owed is the State's balance with its sign turned. */
    private Optional<ResultTable> receivable() {
        return study.outlook()
                .map(outlook -> ResultTable.of(
                                "receivable",
                                Stream.of(3, 6, 12, 24)
                                        .filter(months -> months <= outlook.months())
                                        .toList())
                        .column("date", months -> outlook.endOf(months - 1))
                        .number("estimate", 0, months -> -outlook.balance().estimate()[months - 1])
                        .number("lo80", 0, months -> -outlook.balance().high80()[months - 1])
                        .number("hi80", 0, months -> -outlook.balance().low80()[months - 1])
                        .build());
    }

    public List<Worksheet.Section> sections() {
        List<Worksheet.Section> sections = new ArrayList<>();
        LocalDate from =
                Collections.max(List.of(period.from(), study.ledger().period().from()));
        if (study.ledger().hasAmounts()) {
            sections.add(
                    section("statement.account", texts().say("statement.account.text", from, period.to()), accounts()));
            sections.add(section(
                    "statement.settlements",
                    texts().say(
                                    settlements().rows().isEmpty()
                                            ? "statement.settlements.none"
                                            : "statement.settlements.text"),
                    settlements()));
            receivable()
                    .ifPresent(table -> sections.add(section(
                            "statement.receivable",
                            texts().say(
                                            study.data().plans().hasFinancing()
                                                    ? "statement.receivable.planned"
                                                    : "statement.receivable.text"),
                            table)));
        }
        boolean provisional = shipments().stream().anyMatch(Shipment::provisional);
        sections.add(section(
                "statement.shipments",
                texts().say("statement.shipments.text")
                        + (provisional ? " " + texts().say("statement.provisional") : ""),
                shipmentColumns(PRINTED_DECIMALS).build()));
        List<Shipment> built = shipments().stream()
                .filter(shipment -> shipment.buildUp().isPresent())
                .toList();
        List<Shipment> shown = built.subList(Math.max(0, built.size() - MOST_BUILD_UPS), built.size());
        if (!built.isEmpty()) {
            sections.add(new Worksheet.Section(
                    texts().say("statement.build-up"),
                    shown.size() < built.size() ? texts().say("statement.build-up.latest", shown.size()) : "",
                    List.of(),
                    IntStream.iterate(0, first -> first < shown.size(), first -> first + SHIPMENTS_ACROSS)
                            .mapToObj(first ->
                                    buildUps(shown.subList(first, Math.min(shown.size(), first + SHIPMENTS_ACROSS))))
                            .toList()));
        }
        return sections;
    }

    private Worksheet.Section section(String key, String text, ResultTable table) {
        return new Worksheet.Section(
                texts().say(key) + words.unit(1), text, List.of(), List.of(words.printed(table.withoutEmptyColumns())));
    }

    /** A column for each shipment, a row for each line. */
    private Worksheet.Printed buildUps(List<Shipment> shipments) {
        BiFunction<String, Function<Shipment, Optional<BigDecimal>>, List<String>> row =
                (label, figure) -> Stream.concat(
                                Stream.of(label),
                                shipments.stream()
                                        .map(each -> figure.apply(each)
                                                .map(value -> texts().number(
                                                                value,
                                                                Math.max(
                                                                        2,
                                                                        Math.min(
                                                                                PRINTED_DECIMALS,
                                                                                value.stripTrailingZeros()
                                                                                        .scale()))))
                                                .orElse(Texts.NO_FIGURE)))
                        .toList();
        return new Worksheet.Printed(
                Stream.concat(
                                Stream.of(""),
                                shipments.stream()
                                        .map(each -> texts().date(each.date(), "medium") + " " + words.label(each)))
                        .toList(),
                IntStream.rangeClosed(0, shipments.size())
                        .mapToObj(column -> column > 0)
                        .toList(),
                Stream.concat(
                                PriceTables.lines(shipments).stream()
                                        .map(line -> row.apply(
                                                (line.kind() == PriceStructure.Kind.SUM ? "= " : "")
                                                        + words.label(line),
                                                each -> PriceTables.line(each, line.line()))),
                                Stream.of(row.apply("= " + texts().say("column.real_price"), Shipment::realPrice)))
                        .toList());
    }

    /** {@code cover} gives the first sheet its title, and the mark of simulated data. */
    byte[] toWorkbook(Cover cover) {
        ResultTable.Builder<Shipment> shipments = shipmentColumns(WORKBOOK_DECIMALS);
        PriceTables.lines(shipments())
                .forEach(line -> shipments.column(
                        words.label(line), shipment -> PriceTables.cell(PriceTables.line(shipment, line.line()))));
        List<String> notes = Stream.of(
                        Stream.of(cover.title() + ", " + cover.subtitle()),
                        Stream.of(texts().say("simulated")).filter(unused -> cover.simulated()),
                        Stream.of(position()),
                        caveats().stream())
                .flatMap(lines -> lines)
                .toList();
        List<ResultTable> tables = study.ledger().hasAmounts()
                ? Stream.concat(Stream.of(accounts(), shipments.build(), settlements()), receivable().stream())
                        .toList()
                : List.of(shipments.build());
        return Workbooks.write(notes, tables, texts());
    }
}
