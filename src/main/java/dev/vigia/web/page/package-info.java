/** Lets a request through or bars it, and fills the console's templates in the reader's language. */
@NullMarked
package dev.vigia.web.page;

import org.jspecify.annotations.NullMarked;
