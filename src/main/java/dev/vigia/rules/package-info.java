/** Decision tables that staff edit, compiled to Drools rules, and the explanation of each firing. */
@NullMarked
package dev.vigia.rules;

import org.jspecify.annotations.NullMarked;
