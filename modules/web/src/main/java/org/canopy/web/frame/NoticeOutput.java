package org.canopy.web.frame;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;

/** Shows each of the {@link Notices} once. */
@FacesComponent("canopy.Notices")
public class NoticeOutput extends UIOutput {
    public NoticeOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        Html html = new Html(faces, this);
        for (Notices.Notice notice : CDI.current().select(Notices.class).get().take()) {
            html.element(
                    "p",
                    notice.text().in(faces.getViewRoot().getLocale()),
                    "class",
                    notice.good() ? "note good" : "note warning");
        }
    }
}
