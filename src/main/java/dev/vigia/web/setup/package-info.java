/** The pages on which reports, recipients and the organisation are set up. */
@NullMarked
package dev.vigia.web.setup;

import org.jspecify.annotations.NullMarked;
