package dev.vigia.bulletin.prices;

import dev.vigia.prices.Ledger;
import dev.vigia.prices.outlook.NextPrice;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.outlook.Quote;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one story of the ministry's brief: the debt, where it is heading, what to do, and the prices that follow. */
record FrontPage(PriceStudy study, PriceWording words) {
    private Texts texts() {
        return words.texts();
    }

    /** Says what is owed and where it is heading, after a warning if the data are old. */
    String story() {
        Ledger ledger = study.ledger();
        return Stream.of(
                        words.oldData(study.data().daysOld(study.asOf())),
                        ledger.hasAmounts()
                                ? words.position(amount -> words.rounded(amount.doubleValue()))
                                : latestDifferentials(),
                        study.outlook().map(this::heading).orElse(""),
                        limit())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String heading(Outlook outlook) {
        double closing = Math.rint(outlook.closing());
        return texts().say(
                        "prices.heading." + ((int) Math.signum(closing) + 1),
                        words.estimate(Math.abs(closing)),
                        words.month(outlook.endOf(outlook.months() - 1)));
    }

    private String limit() {
        double limit = study.assumed().debtLimit();
        if (Double.isNaN(limit) || !study.ledger().hasAmounts()) {
            return "";
        }
        return -study.ledger().balance().doubleValue() > limit
                ? texts().say("prices.limit.passed", words.rounded(limit))
                : study.outlook()
                        .map(outlook -> texts().say(
                                        "prices.limit.chance",
                                        words.rounded(limit),
                                        texts().chance(outlook.chances()[outlook.months() - 1])))
                        .orElse("");
    }

    private String latestDifferentials() {
        return texts().say(
                        "prices.latest",
                        study.current().stream()
                                .map(row -> words.label(row) + " "
                                        + row.differential()
                                                .map(words::signedPrice)
                                                .orElse(Texts.NO_FIGURE))
                                .collect(Collectors.joining("; ")));
    }

    /** Returns the recommended policy with its prices, if the rules chose one. */
    Optional<String> advice() {
        return study.recommended()
                .map(course -> texts().say(
                                course.policy() == study.data().plans().inForce()
                                        ? "prices.advice.keep"
                                        : "prices.advice.adopt",
                                words.label(course.policy()),
                                study.position().orElseThrow().review(),
                                course.prices().stream()
                                        .map(next ->
                                                words.label(next.quote().product()) + " " + words.price(next.price()))
                                        .collect(Collectors.joining("; "))));
    }

    private String role(Course course) {
        return texts().say(
                        course.policy() == study.data().plans().inForce() ? "prices.in-force" : "prices.recommended");
    }

    List<Worksheet.Section> sections() {
        return Stream.of(study.position().map(this::nextPrices), study.options().map(this::risks))
                .flatMap(Optional::stream)
                .toList();
    }

    private Worksheet.Section nextPrices(Position position) {
        List<Course> courses = study.coursesShown();
        List<NextPrice> first = courses.get(0).prices();
        boolean hasAmounts = !position.perLitre();
        List<String> headings = new ArrayList<>(List.of(
                texts().say("column.product"),
                texts().say("prices.next.now"),
                texts().say("prices.next.so-far", words.measure())));
        if (hasAmounts) {
            headings.add(texts().say("prices.next.so-far-amount"));
        }
        for (Course course : courses) {
            headings.add(texts().say("prices.next.price", role(course)));
            if (hasAmounts) {
                headings.add(texts().say("prices.next.amount"));
            }
        }
        double largest = courses.stream()
                .flatMap(course -> course.prices().stream())
                .mapToDouble(next -> Math.abs(next.amount()))
                .max()
                .orElse(0);
        double scale = PriceWording.scaleFor(10 * largest);
        Function<Number, String> money = amount -> texts().signed(amount.doubleValue() / scale, scale > 1 ? 2 : 0);
        List<List<String>> rows = new ArrayList<>();
        for (int product = 0; product < first.size(); product++) {
            NextPrice.Recovery soFar = first.get(product).soFar();
            Quote quote = first.get(product).quote();
            List<String> row = new ArrayList<>(List.of(
                    words.label(quote.product()),
                    words.price(quote.pumpPrice()),
                    words.signedPrice(soFar.differential())));
            if (hasAmounts) {
                row.add(soFar.amount().map(money).orElse(Texts.NO_FIGURE));
            }
            for (Course course : courses) {
                row.add(withRange(course.prices().get(product)));
                if (hasAmounts) {
                    row.add(money.apply(course.prices().get(product).amount()));
                }
            }
            rows.add(row);
        }
        boolean hasRanges =
                courses.stream().flatMap(course -> course.prices().stream()).anyMatch(next -> next.high() > next.low());
        return new Worksheet.Section(
                texts().say("prices.next", position.review()),
                texts().say("prices.next.text", words.label(courses.get(0).policy()), position.day())
                        + (hasRanges ? " " + texts().say("prices.next.range") : "")
                        + (hasAmounts ? " " + texts().say("prices.next.amounts", words.unit(scale)) : ""),
                List.of(),
                List.of(PriceWording.printed(headings, 1, rows)));
    }

    private String withRange(NextPrice next) {
        return words.price(next.price())
                + (next.high() > next.low()
                        ? " (" + texts().number(next.low(), words.decimals()) + "–"
                                + texts().number(next.high(), words.decimals()) + ")"
                        : "");
    }

    private Worksheet.Section risks(PolicyComparison options) {
        List<PolicyComparison.Scenario> scenarios = List.of(
                PolicyComparison.Scenario.FUTURE,
                PolicyComparison.Scenario.WORLD_SHOCK,
                PolicyComparison.Scenario.CURRENCY_SHOCK);
        double scale = PolicyPages.scale(options);
        boolean hasLimit = !Double.isNaN(
                options.in(PolicyComparison.Scenario.FUTURE).get(0).chance());
        LocalDate end = study.position()
                .orElseThrow()
                .review()
                .plusMonths(study.assumed().months() - 1L);
        return new Worksheet.Section(
                texts().say("prices.risks", words.month(end)) + words.unit(scale),
                texts().say("prices.risks.text")
                        + (hasLimit ? " " + texts().say("prices.risks.chance") : "")
                        + (options.perLitre() ? " " + texts().say("prices.options.per-litre") : ""),
                List.of(),
                List.of(PriceWording.printed(
                        Stream.concat(
                                        Stream.of(texts().say("column.policy")),
                                        scenarios.stream()
                                                .map(scenario -> PolicyPages.heading(scenario, study, texts())))
                                .toList(),
                        1,
                        study.coursesShown().stream()
                                .map(course -> Stream.concat(
                                                Stream.of(role(course) + ": " + words.label(course.policy())),
                                                scenarios.stream()
                                                        .map(scenario -> options.of(course.policy(), scenario))
                                                        .map(outcome -> texts().number(
                                                                                options.closing(outcome) / scale,
                                                                                words.decimalsIn(scale))
                                                                + (hasLimit
                                                                        ? " (" + texts().chance(outcome.chance()) + ")"
                                                                        : "")))
                                        .toList())
                                .toList())));
    }
}
