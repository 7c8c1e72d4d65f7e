/** Renders a mortality run: what its template shows, and the files beside the PDF. */
@NullMarked
package dev.vigia.bulletin.mortality.page;

import org.jspecify.annotations.NullMarked;
