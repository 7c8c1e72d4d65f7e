/** The console in the browser, the JSON API, and the routes that monitoring reads. */
@NullMarked
package dev.vigia.web;

import org.jspecify.annotations.NullMarked;
