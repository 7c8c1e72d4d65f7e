/** Takes a finished run to its readers: sign-off, alerts, sending and corrections. */
@NullMarked
package dev.vigia.service.release;

import org.jspecify.annotations.NullMarked;
