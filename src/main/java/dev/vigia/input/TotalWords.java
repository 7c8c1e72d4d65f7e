package dev.vigia.input;

import dev.vigia.Names;
import java.util.regex.Pattern;

/** Labels that suggest a total. No list is complete, so these are only hints for the arithmetic to confirm. */
public final class TotalWords {
    private static final String TOTAL = "totals?|totais|totale|totaal|totalt|soma|suma|sum|summe|gesamt|insgesamt";
    private static final Pattern START = Pattern.compile("(?:grand_|sub_?)?(?:" + TOTAL + ")(?:_.*)?");
    private static final Pattern SUBTOTAL = Pattern.compile("(?:.*_)?sub_?total(?:_.*)?");
    private static final String FILLER =
            "deaths?|obitos|mortes|de|do|of|ages?|idades|edades|sexes|sexos|os|as|persons|causes?|regions|geral|general|pais";
    private static final Pattern WHOLE = Pattern.compile("(?:(?:" + FILLER + "|grand)_)*(?:" + TOTAL
            + "|all|todos|todas|both|ambos|geral|hm|00\\+)(?:_(?:" + FILLER + "|all))*");
    private static final Pattern CODE =
            Pattern.compile("t|tot|b|tt|all|mf|persons|ensemble|tous|alle|national|nacional|");
    private static final Pattern ALL_OF = Pattern.compile(
            "(?:alle?|alla|tous|toutes|tod[oa]s|tutt[ie]|samtliga|wszystkie|kaikki|any|whole|entire)_.*");

    private TotalWords() {}

    /** Whether the label says that it is the whole, as "Total", "All ages" and "Ambos os sexos" do. */
    public static boolean isTotal(String label) {
        return WHOLE.matcher(Names.fold(label)).matches();
    }

    /** Whether the label starts with a word for a sum, as "Total 2023" and "Subtotal North" do. */
    public static boolean startsWithTotal(String label) {
        return START.matcher(Names.fold(label)).matches();
    }

    /** Whether the label starts like "All natural causes". So does "All other causes", which is no total. */
    public static boolean startsWithAll(String label) {
        return ALL_OF.matcher(Names.fold(label)).matches();
    }

    /** Whether the label is a code for the whole, such as "_T", which never stands for a subtotal. */
    public static boolean isCodeOfTotal(String label) {
        String key = Names.fold(label);
        return !key.isEmpty() && CODE.matcher(key).matches();
    }

    /** Whether the label is blank, or is a word or code that often stands for a total. */
    public static boolean couldBeTotal(String label) {
        String key = Names.fold(label);
        return isTotal(label)
                || startsWithTotal(label)
                || SUBTOTAL.matcher(key).matches()
                || CODE.matcher(key).matches();
    }
}
