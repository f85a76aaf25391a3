package org.canopy.web.frame;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;

/** Shows the {@link Menu}'s sections. Every page has its sixty links, which nested repeats would take long to write. */
@FacesComponent("canopy.Menu")
public class MenuOutput extends UIOutput {
    public MenuOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        Html html = new Html(faces, this);
        for (Menu.Section section : ((Menu) getValue()).sections()) {
            if (section.folds()) {
                html.start("details", "name", "menu", "data-current", Boolean.toString(section.open()));
            }
            html.element(section.folds() ? "summary" : "p", section.title());
            html.start("ul");
            for (Menu.Entry entry : section.entries()) {
                html.start("li");
                html.element(
                        "a",
                        entry.text(),
                        "href",
                        entry.address().toString(),
                        "aria-current",
                        Boolean.toString(entry.current()));
                html.end("li");
            }
            html.end("ul");
            if (section.folds()) {
                html.end("details");
            }
        }
    }
}
