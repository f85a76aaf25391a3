package org.canopy.web.frame;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.List;

/** Shows {@link Link}s, each in an element that the attribute {@code item} names, if any. A site may have hundreds of buses. */
@FacesComponent("canopy.Links")
public class LinksOutput extends UIOutput {
    public LinksOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        Html html = new Html(faces, this);
        String item = (String) getAttributes().get("item");
        for (Object each : (List<?>) getValue()) {
            Link link = (Link) each;
            if (item != null) {
                html.start(item);
            }
            html.element("a", link.text(), "href", link.address().toString());
            if (item != null) {
                html.end(item);
            }
        }
    }
}
