/** The commands that analyse a file and need no report. */
@NullMarked
package dev.vigia.cli.analysis;

import org.jspecify.annotations.NullMarked;
