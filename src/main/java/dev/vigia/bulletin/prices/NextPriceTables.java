package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Observation;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.outlook.NextPrice;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.outlook.Quote;
import dev.vigia.render.ResultTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of {@code vigia prices --next}. */
public final class NextPriceTables {
    private record Step(String product, String line, BigDecimal value, String unit, Optional<Observation> source) {}

    private NextPriceTables() {}

    /** Returns a row for each policy and product. */
    public static ResultTable summary(Position position, List<Course> courses) {
        return summaryColumns(
                        position,
                        courses.stream()
                                .flatMap(course -> course.prices().stream())
                                .toList())
                .build();
    }

    /** Returns the summary with a column for each line of the calculation, for a format that holds one table. */
    public static ResultTable withLines(Position position, Course course) {
        ResultTable.Builder<NextPrice> table = summaryColumns(position, course.prices());
        Set<String> taken = summary(position, List.of(course)).headings().stream()
                .map(ResultTable.Heading::name)
                .collect(Collectors.toSet());
        Function<NextPrice, Map<String, Step>> byLine =
                next -> steps(next).collect(Collectors.toMap(Step::line, step -> step, (first, later) -> first));
        Map<String, Boolean> observed = course.prices().stream()
                .flatMap(NextPriceTables::steps)
                .collect(Collectors.toMap(
                        Step::line, step -> step.source.isPresent(), Boolean::logicalOr, LinkedHashMap::new));
        observed.forEach((line, hasDates) -> {
            Function<NextPrice, Optional<Step>> step =
                    next -> Optional.ofNullable(byLine.apply(next).get(line));
            if (!taken.contains(line)) {
                table.column(line, next -> PriceTables.cell(step.apply(next).map(Step::value)));
            }
            if (hasDates) {
                PriceTables.addDates(table, line, next -> step.apply(next).flatMap(Step::source));
            }
        });
        return table.build();
    }

    private static ResultTable.Builder<NextPrice> summaryColumns(Position position, List<NextPrice> prices) {
        int decimals =
                prices.stream().mapToInt(next -> next.quote().decimals()).max().orElse(2);
        return ResultTable.of("next_prices", prices)
                .column("product", next -> next.quote().product())
                .column("as_of", next -> position.day())
                .column(
                        "selling_price",
                        next -> PriceTables.cell(Optional.of(next.quote().pumpPrice())))
                .number(
                        "differential_so_far",
                        decimals + 2,
                        next -> next.soFar().differential().doubleValue())
                .column("amount_so_far", next -> PriceTables.cell(next.soFar().amount()))
                .column("review", next -> position.review())
                .column("policy", next -> Names.of(next.policy()))
                .number(
                        "real_price",
                        decimals + 2,
                        next -> next.buildUp().realPrice().doubleValue())
                .column("next_price", next -> PriceTables.cell(Optional.of(next.price())))
                .number("lo80", decimals, NextPrice::low)
                .number("hi80", decimals, NextPrice::high)
                .number("volume", 0, next -> position.monthlyVolume(next.quote()))
                .number("next_amount", 2, NextPrice::amount)
                .number("effect", 2, NextPrice::effect);
    }

    /** Returns a row for each line of each product's price. */
    public static ResultTable calculation(Course course) {
        List<Step> steps =
                course.prices().stream().flatMap(NextPriceTables::steps).toList();
        return ResultTable.of("calculation", steps)
                .column("product", Step::product)
                .column("line", Step::line)
                .column("value", step -> PriceTables.cell(Optional.of(step.value)))
                .column("unit", Step::unit)
                .column(
                        "from",
                        step -> step.source
                                .<Object>map(found -> found.dates().from())
                                .orElse(""))
                .column(
                        "until",
                        step -> step.source
                                .<Object>map(found -> found.dates().to())
                                .orElse(""))
                .column(
                        "file",
                        step -> step.source
                                .map(found -> found.file().replaceFirst(".*[/\\\\]", ""))
                                .orElse(""))
                .build();
    }

    private static Stream<Step> steps(NextPrice next) {
        String product = next.quote().product();
        List<Quote.Input> inputs = next.quote().inputs(1);
        List<Step> steps = new ArrayList<>();
        for (BuildUp.Line line : next.buildUp().lines()) {
            if (line.rate().part() != PriceStructure.Part.SELLING) {
                steps.add(new Step(
                        product,
                        line.rate().line(),
                        line.value(),
                        line.rate().unit().replace("%", ""),
                        inputs.stream()
                                .filter(input -> input.rate().equals(line.rate()))
                                .findFirst()
                                .flatMap(Quote.Input::observation)));
            }
        }
        if (steps.stream().noneMatch(step -> step.line.equals(Pricing.REAL_PRICE))) {
            steps.add(new Step(product, Pricing.REAL_PRICE, next.buildUp().realPrice(), "", Optional.empty()));
        }
        steps.add(new Step(product, Pricing.SELLING_PRICE, next.quote().pumpPrice(), "", Optional.empty()));
        steps.add(new Step(product, "next_price", next.price(), "", Optional.empty()));
        return steps.stream();
    }
}
