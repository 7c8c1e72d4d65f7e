package dev.vigia.web;

import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.Proposal;
import dev.vigia.rules.Phrase;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Difference;
import dev.vigia.rules.review.Sentences;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a draft does to one rule.
 *
 * @param before the rule as a sentence; empty if it is new
 * @param after the same once changed; empty if it is removed or has an error
 */
public record RuleChange(
        Difference.Kind kind, String rule, Optional<Phrase> before, Optional<Phrase> after, List<Difference> cells) {
    static List<RuleChange> of(Proposal proposal) {
        Map<String, Phrase> old = sentences(proposal.kind(), CheckedGrid.of(proposal.kind(), proposal.current(), Set.of()));
        Map<String, Phrase> now = sentences(proposal.kind(), proposal.checked());
        return proposal.differences().stream()
                .collect(Collectors.groupingBy(
                        difference -> List.of(difference.kind(), difference.rule()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(cells -> {
                    Difference first = cells.get(0);
                    return new RuleChange(
                            first.kind(),
                            first.rule(),
                            Optional.ofNullable(old.get(first.rule())),
                            Optional.ofNullable(now.get(first.rule())),
                            cells);
                })
                .toList();
    }

    /** By name; none for a name that several rows share. */
    private static Map<String, Phrase> sentences(TableKind kind, CheckedGrid checked) {
        return checked.rules().values().stream().collect(Collectors.groupingBy(RuleRow::name)).values().stream()
                .filter(rows -> rows.size() == 1)
                .collect(Collectors.toMap(rows -> rows.get(0).name(), rows -> Sentences.of(kind, rows.get(0))));
    }
}
