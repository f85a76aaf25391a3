package org.canopy.web.presenter;

import java.util.List;
import java.util.Map;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Sort;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** Lets a PrimeFaces table page and sort a presenter. */
final class RowModel extends LazyDataModel<Row> {
    private final DataPresenter presenter;

    RowModel(DataPresenter presenter) {
        this.presenter = presenter;
    }

    DataPresenter presenter() {
        return presenter;
    }

    /** The session keeps the rows for their commands. Their cells are read anew whenever they are drawn. */
    void forgetCells() {
        setWrappedData(presenter.forgetCells());
    }

    /** Loading a page counts as well, and one count is enough. */
    @Override
    public int count(Map<String, FilterMeta> filters) {
        return 0;
    }

    @Override
    public List<Row> load(int first, int rows, Map<String, SortMeta> sorts, Map<String, FilterMeta> filters) {
        Page<Row> page = presenter.load(sorts.values().stream()
                .sorted()
                .map(sort -> new Sort(sort.getField(), sort.getOrder().isDescending()))
                .toList());
        setRowCount((int) page.total());
        return page.items();
    }

    @Override
    public String getRowKey(Row row) {
        return Long.toString(row.id());
    }
}
