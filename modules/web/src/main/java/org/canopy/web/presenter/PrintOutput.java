package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.web.cell.CellWriter;
import org.canopy.web.frame.Html;

/** Writes all matching rows of a presenter as a plain table, without ever holding them all. */
@FacesComponent("canopy.Print")
public class PrintOutput extends UIOutput {
    public PrintOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        DataPresenter presenter = (DataPresenter) getValue();
        List<Column> columns = presenter.columns().shown();
        Locale locale = faces.getViewRoot().getLocale();
        Html html = new Html(faces, this);
        html.start("table");
        html.element(
                "caption",
                Phrase.of("list.printCaption", presenter.type().title(), presenter.count())
                        .in(locale));
        html.start("thead");
        html.start("tr");
        for (Column column : columns) {
            html.element("th", column.title().in(locale), "class", column.style());
        }
        html.end("tr");
        html.end("thead");
        for (Iterator<Row> rows = presenter.allRows(columns).iterator(); rows.hasNext(); ) {
            Row row = rows.next();
            html.start("tr");
            for (Column column : columns) {
                html.start("td", "class", column.style());
                new CellWriter(html, locale, false)
                        .write(requireNonNull(row.cells().get(column.path())));
                html.end("td");
            }
            html.end("tr");
        }
        html.end("table");
    }
}
