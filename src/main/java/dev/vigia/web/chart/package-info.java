/** The console's charts. */
@NullMarked
package dev.vigia.web.chart;

import org.jspecify.annotations.NullMarked;
