/** Makes one run from one version of the definitions, and makes it again from the archive. */
@NullMarked
package dev.vigia.service.run;

import org.jspecify.annotations.NullMarked;
