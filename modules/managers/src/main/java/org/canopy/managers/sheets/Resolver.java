package org.canopy.managers.sheets;

import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Field;
import org.canopy.formats.csv.Cell;

/** Finds the records that a cell refers to. */
public interface Resolver {
    /**
     * In the cell's order.
     *
     * @param place of the record that refers
     * @param stored what it refers to now, which decides between namesakes
     * @throws FormatException if one is missing or ambiguous
     */
    List<Long> idsIn(Field reference, Cell cell, Place place, List<Long> stored);
}
