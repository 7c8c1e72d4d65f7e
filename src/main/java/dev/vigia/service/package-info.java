/** The unattended service: it keeps the configuration in force, makes each due run, archives it and sends it. */
@NullMarked
package dev.vigia.service;

import org.jspecify.annotations.NullMarked;
