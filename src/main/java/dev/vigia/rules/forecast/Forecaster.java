package dev.vigia.rules.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.PublicApi;
import dev.vigia.forecast.Combination;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.selection.Calibration;
import dev.vigia.forecast.selection.Prepared;
import dev.vigia.forecast.spec.Models;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forecasts by a policy. Java fits candidates and states facts; the tables say which to try, which are disqualified,
 * and whether the best wins or all that qualify are combined. One instance may serve many threads.
 */
@PublicApi
public final class Forecaster {
    public static final String USUAL_POLICY = "auto";

    private static final int MOST_PREPARATIONS = 12;
    private static final List<String> CRITERIA = Stream.concat(
                    CandidateFact.INFORMATION_CRITERIA.stream(), CandidateFact.BACKTEST_ERRORS.stream())
            .toList();
    public static final TableKind CANDIDATES = new TableKind(
            "forecast-candidates",
            SeriesFact.class,
            List.of(
                    new TableKind.Result(
                            "prepare",
                            false,
                            Arrays.stream(Prepared.Step.values()).map(Names::of).toList()),
                    TableKind.Result.checked(
                            "model", text -> Models.expand(text).forEach(Models::parse))));
    public static final TableKind DECISIONS = new TableKind(
            "forecast-decisions",
            SeriesFact.class,
            List.of(
                    TableKind.Result.oneOf("decide", "best", "mean", "median", "trimmed-mean"),
                    new TableKind.Result("by", false, CRITERIA),
                    TableKind.Result.number("origins", 1, 20),
                    TableKind.Result.number("widen", 0.1, 10)),
            TableKind.Hits.FIRST);
    public static final TableKind OBJECTIONS = new TableKind(
            "forecast-objections", CandidateFact.class, TableKind.withTranslated(List.of(), true, "message"));
    public static final List<TableKind> TABLES = List.of(CANDIDATES, DECISIONS, OBJECTIONS);

    private static final Comparator<Decision> IN_TABLE_ORDER =
            Comparator.comparingInt(decision -> decision.row().position());

    private final RuleSet planning;
    private final RuleSet judging;
    private final Map<String, Model> models = new ConcurrentHashMap<>();

    public Forecaster(RuleFiles files) {
        planning = RuleSet.load(files, List.of(CANDIDATES, DECISIONS), List.of());
        judging = RuleSet.load(files, List.of(OBJECTIONS), List.of("selection"));
    }

    /** The policies that the table of decisions names. */
    public List<String> policies() {
        return planning.rows().stream()
                .filter(row -> row.table().equals(DECISIONS.name()))
                .flatMap(row -> row.conditions().stream())
                .filter(condition -> condition.field().name().equals("policy"))
                .flatMap(condition -> Arrays.stream(condition.value().toString().split("\\|", -1)))
                .map(String::strip)
                .distinct()
                .toList();
    }

    public boolean isPolicy(String name) {
        return policies().stream().anyMatch(policy -> Names.same(policy, name));
    }

    /**
     * Forecasts one series.
     *
     * @param explain whether to work out every fact about every candidate, for a report, and not only those that a rule reads
     * @throws Unfit if no candidate suits the series
     */
    public Selection forecast(Indicator indicator, int horizon, String policy, boolean explain) {

        History original = indicator.history();
        Prepared prepared = Prepared.of(original, indicator.timeline().yearlyCycle());
        List<Decision> preparations = new ArrayList<>();
        while (true) {
            SeriesFact series = SeriesFact.of(policy, indicator, prepared, horizon);
            List<Decision> plan = planning.fire(List.of(series)).all(Decision.class, IN_TABLE_ORDER);
            Optional<Decision> preparation = plan.stream()
                    .filter(row -> !row.result("prepare").isEmpty())
                    .findFirst();
            if (preparation.isEmpty() || preparations.size() == MOST_PREPARATIONS) {
                return new Contest(series, prepared, plan, horizon).run(original, List.copyOf(preparations), explain);
            }
            preparations.add(preparation.get());
            prepared = prepared.after(
                    Names.choose(Prepared.Step.class, preparation.get().result("prepare"), "preparation"));
        }
    }

    /** Forecasts with a model that the user named; no rule is asked. */
    public static Selection forecastWith(String specification, Indicator indicator, int horizon, boolean explain) {
        History history = indicator.history();
        Model model = Models.parse(specification);
        Fit fit = model.fit(history);
        Fitted only = new Fitted(model, fit, fit.predict(horizon));
        Optional<CandidateFact> facts = Optional.of(only)
                .filter(unused -> explain)
                .map(fitted -> fitted.facts(
                        SeriesFact.of("", indicator, Prepared.of(history, 0), horizon),
                        history,
                        List.of(fitted),
                        new Fitted.Needs(1, true)));
        return new Selection(
                fit,
                keepSign(only.prediction(), history),
                List.of(),
                Optional.empty(),
                List.of(new Selection.Candidate(
                        fit.name(), Selection.Fate.CHOSEN, facts, List.of(), Optional.empty())));
    }

    private static Prediction keepSign(Prediction prediction, History history) {
        return Arrays.stream(history.values()).anyMatch(value -> value < 0)
                ? prediction
                : prediction.map((value, step) -> Math.max(0, value));
    }

    /** The fitting and judging of one series' candidates. */
    private final class Contest {
        private final SeriesFact series;
        private final Prepared prepared;
        private final Decision decision;
        private final int horizon;
        private final List<Fitted> fitted = new ArrayList<>();
        private final List<Selection.Candidate> unfit = new ArrayList<>();

