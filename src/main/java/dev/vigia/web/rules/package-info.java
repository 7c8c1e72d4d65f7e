/** The pages on which rules are read, drafted and reviewed. */
@NullMarked
package dev.vigia.web.rules;

import org.jspecify.annotations.NullMarked;
