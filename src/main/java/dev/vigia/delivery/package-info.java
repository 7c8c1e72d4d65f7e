/** Who is told what, and how it reaches them: mail, a folder or a webhook, through the outbox. */
@NullMarked
package dev.vigia.delivery;

import org.jspecify.annotations.NullMarked;
