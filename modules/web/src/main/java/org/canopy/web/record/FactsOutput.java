package org.canopy.web.record;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.canopy.web.cell.CellWriter;
import org.canopy.web.frame.Html;

/** Shows a record's values, each under its title. */
@FacesComponent("canopy.Facts")
public class FactsOutput extends UIOutput {
    public FactsOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        Html html = new Html(faces, this);
        Locale locale = faces.getViewRoot().getLocale();
        html.start("dl", "class", "facts");
        for (Object each : (List<?>) getValue()) {
            RecordPage.Fact fact = (RecordPage.Fact) each;
            html.start("div", "class", fact.wide() ? "wide" : "");
            html.element("dt", fact.title().in(locale));
            html.text(" ");
            html.start("dd");
            new CellWriter(html, locale, true).write(fact.value());
            html.end("dd");
            html.end("div");
            html.text(" ");
        }
        html.end("dl");
    }
}
