package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.query.Sort;

/**
 * What a table's page declares.
 *
 * @param sort the order until the user chooses one
 */
public record Layout(List<Column> columns, List<Sort> sort) implements Serializable {
    static final Layout UNDECLARED = new Layout(List.of(), List.of());
}
