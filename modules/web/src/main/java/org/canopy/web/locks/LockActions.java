package org.canopy.web.locks;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.locks.LockManager;
import org.canopy.managers.locks.OneEditorManager;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

@Named
@RequestScoped
public class LockActions extends AsksForReason {

    @Inject
    Work work;

    @Inject
    LockManager locks;

    @Inject
    OneEditorManager oneEditor;

    @Inject
    Managers managers;

    public void checkOut() {
        locks.checkOut(withReason(work.context()), work.requireBus().id());
        Browser.reload();
    }

    /** The request names the lock, because another may have taken its place on the page. */
    public void lift() {
        locks.lift(
                withReason(work.context()),
                Notation.wholeNumber(requireNonNullElse(Faces.getRequestParameter("lock"), ""))
                        .orElse(0L));
        Browser.reload();
    }

    public boolean isCatalog(RecordType<? extends Dto> type) {
        return managers.of(type).policy().equals(Policy.CATALOG);
    }

    public boolean hasOneEditor(RecordType<? extends Dto> type) {
        return isCatalog(type) && oneEditor.marked(work.context()).contains(type.name());
    }

    public void mark(RecordType<? extends Dto> catalog, boolean marked) {
        oneEditor.mark(work.context(), catalog.name(), marked);
        Browser.reload();
    }
}
