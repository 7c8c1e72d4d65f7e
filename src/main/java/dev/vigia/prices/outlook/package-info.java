/** Looks ahead from a ledger: next month's price, the futures of its drivers, and how well that did in the past. Pure. */
@NullMarked
@PublicApi
package dev.vigia.prices.outlook;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
