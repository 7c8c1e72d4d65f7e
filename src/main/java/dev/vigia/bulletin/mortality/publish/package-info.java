/** The figures as they may be published, and their words, charts, tables and map. */
@NullMarked
package dev.vigia.bulletin.mortality.publish;

import org.jspecify.annotations.NullMarked;
