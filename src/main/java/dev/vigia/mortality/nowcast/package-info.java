/**
 * Estimates the final count of each recent day, for which some reports have not arrived yet.
 *
 * <p>A constant that is called "tuned" here has no published source. It was chosen with the three scored data sets of
 * docs/mortality.md and with simulated epidemics in view, so those scores are not from unseen data.
 */
@NullMarked
@PublicApi
package dev.vigia.mortality.nowcast;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
