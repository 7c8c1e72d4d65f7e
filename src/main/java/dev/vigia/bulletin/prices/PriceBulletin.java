package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.LocalizedAlert;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.Summary;
import dev.vigia.bulletin.LocalizedText;
import dev.vigia.prices.Ledger;
import dev.vigia.render.Language;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import jakarta.mail.Part;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ministry's brief and the company's statement, from one run so that they agree. */
public final class PriceBulletin implements Bulletin {
    public static final List<TableKind> TABLES = Stream.concat(PriceRules.TABLES.stream(), Forecaster.TABLES.stream())
            .toList();

    private static final String MINISTRY = "ministry";

    private final WorkspaceSettings office;
    private final PriceSettings settings;

    public PriceBulletin(Settings settings, WorkspaceSettings office) {
        this.office = office;
        this.settings = PriceSettings.of(settings, office.workspace());
        this.settings.check();
    }

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Issue run(@Nullable LocalDate requested, LocalDate today) {
        boolean simulated = isSimulated();
        LedgerSource source = settings.source(requireNonNullElse(requested, simulated ? LocalDate.MAX : today));
        Ledger ledger = source.read();
        LocalDate asOf = requireNonNullElse(requested, simulated ? ledger.lastDay() : today);
        PriceStudy study = PriceStudy.of(source, ledger, settings.assumptions(), asOf, office.workspace());
        PriceWording.Style style = settings.style();
        Function<Texts, MinistryBrief> brief = texts -> new MinistryBrief(study, new PriceWording(style, texts));
        Function<Texts, CompanyStatement> statement = texts ->
                new CompanyStatement(study, new PriceWording(style, texts), settings.statementPeriod(ledger, asOf));

        Part ministry = office.part(
                MINISTRY,
                study.alerts().status(),
                LocalizedText.of(settings.settings(), "title"),
                "prices.title",
                texts -> brief.apply(texts).headline());
        // The company is told nothing of the ministry's alerts, not even their severity.
        Part company = office.part(
                Audiences.COMPANY,
                "normal",
                new LocalizedText(Map.of()),
                "statement.title",
                texts -> statement.apply(texts).position());
        List<Output> outputs = new ArrayList<>();
        outputs.addAll(office.inEachLanguage(
                ministry,
                ".pdf",
                asOf,
                simulated,
                (cover, texts) -> brief.apply(texts).toPdf(office.workspace(), cover)));
        outputs.addAll(office.inEachLanguage(
                company,
                ".pdf",
                asOf,
                simulated,
                (cover, texts) -> statement.apply(texts).toPdf(office.workspace(), cover)));
        outputs.addAll(office.inEachLanguage(
                company,
                ".xlsx",
                asOf,
                simulated,
                (cover, texts) -> statement.apply(texts).toWorkbook(cover)));
        ResultTable entries = PriceTables.ledger(ledger).with("simulated", simulated);
        outputs.add(Output.ofText(".csv", TableFormat.CSV.write(entries)).in(MINISTRY));
        MinistryBrief portuguese = brief.apply(new Texts(office.workspace(), Language.PT));
        MinistryBrief english = brief.apply(new Texts(office.workspace(), Language.EN));
        List<ResultTable> tables = new ArrayList<>(
                List.of(Summary.alerts(portuguese.firings(), english.firings()), entries, PriceTables.monthly(ledger)));
        study.options().map(PolicyComparison::table).ifPresent(tables::add);
        outputs.add(Output.ofText(
                        "-ministry.json",
                        TableFormat.jsonDocument(
                                Summary.of(asOf, simulated, english.status(), portuguese.headline(), english.headline())
                                        .with("balance", ledger.hasAmounts() ? ledger.balance() : Double.NaN),
                                tables))
                .in(MINISTRY));
        return new Issue(
                asOf,
                outputs,
                ledger.hasAmounts()
                        ? List.of()
                        : List.of("there are no volumes, so there are differentials but no ledger"),
                List.of(ministry, company),
                LocalizedAlert.of(study.alerts().all(), portuguese.firings(), english.firings()),
                AlertEndClassifier.byReplay(this, office.workspace()));
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return settings.source(today).read().lastDay();
    }

    @Override
    public Replay replay(DateRange period) {
        return new PriceReplay(settings, period);
    }
}
