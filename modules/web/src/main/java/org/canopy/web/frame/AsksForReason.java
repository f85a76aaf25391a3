package org.canopy.web.frame;

import java.io.Serializable;
import org.canopy.dto.access.WorkContext;

/** A page, dialog or form with a {@code c:reason}. */
public abstract class AsksForReason implements Serializable {
    private String reason = "";

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    /** For a page that stays open after a save. Its next change has a reason of its own. */
    public void forgetReason() {
        reason = "";
    }

    public WorkContext withReason(WorkContext context) {
        return context.because(reason.strip());
    }
}
