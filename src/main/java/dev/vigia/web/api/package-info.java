/** The JSON API and its OpenAPI description. */
@NullMarked
package dev.vigia.web.api;

import org.jspecify.annotations.NullMarked;
