package org.canopy.web.cell;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import org.canopy.web.frame.Html;

/** Shows a {@link Cell}. A table has hundreds, so this is one component instead of a fragment for each kind. */
@FacesComponent("canopy.Cell")
public class CellOutput extends UIOutput {
    public CellOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        if (isRendered() && getValue() instanceof Cell cell) {
            boolean folding = !"true".equals(getAttributes().get("unfolded"));
            new CellWriter(new Html(faces, this), faces.getViewRoot().getLocale(), folding).write(cell);
        }
    }
}
