package dev.vigia.rules.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two people's changes to one table, together. Where they changed the same cell differently, or one deleted a row that
 * the other changed, the grid follows "mine" and the conflict is listed.
 */
public record Merge(Grid grid, List<Conflict> conflicts) {
    /** A cell or row that both changed.
     *
     * @param column empty when one side deleted the row, whose value is then empty too */
    public record Conflict(String rule, String column, String mine, String theirs) {}

    public static Merge of(Grid base, Grid mine, Grid theirs) {
        if (base.equals(theirs) || mine.equals(theirs)) {
            return new Merge(mine, List.of());
        }
        Map<String, Map<String, String>> old = base.byRule();
        Map<String, Map<String, String>> own = mine.byRule();
        Map<String, Map<String, String>> other = theirs.byRule();
        List<String> headings = interleave(mine.headings(), theirs.headings());
        List<Conflict> conflicts = new ArrayList<>();
        List<Map<String, String>> rows = new ArrayList<>();
        List<String> ownKeys = List.copyOf(own.keySet());
        List<String> otherKeys = List.copyOf(other.keySet());
        for (String key :
                Difference.isReordered(old, own) ? interleave(ownKeys, otherKeys) : interleave(otherKeys, ownKeys)) {
            row(Difference.name(key), old.get(key), own.get(key), other.get(key), headings, conflicts)
                    .ifPresent(rows::add);
        }
        List<String> kept = headings.stream()
                .filter(heading -> !base.headings().contains(heading)
                        || (mine.headings().contains(heading)
                                && theirs.headings().contains(heading))
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(heading, "").isEmpty()))
                .toList();
        return new Merge(
                new Grid(
                        kept,
                        rows.stream()
                                .map(row -> kept.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList())
                                .toList()),
                List.copyOf(conflicts));
    }

    /**
     * Finds a repeated row name that makes a merge unsafe. Rows with the same name are matched by position, which goes
     * wrong if both sides changed them and one side added or deleted one.
     */
    public static Optional<String> unmatchableName(Grid base, Grid mine, Grid theirs) {
        return base.rows().stream()
                .map(base::name)
                .distinct()
                .filter(name -> {
                    List<Map<String, String>> old = rowsNamed(base, name);
                    List<Map<String, String>> own = rowsNamed(mine, name);
                    List<Map<String, String>> other = rowsNamed(theirs, name);
                    return Math.max(old.size(), Math.max(own.size(), other.size())) > 1
                            && !old.equals(own)
                            && !old.equals(other)
                            && (old.size() != own.size() || old.size() != other.size());
                })
                .findFirst();
    }

    private static List<Map<String, String>> rowsNamed(Grid grid, String name) {
        return grid.byRule().entrySet().stream()
                .filter(row -> Difference.name(row.getKey()).equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Optional<Map<String, String>> row(
            String rule,
            @Nullable Map<String, String> old,
            @Nullable Map<String, String> own,
            @Nullable Map<String, String> other,
            List<String> headings,
            List<Conflict> conflicts) {
        if (Objects.equals(old, own) || Objects.equals(own, other)) {
            return Optional.ofNullable(other);
        }
        if (Objects.equals(old, other)) {
            return Optional.ofNullable(own);
        }
        if (own == null || other == null) {
            conflicts.add(new Conflict(rule, "", own == null ? "" : rule, other == null ? "" : rule));
            return Optional.ofNullable(own);
        }
        Map<String, String> merged = new HashMap<>();
        for (String heading : headings) {
            String mine = own.getOrDefault(heading, "");
            String theirs = other.getOrDefault(heading, "");
            String was = old == null ? null : old.getOrDefault(heading, "");
            if (!mine.equals(theirs) && !mine.equals(was) && !theirs.equals(was)) {
                conflicts.add(new Conflict(rule, heading, mine, theirs));
            }
            merged.put(heading, mine.equals(was) ? theirs : mine);
        }
        return Optional.of(merged);
    }

    /** {@code first} in its order, with each item that only {@code second} has after the one that it follows there. */
    private static List<String> interleave(List<String> first, List<String> second) {
        Set<String> known = new HashSet<>(first);
        Map<Optional<String>, List<String>> following = new HashMap<>();
        Optional<String> anchor = Optional.empty();
        for (String item : second) {
            if (known.contains(item)) {
                anchor = Optional.of(item);
            } else {
                following.computeIfAbsent(anchor, unused -> new ArrayList<>()).add(item);
            }
        }
        List<String> joined = new ArrayList<>(following.getOrDefault(Optional.empty(), List.of()));
        for (String item : first) {
            joined.add(item);
            joined.addAll(following.getOrDefault(Optional.of(item), List.of()));
        }
        return joined;
    }
}
