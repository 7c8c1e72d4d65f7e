/** Fetches the data that the operator has named, over HTTP or SQL, into files that reports read like any other. */
@NullMarked
package dev.vigia.sources;

import org.jspecify.annotations.NullMarked;
