/** The commands with which an operator runs the service and looks after it. */
@NullMarked
package dev.vigia.cli.operate;

import org.jspecify.annotations.NullMarked;
