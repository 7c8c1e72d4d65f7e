/** Words, tables and charts, and the PDF that holds them. */
@NullMarked
package dev.vigia.render;

import org.jspecify.annotations.NullMarked;
