package dev.vigia.bulletin.mortality.publish;

import dev.vigia.mortality.Stratum;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names strata in CSV output. */
public final class StratumNames {
    private StratumNames() {}

    /** As the input has them; two that would read the same, such as two kinds of "unknown", gain their dimension. */
    public static Function<Stratum, String> of(Collection<Stratum> strata) {
        Map<String, Long> uses = strata.stream().collect(Collectors.groupingBy(Stratum::name, Collectors.counting()));
        return stratum -> stratum.isTotal() || uses.getOrDefault(stratum.name(), 0L) <= 1
                ? stratum.name()
                : stratum.dimension() + ": " + stratum.name();
    }
}
