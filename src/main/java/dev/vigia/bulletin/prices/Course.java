package dev.vigia.bulletin.prices;

import dev.vigia.prices.outlook.NextPrice;
import dev.vigia.prices.policy.Policy;
import java.util.List;
import java.util.Optional;

/**
 * What follows from one policy: the prices of the next review, and the balance after it.
 *
 * @param outlook empty without volumes, or if the past is too short to simulate
 * @param differentials the expected differential, by product in the order of {@code prices} and by month; none if the past
 *     is too short
 */
public record Course(Policy policy, List<NextPrice> prices, Optional<Outlook> outlook, List<double[]> differentials) {}
