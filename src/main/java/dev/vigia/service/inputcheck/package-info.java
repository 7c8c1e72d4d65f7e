/** Compares a run's inputs with the last accepted delivery, and stops those that the rules distrust. */
@NullMarked
package dev.vigia.service.inputcheck;

import org.jspecify.annotations.NullMarked;
