/** Regulated fuel prices: their build-up and the ledger between State and importer. Pure; all money is exact decimal. */
@NullMarked
package dev.vigia.prices;

import org.jspecify.annotations.NullMarked;
