/** Works out how to bring a workspace's rules, cases and templates up to this release. Nothing here writes a file. */
@NullMarked
package dev.vigia.service.upgrade;

import org.jspecify.annotations.NullMarked;
