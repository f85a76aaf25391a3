package org.canopy.dto.grid;

import java.io.Serializable;
import java.util.List;

/** Records as the cells of a grid. */
public record GridContent(List<GridColumn> columns, List<Line> lines, long total) implements Serializable {
    /**
     * One record.
     *
     * @param cells in the order of the columns
     * @param gone whether it has been deleted
     */
    public record Line(long id, int version, List<String> cells, boolean gone) implements Serializable {}
}
