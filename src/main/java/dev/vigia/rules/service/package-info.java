/** The rules of the service: who receives a report, and what to do when its input is late. */
@NullMarked
package dev.vigia.rules.service;

import org.jspecify.annotations.NullMarked;
