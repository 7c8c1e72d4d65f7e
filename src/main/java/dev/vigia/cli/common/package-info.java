/** What commands share: options, the reading of their values, logging and exit codes. */
@NullMarked
package dev.vigia.cli.common;

import org.jspecify.annotations.NullMarked;
