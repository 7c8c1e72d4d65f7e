/** What every connection to another server needs: secrets, trusted certificates and the manners of HTTP. */
@NullMarked
package dev.vigia.net;

import org.jspecify.annotations.NullMarked;
