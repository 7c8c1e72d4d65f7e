package dev.vigia.bulletin.prices;

import dev.vigia.Message;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.DocumentWriter;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.RaisedAlert;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.Summary;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.prices.Ledger;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import dev.vigia.rules.Audiences;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What one fuel-price run found. The ministry's brief and the company's statement are both rendered from it. */
record PriceConclusions(
        WorkspaceSettings workspaceSettings, PriceSettings settings, PriceStudy study, AlertEndClassifier endClassifier)
        implements Bulletin.Conclusions {
    static final String MINISTRY = "ministry";

    @Override
    public LocalDate asOf() {
        return study.asOf();
    }

    @Override
    public Bulletin.Result render(String runId) {
        LocalDate asOf = study.asOf();
        Ledger ledger = study.ledger();
        boolean simulated = settings.data().isSimulated();
        DocumentWriter writer = new DocumentWriter(
                workspaceSettings, runId, asOf, simulated, study.data().readings());
        // The company is not shown the ministry's files of plans and outlooks.
        DocumentWriter companyWriter = new DocumentWriter(
                workspaceSettings,
                runId,
                asOf,
                simulated,
                study.data().contents().readings());
        PriceWording.Style style = settings.style();
        Wordings<MinistryBrief> briefs =
                workspaceSettings.inEveryLanguage(texts -> MinistryBrief.of(study, style, texts));
        Function<Texts, MinistryBrief> brief = texts -> briefs.in(texts.language());
        Function<Texts, CompanyStatement> statement = texts -> new CompanyStatement(
                study, new PriceWording(style, texts, study), settings.statementPeriod(ledger, asOf));

        Bulletin.Part ministry = writer.part(
                MINISTRY,
                study.alerts().status(),
                settings.values().wording(ReportOptions.TITLE),
                "prices.title",
                texts -> brief.apply(texts).headline());
        // The company is told nothing of the ministry's alerts, not even their severity.
        Bulletin.Part company = writer.part(
                Audiences.COMPANY,
                "normal",
                Message.NONE,
                "statement.title",
                texts -> statement.apply(texts).position());
        List<Bulletin.Output> outputs = new ArrayList<>();
        outputs.addAll(writer.inEachLanguage(
                ministry, ".pdf", (cover, texts) -> brief.apply(texts).toPdf(workspaceSettings.workspace(), cover)));
        outputs.addAll(companyWriter.inEachLanguage(
                company, ".pdf", (cover, texts) -> statement.apply(texts).toPdf(workspaceSettings.workspace(), cover)));
        outputs.addAll(writer.inEachLanguage(
                company, ".xlsx", (cover, texts) -> statement.apply(texts).toWorkbook(cover)));
        ResultTable entries = PriceTables.ledger(ledger).with("simulated", simulated);
        outputs.add(
                Bulletin.Output.ofText(".csv", TableFormat.CSV.write(entries)).in(MINISTRY));
        if (ledger.hasAmounts()) {
            outputs.add(Bulletin.Output.ofText(
                            "-account.csv",
                            TableFormat.CSV.write(PriceTables.movements(ledger).with("simulated", simulated)))
                    .in(MINISTRY));
        }
        Wordings<List<FiredRule>> alerts = briefs.map(MinistryBrief::firings);
        List<ResultTable> tables =
                new ArrayList<>(List.of(Summary.alerts(alerts), entries, PriceTables.monthly(ledger)));
        study.options().map(PolicyComparison::table).ifPresent(tables::add);
        study.position().ifPresent(position -> tables.add(NextPriceTables.summary(position, study.coursesShown())));
        study.inForce().map(NextPriceTables::calculation).ifPresent(tables::add);
        study.outlook().map(Outlook::table).ifPresent(tables::add);
        outputs.add(Bulletin.Output.ofText(
                        "-ministry.json",
                        TableFormat.jsonDocument(
                                Summary.of(
                                                asOf,
                                                simulated,
                                                briefs.english().status(),
                                                briefs.map(MinistryBrief::headline))
                                        .with("balance", ledger.hasAmounts() ? ledger.balance() : Double.NaN)
                                        .with(
                                                "payments",
                                                ledger.account(product -> true).settlements())
                                        .with("provisional", ledger.provisional()),
                                tables))
                .in(MINISTRY));
        outputs.add(ChartFile.of(
                workspaceSettings, ministry, texts -> brief.apply(texts).charts()));
        return new Bulletin.Result(
                asOf,
                outputs,
                writer.withWarningsOfReadings(
                        ledger.hasAmounts() ? List.of() : List.of(Message.of("warning.no-volumes"))),
                List.of(ministry, company),
                RaisedAlert.of(study.alerts().all(), alerts),
                endClassifier);
    }
}
