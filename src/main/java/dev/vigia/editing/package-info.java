/** The way of a change of rules: draft, check, trial, approval, history. */
@NullMarked
package dev.vigia.editing;

import org.jspecify.annotations.NullMarked;
