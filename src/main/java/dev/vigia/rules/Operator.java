package dev.vigia.rules;

import java.util.Arrays;
import java.util.Optional;

/** How a column compares a field with its cells. */
public enum Operator {
    AT_LEAST(">=", "≥"),
    AT_MOST("<=", "≤"),
    NOT("!=", "≠"),
    ABOVE(">", ">"),
    BELOW("<", "<"),
    IS("=", "=");

    private final String typed;
    private final String symbol;

    Operator(String typed, String symbol) {
        this.typed = typed;
        this.symbol = symbol;
    }

    static Optional<Operator> of(String text) {
        String usual = text.isEmpty() || text.equals("==") ? "=" : text.equals("<>") ? "!=" : text;
        return Arrays.stream(values())
                .filter(operator -> operator.typed.equals(usual) || operator.symbol.equals(usual))
                .findFirst();
    }

    public String typed() {
        return typed;
    }

    public String symbol() {
        return symbol;
    }

    boolean orders() {
        return this != IS && this != NOT;
    }

    boolean accepts(int comparison) {
        return switch (this) {
            case AT_LEAST -> comparison >= 0;
            case AT_MOST -> comparison <= 0;
            case NOT -> comparison != 0;
            case ABOVE -> comparison > 0;
            case BELOW -> comparison < 0;
            case IS -> comparison == 0;
        };
    }
}
