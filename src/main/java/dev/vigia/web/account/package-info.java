/** The pages for signing in and for managing accounts. */
@NullMarked
package dev.vigia.web.account;

import org.jspecify.annotations.NullMarked;
