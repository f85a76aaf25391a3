package org.canopy.web.form;

import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Set;
import org.omnifaces.util.Components;

/** Sends single inputs to the browser again. Sending their whole form would wipe out what the user has typed meanwhile. */
public final class Redraw {
    private Redraw() {}

    public static void inputs(List<Input> inputs) {
        FacesContext faces = FacesContext.getCurrentInstance();
        Components.getCurrentForm()
                .visitTree(
                        VisitContext.createVisitContext(faces, null, Set.of(VisitHint.SKIP_UNRENDERED)),
                        (visit, component) -> {
                            if ("control".equals(component.getId())
                                    && component.getAttributes().get("input") instanceof Input input
                                    && inputs.contains(input)) {
                                faces.getPartialViewContext().getRenderIds().add(component.getClientId());
                            }
                            return VisitResult.ACCEPT;
                        });
    }
}
