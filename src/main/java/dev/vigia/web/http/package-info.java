/** What every route needs: the request, who sent it, and what that account may see. */
@NullMarked
package dev.vigia.web.http;

import org.jspecify.annotations.NullMarked;
