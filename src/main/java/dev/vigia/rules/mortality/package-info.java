/** The facts that the mortality rules see, and the order in which those rules are asked. */
@NullMarked
package dev.vigia.rules.mortality;

import org.jspecify.annotations.NullMarked;
