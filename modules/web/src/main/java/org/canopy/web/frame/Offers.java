package org.canopy.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.SessionScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.error.ReviewRequiredException;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.PrimeFaces;

/** After a protected bus has refused an edit, the next thing that the user sees offers to carry it into a change request. */
@Named
@SessionScoped
public class Offers implements Serializable {

    @ApplicationScoped
    static class Listener {

        void offer(@Observes ReviewRequiredException refusal) {
            if (Faces.hasContext()) {
                make(refusal);
            }
        }
    }

    private @Nullable Address waiting;

    /** For a refusal that was made outside the page's request. */
    public static void make(ReviewRequiredException refusal) {
        refusal.edit().ifPresent(edit -> {
            CDI.current()
                    .select(Offers.class)
                    .get()
                    .keep(Address.of("/change-requests/new")
                            .with(Address.BUS, refusal.busId())
                            .with("edit", edit));
            PrimeFaces.current().ajax().update("offer");
        });
    }

    public synchronized boolean isWaiting() {
        return waiting != null;
    }

    /** The page that takes the edit. It is offered once. */
    public synchronized @Nullable Address take() {
        Address taken = waiting;
        waiting = null;
        return taken;
    }

    synchronized void keep(Address page) {
        waiting = page;
    }
}
