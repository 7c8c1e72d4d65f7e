/** Words, tables and charts, and the PDF that holds them. */
@NullMarked
package dev.vigia.report;

import org.jspecify.annotations.NullMarked;
