/** The ministry's brief and the company's statement on fuel prices, and the commands prices and simulate. */
@NullMarked
package dev.vigia.bulletin.prices;

import org.jspecify.annotations.NullMarked;
