/** Regulated fuel prices: their build-up and the ledger between State and importer. Pure; all money is exact decimal. */
@NullMarked
@PublicApi
package dev.vigia.prices;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
