/** The rules of the service: what to do about a late or changed input, and who receives a report when. */
@NullMarked
package dev.vigia.rules.service;

import org.jspecify.annotations.NullMarked;
