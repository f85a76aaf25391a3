package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.access.Right;
import org.canopy.dto.query.Sort;
import org.canopy.web.frame.Address;

/**
 * What a table's file declares for one use.
 *
 * @param sort the order until the user chooses one
 */
public record Layout(List<Column> columns, List<RowAction> actions, List<Sort> sort) implements Serializable {
    static final Layout UNDECLARED = new Layout(List.of(), List.of(), List.of());

    /**
     * A link from each row to a page at that row's site or bus.
     *
     * @param title a key of the phrasebook
     * @param icon one of PrimeIcons
     */
    public record RowAction(String title, String icon, String page, Right right) implements Serializable {
        public Address addressFor(Row row) {
            return Address.of("/" + page, row.place());
        }
    }
}
