package dev.vigia.rules.prices;

import dev.vigia.Names;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;

/** One product's latest price, for the table of price alerts. */
public record ProductFact(
        LocalDate date,
        String product,
        @Unit(Unit.Kind.MONEY) double realPrice,
        @Unit(Unit.Kind.MONEY) double sellingPrice,
        @Unit(Unit.Kind.MONEY) double differential,
        @Unit(Unit.Kind.MONEY) double gap,
        @Unit(Unit.Kind.SHARE) double gapShare,
        int monthsNegative,
        @Unit(Unit.Kind.MONEY) double tax,
        @Unit(Unit.Kind.MONEY) double netTax,
        String unit,
        int daysOld)
        implements Fact {

    public static ProductFact of(Shipment latest, MonthlySeries months, VolumeUnit per, int daysOld) {
        double selling = latest.sellingPrice().map(BigDecimal::doubleValue).orElse(Double.NaN);
        double differential = latest.differential().map(BigDecimal::doubleValue).orElse(Double.NaN);
        double tax = latest.buildUp()
                .map(lines -> lines.total(PriceStructure.Part.TAX).doubleValue())
                .orElse(Double.NaN);
        return new ProductFact(
                latest.date(),
                latest.product(),
                latest.realPrice().map(BigDecimal::doubleValue).orElse(Double.NaN),
                selling,
                differential,
                Math.abs(differential),
                Math.abs(differential) / selling,
                months.monthsNegative(),
                tax,
                tax + differential,
                Names.of(per),
                daysOld);
    }
}
