/** What a workspace's rules would do: their problems, the effect of a change, and why one fired or did not. */
@NullMarked
package dev.vigia.bulletin.review;

import org.jspecify.annotations.NullMarked;