        Contest(SeriesFact series, Prepared prepared, List<Decision> plan, int horizon) {
            this.series = series;
            this.prepared = prepared;
            this.horizon = horizon;
            decision = plan.stream()
                    .filter(row -> row.table().equals(DECISIONS.name()))
                    .findFirst()
                    .orElseThrow(() -> uncovered(DECISIONS));
            plan.stream()
                    .map(row -> row.result("model"))
                    .filter(text -> !text.isEmpty())
                    .flatMap(text -> Models.expand(text).stream())
                    .distinct()
                    .forEach(this::fit);
            if (fitted.isEmpty()) {
                throw unfit.isEmpty()
                        ? uncovered(CANDIDATES)
                        : new Unfit(unfit.get(0).reason().orElseThrow());
            }
        }

        private InputException uncovered(TableKind table) {
            return InputException.of("error.series-not-covered", table.name(), series.policy());
        }

        private void fit(String specification) {
            Model model = models.computeIfAbsent(specification, Models::parse);
            try {
                Fit fit = model.fit(prepared.history());
                if (fitted.stream()
                        .noneMatch(earlier -> earlier.fit().name().equals(fit.name())
                                && Arrays.equals(earlier.fit().fitted(), fit.fitted()))) {
                    fitted.add(new Fitted(model, fit, fit.predict(horizon)));
                }
            } catch (Unfit reason) {
                unfit.add(new Selection.Candidate(
                        specification,
                        Selection.Fate.UNFIT,
                        Optional.empty(),
                        List.of(),
                        Optional.of(reason.reason())));
            }
        }

        Selection run(History original, List<Decision> preparations, boolean explain) {
            String how = decision.result("decide");
            Fitted.Needs needs = needs(explain);
            List<Contender> contenders = IntStream.range(0, fitted.size())
                    .mapToObj(i -> {
                        CandidateFact facts = fitted.get(i).facts(series, prepared.history(), fitted, needs);
                        return new Contender(
                                i, facts, score(fitted.get(i), facts), facts.parameters(), !how.equals("best"));
                    })
                    .toList();
            RuleSet.Conclusions verdict = judging.fire(contenders.stream()
                    .flatMap(contender -> Stream.of(contender, contender.fact()))
                    .toList());
            List<Integer> chosen =
                    verdict.all(Contender.Chosen.class, Comparator.comparingInt(Contender.Chosen::index)).stream()
                            .map(Contender.Chosen::index)
                            .toList();
            if (chosen.isEmpty()) {
                throw InputException.of("error.no-model-chosen");
            }
            List<Fit> members = chosen.stream().map(i -> fitted.get(i).fit()).toList();
            Fit own = members.size() == 1 ? members.get(0) : combine(how, members);
            Prediction plain = own.predict(horizon);
            Prediction widened = decision.number("widen")
                    .map(base -> Calibration.widen(plain, prepared.history(), base))
                    .orElse(plain);
            List<Decision> objections = verdict.all(Decision.class, IN_TABLE_ORDER);
            return new Selection(
                    own.restored(own.name(), "", prepared.restore()),
                    keepSign(
                            widened.map((value, step) -> prepared.restore().apply(value, original.size() + step)),
                            original),
                    preparations,
                    Optional.of(decision),
                    Stream.concat(
                                    contenders.stream().map(contender -> candidate(contender, chosen, objections)),
                                    unfit.stream())
                            .toList(),
                    prepared.events());
        }

        private Fit combine(String how, List<Fit> members) {
            String name = how.replace('-', ' ') + " of " + members.size();
            return switch (how) {
                case "mean" -> Combination.mean(name, prepared.history(), members);
                case "trimmed-mean" -> Combination.trimmed(name, prepared.history(), members);
                default -> Combination.median(name, prepared.history(), members);
            };
        }

        private Selection.Candidate candidate(Contender contender, List<Integer> chosen, List<Decision> objections) {
            List<Decision> own = objections.stream()
                    .filter(objection -> objection.fact().equals(contender.fact()))
                    .toList();
            Selection.Fate fate = chosen.contains(contender.index())
                    ? Selection.Fate.CHOSEN
                    : own.isEmpty() ? Selection.Fate.OUTSCORED : Selection.Fate.DISQUALIFIED;
            return new Selection.Candidate(
                    contender.fact().model(), fate, Optional.of(contender.fact()), own, Optional.empty());
        }

        private Fitted.Needs needs(boolean explain) {
            List<String> read = Stream.concat(
                            Stream.of(decision.result("by")),
                            judging.rows().stream()
                                    .filter(row -> row.conditions().stream()
                                            .allMatch(condition ->
                                                    !condition.field().name().equals("policy")
                                                            || condition.holds(series.policy())))
                                    .flatMap(row -> row.conditions().stream())
                                    .map(condition -> condition.field().name()))
                    .toList();
            boolean backtest = explain || read.stream().anyMatch(CandidateFact.BACKTEST_ERRORS::contains);
            return new Fitted.Needs(
                    backtest ? decision.number("origins").orElse(1.0).intValue() : 0,
                    explain || read.stream().anyMatch(CandidateFact::isDiagnostic));
        }

        /** Information criteria compare only with those on the basis of the first candidate that has any. */
        private double score(Fitted candidate, CandidateFact facts) {
            String criterion = decision.result("by");
            boolean comparable = !CandidateFact.INFORMATION_CRITERIA.contains(criterion)
                    || fitted.stream()
                            .map(Fitted::basis)
                            .filter(basis -> !basis.isEmpty())
                            .findFirst()
                            .filter(candidate.basis()::equals)
                            .isPresent();
            double score = criterion.isEmpty() ? Double.NaN : facts.criterion(criterion);
            return comparable && !Double.isNaN(score) ? score : Double.POSITIVE_INFINITY;
        }
    }
}
