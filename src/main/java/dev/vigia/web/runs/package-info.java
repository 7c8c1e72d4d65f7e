/** The pages of reports and their runs, uploads and deliveries. */
@NullMarked
package dev.vigia.web.runs;

import org.jspecify.annotations.NullMarked;
