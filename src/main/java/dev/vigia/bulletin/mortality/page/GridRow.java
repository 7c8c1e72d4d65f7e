package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.mortality.publish.Figure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the region by age grid. A cell that the data do not have is null. */
public record GridRow(String label, List<@Nullable Figure> cells, Figure whole) {}
