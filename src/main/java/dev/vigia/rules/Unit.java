package dev.vigia.rules;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says what a numeric field of a {@link Fact} measures, and so how it is checked and shown. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Unit {
    Kind value();

    /** What a number measures. */
    enum Kind {
        /** A plain number. */
        NUMBER,
        /** People or events, shown whole. */
        COUNT,
        /** Shown with two decimals. */
        MONEY,
        /** A fraction shown as a percentage: 0.25 is 25%. */
        SHARE,
        /** A share from 0 to 1. */
        PROBABILITY
    }
}
