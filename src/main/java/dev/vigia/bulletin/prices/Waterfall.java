package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.render.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where the price of one litre goes: each cost steps up to the real price, and the differential to the pump price. */
public record Waterfall(String title, List<Step> steps) {
    /** A bar from {@code left} that is {@code width} long, both in percent; {@code kind} is its style. */
    public record Step(String label, String value, double left, double width, String kind) {}

    static Optional<Waterfall> of(Shipment shipment, PriceWording words) {
        if (shipment.realPrice().isEmpty() || shipment.sellingPrice().isEmpty()) {
            return Optional.empty();
        }
        Texts texts = words.texts();
        double real = shipment.realPrice().get().doubleValue();
        double selling = shipment.sellingPrice().get().doubleValue();
        double scale = 100 / Math.max(real, selling);
        List<Step> steps = new ArrayList<>();
        double reached = 0;
        for (PriceStructure.Part part :
                List.of(PriceStructure.Part.WORLD, PriceStructure.Part.TAX, PriceStructure.Part.MARGIN)) {
            double value = shipment.buildUp()
                    .map(lines -> lines.total(part).doubleValue())
                    .orElse(0.0);
            if (value != 0) {
                steps.add(new Step(
                        texts.say("part." + Names.of(part)),
                        texts.number(value, words.decimals()),
                        Math.max(0, Math.min(reached, reached + value)) * scale,
                        Math.abs(value) * scale,
                        "cost"));
            }
            reached += value;
        }
        steps.add(
                new Step(texts.say("column.real_price"), texts.number(real, words.decimals()), 0, real * scale, "sum"));
        steps.add(new Step(
                texts.say(selling < real ? "prices.state-pays" : "prices.state-gains"),
                texts.signed(selling - real, words.decimals()),
                Math.min(real, selling) * scale,
                Math.abs(selling - real) * scale,
                "gap"));
        steps.add(new Step(
                texts.say("column.selling_price"), texts.number(selling, words.decimals()), 0, selling * scale, "sum"));
        return Optional.of(new Waterfall(words.label(shipment) + ", " + texts.date(shipment.date(), "medium"), steps));
    }
}
