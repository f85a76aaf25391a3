package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.Map;
import org.canopy.dto.access.Place;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;

/**
 * One line of a list, ready to be shown.
 *
 * @param id of the record; in a computed list, the line's number
 * @param caption the label as references show it
 * @param cells by the paths of the columns
 * @param open false for a record that is somebody else's own
 * @param group what it is listed under, if the list has groups
 */
public record Row(
        long id,
        int version,
        String label,
        String caption,
        Place place,
        Map<String, Cell> cells,
        @Nullable Address restoration,
        boolean open,
        @Nullable Cell group)
        implements Serializable {

    public Row(long id, int version, String label, String caption, Place place, Map<String, Cell> cells) {
        this(id, version, label, caption, place, cells, null, true, null);
    }

    Row atVersion(int version) {
        return new Row(id, version, label, caption, place, cells);
    }

    Row withoutCells() {
        return new Row(id, version, label, caption, place, Map.of(), null, open, null);
    }
}
