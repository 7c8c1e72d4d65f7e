/** Seeded simulated data, for the demo, tests and benchmarks. */
@NullMarked
package dev.vigia.simulation;

import org.jspecify.annotations.NullMarked;
