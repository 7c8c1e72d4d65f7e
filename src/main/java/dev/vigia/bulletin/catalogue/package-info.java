/** The kinds of report, and the reports that a workspace configures. */
@NullMarked
package dev.vigia.bulletin.catalogue;

import org.jspecify.annotations.NullMarked;
