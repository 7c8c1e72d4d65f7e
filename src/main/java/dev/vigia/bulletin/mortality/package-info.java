/** The daily mortality bulletin, and the analyses of the commands nowcast, excess and evaluate. */
@NullMarked
package dev.vigia.bulletin.mortality;

import org.jspecify.annotations.NullMarked;
