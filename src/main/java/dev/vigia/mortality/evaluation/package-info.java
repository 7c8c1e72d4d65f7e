/** Scores past nowcasts against what was finally reported. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.mortality.evaluation;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
