/** What all kinds of report share: their configuration, their outputs and the wording of their alerts. */
@NullMarked
package dev.vigia.bulletin;

import org.jspecify.annotations.NullMarked;
