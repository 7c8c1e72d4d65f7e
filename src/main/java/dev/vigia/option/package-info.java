/** The declaration of an option, from which come its flag, its key, its field in a form and its row in the manual. */
@NullMarked
package dev.vigia.option;

import org.jspecify.annotations.NullMarked;
