/** The forecast bulletin and the exploratory report, which are also the commands forecast and describe. */
@NullMarked
package dev.vigia.bulletin.forecast;

import org.jspecify.annotations.NullMarked;
