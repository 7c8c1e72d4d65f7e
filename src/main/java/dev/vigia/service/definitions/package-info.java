/** The definitions in force, and this machine's settings and environment. */
@NullMarked
package dev.vigia.service.definitions;

import org.jspecify.annotations.NullMarked;
