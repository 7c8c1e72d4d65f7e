package dev.vigia.input.prices;

import dev.vigia.input.Reading;

/** What a file holds, and how the file was understood. */
public record WithReading<T>(T value, Reading reading) {}
