package dev.vigia.input.prices;

import dev.vigia.Names;
import dev.vigia.input.Table;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of a statement that only carry its balance, such as "Closing balance" or "Brought forward". */
final class BalanceRows {
    private static final int FEWEST_ADDENDS = 3;
    private static final double HALF_A_CENT = 0.005;
    private static final int MOST_ROUND_DIGITS = 3;
    private static final Pattern WORDS = Pattern.compile(".*(balance|saldo|solde|forward|transport|total|acumulad).*");

    private BalanceRows() {}

    /**
     * Returns those of {@code rows} whose amount is the sum of all the amounts above, and notes them in the reading. A
     * row that shares its name with an ordinary row is ordinary too. The first row may be an opening balance, which counts.
     */
    static BitSet find(Table table, IntPredicate rows, IntToDoubleFunction amounts, IntFunction<String> names) {
        BitSet sums = new BitSet();
        Set<String> ordinary = new HashSet<>();
        double sum = 0;
        int addends = 0;
        for (int row : IntStream.range(0, table.size()).filter(rows).toArray()) {
            double amount = amounts.applyAsDouble(row);
            if (Double.isNaN(amount) || amount == 0) {
                continue;
            }
            String name = names.apply(row);
            if (addends >= FEWEST_ADDENDS && Math.abs(amount - sum) < HALF_A_CENT && couldBeBalance(name, amount)) {
                sums.set(row);
            } else {
                if (addends > 0) {
                    ordinary.add(name);
                }
                sum += amount;
                addends++;
            }
        }
        BitSet balances = sums.stream()
                .filter(row -> !ordinary.contains(names.apply(row)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
        if (!balances.isEmpty()) {
            table.log().assume("reading.balance-rows", table.rowNumbers(balances.stream()));
        }
        return balances;
    }

    /** A round figure can equal the sum by chance, so it also needs a word for a balance. */
    private static boolean couldBeBalance(String name, double amount) {
        return Fuel.in(name).isEmpty()
                && (WORDS.matcher(Names.fold(name)).matches()
                        || BigDecimal.valueOf(amount).stripTrailingZeros().precision() > MOST_ROUND_DIGITS);
    }
}
