/** Who gets in: passwords, sessions, tokens and roles. */
@NullMarked
package dev.vigia.accounts;

import org.jspecify.annotations.NullMarked;
