/** Vigia turns the files an organisation receives into bulletins: read, analyse, decide, render, publish. */
@NullMarked
package dev.vigia;

import org.jspecify.annotations.NullMarked;
