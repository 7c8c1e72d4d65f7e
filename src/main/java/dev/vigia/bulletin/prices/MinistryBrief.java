package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.outlook.Plans;
import dev.vigia.render.Cover;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Alert;
import dev.vigia.rules.prices.FigureFact;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code prices-ministry.ftlx} shows, in one language. */
public record MinistryBrief(PriceStudy study, PriceWording words) {
    public static MinistryBrief of(PriceStudy study, PriceWording.Style style, Texts texts) {
        return new MinistryBrief(study, new PriceWording(style, texts, study));
    }

    public byte[] toPdf(Workspace workspace, Cover cover) {
        return new PdfRenderer(workspace).render("prices-ministry.ftlx", cover, this, texts());
    }

    private Texts texts() {
        return words.texts();
    }

    private FrontPage front() {
        return new FrontPage(study, words);
    }

    public String status() {
        return study.alerts().status();
    }

    /** Says what is owed and where it is heading. */
    public String story() {
        return front().story();
    }

    /** Returns the story and then the leading alert, for a message or a summary that has no room for the page. */
    public String headline() {
        String old = words.oldData(study.data().daysOld(study.asOf()));
        return (story()
                        + alerts().stream()
                                .findFirst()
                                .map(first ->
                                        " " + first.message().replace(old, "").strip())
                                .orElse(""))
                .strip();
    }

    /** Returns the one thing to do: the recommended policy or, with none, what the leading alert asks for. */
    public String action() {
        return front().advice()
                .or(() -> alerts().stream().findFirst().map(FiredRule::action))
                .orElse("");
    }

    /** Returns the first alert on each subject. Beside a recommendation, only an invoice to check has an action of its own. */
    public List<FiredRule> alerts() {
        return worded(study.alerts().leading(), "");
    }

    /** Returns the alerts for page one, without a repeat of the action or of the warning that the banner holds. */
    public List<FiredRule> findings() {
        String old = words.oldData(study.data().daysOld(study.asOf()));
        List<FiredRule> alerts = alerts();
        return IntStream.range(0, alerts.size())
                .mapToObj(i -> PriceWording.reworded(
                        alerts.get(i),
                        alerts.get(i).message().replace(old, "").strip(),
                        i == 0 && study.recommended().isEmpty()
                                ? ""
                                : alerts.get(i).action()))
                .toList();
    }

    private List<FiredRule> worded(List<Alert> alerts, String advice) {
        List<FiredRule> rules = words.alerts(alerts);
        return IntStream.range(0, rules.size())
                .mapToObj(i -> study.recommended().isEmpty()
                                || alerts.get(i).decision().fact() instanceof FigureFact
                        ? rules.get(i)
                        : PriceWording.reworded(rules.get(i), rules.get(i).message(), advice))
                .toList();
    }

    /** Returns what a reader must know of how the ledger and the outlook were made. */
    public List<String> caveats() {
        Plans plans = study.data().plans();
        List<String> caveats = new ArrayList<>(words.caveats());
        study.outlook().ifPresent(outlook -> {
            double repaid =
                    plans.financing(study.data().day(), outlook.months()).repaid(0, outlook.months());
            if (repaid != 0) {
                caveats.add(texts().say("prices.caveat.repayments", words.rounded(repaid)));
            }
            if (plans.repayments().floorKey(study.data().day()) != null) {
                caveats.add(texts().say(
                                "prices.caveat.past-repayments", study.data().day()));
            }
            if (plans.yearlyInterest() > 0) {
                caveats.add(texts().say("prices.caveat.interest", words.share(plans.yearlyInterest())));
            }
        });
        if (!plans.views().isEmpty()) {
            caveats.add(texts().say(
                            study.position().isPresent() ? "prices.caveat.views" : "prices.caveat.views-unused",
                            plans.views().keySet().stream()
                                    .sorted()
                                    .map(this::inputLabel)
                                    .collect(Collectors.joining(", "))));
        }
        return caveats;
    }

    private String inputLabel(String name) {
        return study.data().pricing().structure().stream()
                .flatMap(structure -> structure.rates().stream())
                .filter(rate -> rate.kind() == PriceStructure.Kind.INPUT
                        && rate.column().equals(name))
                .findFirst()
                .map(words::label)
                .orElse(texts().say("column.real_price"));
    }

    /** Returns every alert, and then the row that recommended a policy. */
    public List<FiredRule> firings() {
        return Stream.concat(worded(study.alerts().all(), front().advice().orElse("")).stream(), recommended().stream())
                .toList();
    }

    private Optional<FiredRule> recommended() {
        return study.options()
                .flatMap(PolicyComparison::recommendation)
                .map(decision -> words.firing(decision, "recommended"));
    }

    /** Says why the policy is recommended. It is empty when there are no options to choose from. */
    public String recommendation() {
        String basis = study.options()
                .filter(PolicyComparison::perLitre)
                .map(unused -> " " + texts().say("prices.options.per-litre"))
                .orElse("");
        return recommended()
                .map(firing -> firing.message() + basis)
                .orElse(study.options().isPresent() ? texts().say("prices.no-recommendation") : "");
    }

    /** Returns the rest of page one: the next prices, the risks, and the balance with its account. */
    public List<Worksheet.Section> balance() {
        return Stream.concat(front().sections().stream(), new BalancePages(study, words).sections().stream())
                .toList();
    }

    public List<Waterfall> waterfalls() {
        return study.current().stream()
                .flatMap(latest -> Waterfall.of(latest, words).stream())
                .toList();
    }

    /** Returns the title of the waterfalls. */
    public String waterfallTitle() {
        return texts().say("prices.waterfall.per", words.measure())
                + (words.priceMoney().isEmpty() ? "" : " (" + words.priceMoney() + ")");
    }

    /** Returns what follows the waterfalls. */
    public List<Worksheet.Section> analysis() {
        AnnexPages annex = new AnnexPages(study, words);
        return Stream.of(
                        annex.splits().stream().toList(),
                        new CalculationPages(study, words).sections(),
                        new PolicyPages(study, words).sections(),
                        annex.sections())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the charts for the console: the balance, and then each product's differential. */
    List<ChartFile.Entry> charts() {
        BalancePages balance = new BalancePages(study, words);
        AnnexPages annex = new AnnexPages(study, words);
        return Stream.concat(
                        Stream.of(balance)
                                .filter(unused -> study.ledger().hasAmounts())
                                .map(pages -> new ChartFile.Entry(pages.title(), pages.chart(), 2)),
                        DifferentialForecast.months(study.ledger()).stream()
                                .map(series -> new ChartFile.Entry(
                                        words.label(series.product()) + words.priceUnit(),
                                        annex.differentials(series, true),
                                        words.decimals())))
                .toList();
    }
}
