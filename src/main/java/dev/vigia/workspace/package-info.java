/** A folder of configuration, rules and templates, with the bundled defaults behind it. */
@NullMarked
package dev.vigia.workspace;

import org.jspecify.annotations.NullMarked;
