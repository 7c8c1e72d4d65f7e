package dev.vigia.rules.prices;

import dev.vigia.rules.Decision;
import dev.vigia.rules.Field;

/** A policy that a row of the table of choices accepts, with its value of the field that the row wants lowest. */
public record Eligible(Decision decision, int row, double score) {
    /** Marks the one that {@code recommendation.drl} picks. */
    public record Recommended(Decision decision) {}

    public static Eligible of(Decision decision) {
        Field lowest = Field.of(PolicyFact.class).stream()
                .filter(field -> field.name().equals(decision.result("lowest")))
                .findFirst()
                .orElseThrow();
        double score = (Double) lowest.valueIn(decision.fact());
        return new Eligible(decision, decision.row().position(), Double.isNaN(score) ? Double.MAX_VALUE : score);
    }
}
