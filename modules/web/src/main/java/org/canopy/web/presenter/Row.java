package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.Map;
import org.canopy.dto.access.Place;
import org.canopy.web.cell.Cell;

/**
 * One line of a list, ready to be shown.
 *
 * @param id of the record; in a computed list, the line's number
 * @param caption the label as references show it
 * @param cells by the paths of the columns
 */
public record Row(long id, int version, String label, String caption, Place place, Map<String, Cell> cells)
        implements Serializable {

    Row atVersion(int version) {
        return new Row(id, version, label, caption, place, cells);
    }
}
