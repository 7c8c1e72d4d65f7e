/** Reads CSV and Excel files as people save them, into typed tables. */
@NullMarked
package dev.vigia.input;

import org.jspecify.annotations.NullMarked;
