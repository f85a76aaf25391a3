package org.canopy.web.presenter;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import org.canopy.web.frame.Html;
import org.primefaces.component.datatable.DataTable;
import org.primefaces.component.datatable.DataTableRenderer;

/** Leaves the rows to PrimeFaces only while one is edited. Its components for each cell take half of a page's time. */
public class RowsRenderer extends DataTableRenderer {
    @Override
    public void encodeEnd(FacesContext faces, UIComponent component) throws IOException {
        super.encodeEnd(faces, component);
        if (((DataTable) component).getValue() instanceof RowModel model) {
            model.forgetCells();
        }
    }

    @Override
    protected void encodeRows(FacesContext faces, DataTable table, int first, int last, int firstColumn, int lastColumn)
            throws IOException {
        if (table.getValue() instanceof RowModel model
                && model.presenter().editor().form() == null) {
            new ShownRows(new Html(faces, table), faces.getViewRoot().getLocale(), model.presenter()).writeFrom(first);
        } else {
            super.encodeRows(faces, table, first, last, firstColumn, lastColumn);
        }
    }
}
