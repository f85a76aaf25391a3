package org.canopy.web.frame;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import java.util.Iterator;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.managers.setup.Incidents;
import org.omnifaces.util.Exceptions;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** When an action on a page fails, loads the page again and says why. Otherwise a click would just do nothing. */
public class Recovery extends ExceptionHandlerWrapper {
    public static class Factory extends ExceptionHandlerFactory {
        public Factory(ExceptionHandlerFactory wrapped) {
            super(wrapped);
        }

        @Override
        public ExceptionHandler getExceptionHandler() {
            return new Recovery(getWrapped().getExceptionHandler());
        }
    }

    Recovery(ExceptionHandler wrapped) {
        super(wrapped);
    }

    @Override
    public void handle() {
        FacesContext faces = FacesContext.getCurrentInstance();
        Iterator<ExceptionQueuedEvent> failures =
                getUnhandledExceptionQueuedEvents().iterator();
        if (failures.hasNext()
                && faces.isPostback()
                && !faces.getExternalContext().isResponseCommitted()) {
            CDI.current()
                    .select(Notices.class)
                    .get()
                    .warn(explain(failures.next().getContext().getException()));
            failures.remove();
            faces.getExternalContext().responseReset();
            // Past the writer of Faces, which would first close what it had begun.
            Servlets.facesRedirect(
                    Faces.getRequest(),
                    Faces.getResponse(),
                    Browser.addressShown(Faces.getRequest()).toString());
            faces.responseComplete();
        }
        super.handle();
    }

    private static Phrase explain(Throwable failure) {
        if (Exceptions.is(failure, ViewExpiredException.class)) {
            return Phrase.of("frame.pageExpired");
        }
        RefusalException refusal = Exceptions.extract(failure, RefusalException.class);
        if (refusal != null) {
            return refusal.summary();
        }
        return Incidents.isOutage(failure)
                ? Phrase.of("refusal.outage")
                : Phrase.of("frame.failed", Incidents.report(failure));
    }
}
