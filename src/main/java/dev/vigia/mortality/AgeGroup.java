package dev.vigia.mortality;

import dev.vigia.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Ages in completed years, both ends included. An open group, such as 85+, ends at {@link #OLDEST}. */
public record AgeGroup(int youngest, int oldest) {
    /** The age, in years, at which an open group ends. */
    public static final int OLDEST = 125;

    private static final Pattern UNIT = Pattern.compile("anos?|years?|yrs?|aged?|^de|^y|_");
    private static final Pattern BETWEEN = Pattern.compile("(\\d{1,3})(?:-|a|t|to|aos|bis)(\\d{1,3})");
    private static final Pattern FROM =
            Pattern.compile("(?:>|ge)?(\\d{1,3})(?:\\+|p|plus|emais|oumais|andover|ormore)");
    private static final Pattern UNDER = Pattern.compile("(?:<|lt|under|menosde)(\\d{1,3})");

    /** Reads a label such as "65-74", "65a74anos", "65to74", "85+", "65P" or "&lt;1". Any other text gives no group. */
    public static Optional<AgeGroup> parse(String text) {
        String folded = Names.fold(text).replaceAll("(?<=\\d)_(?=\\d)", "-");
        if (folded.equals("1ano")) {
            // Portugal's open data lost the "<" of "<1 ano" in its column names.
            return Optional.of(new AgeGroup(0, 0));
        }
        String bare = UNIT.matcher(folded).replaceAll("");
        Matcher between = BETWEEN.matcher(bare);
        if (between.matches()) {
            return Optional.of(new AgeGroup(Integer.parseInt(between.group(1)), Integer.parseInt(between.group(2))));
        }
        Matcher from = FROM.matcher(bare);
        if (from.matches()) {
            return Optional.of(new AgeGroup(Integer.parseInt(from.group(1)), OLDEST));
        }
        Matcher under = UNDER.matcher(bare);
        return under.matches() ? Optional.of(new AgeGroup(0, Integer.parseInt(under.group(1)) - 1)) : Optional.empty();
    }

    /** Returns the groups that start at the given ascending ages: 0, 15, 65 gives 0-14, 15-64 and 65+. */
    public static List<AgeGroup> startingAt(List<Integer> ages) {
        return IntStream.range(0, ages.size())
                .mapToObj(i -> new AgeGroup(ages.get(i), i + 1 < ages.size() ? ages.get(i + 1) - 1 : OLDEST))
                .toList();
    }

    public boolean contains(int age) {
        return age >= youngest && age <= oldest;
    }

    /** Returns a label such as "15-44", "85+" or "&lt;1". */
    public String label() {
        if (oldest == OLDEST) {
            return youngest + "+";
        }
        return oldest == 0 ? "<1" : youngest + "-" + oldest;
    }
}
