/** Small changes to YAML and CSV text that leave its comments and layout as their author wrote them. */
@NullMarked
package dev.vigia.editing.text;

import org.jspecify.annotations.NullMarked;
