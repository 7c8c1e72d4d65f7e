/** Scores past nowcasts against what was finally reported. Pure: no files and no clock. */
@NullMarked
package dev.vigia.mortality.evaluation;

import org.jspecify.annotations.NullMarked;
