package org.canopy.web.frame;

import org.canopy.can.text.Phrase;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Notation;

/** An address is in the draft of a change request that has ended. */
public final class DraftGone extends RuntimeException {

    private final ChangeRequestDto request;

    DraftGone(ChangeRequestDto request) {
        super(null, null, false, false);
        this.request = request;
    }

    public Phrase explanation() {
        return Phrase.of("requests.draftGone", request.number(), Notation.title(request.state()));
    }

    public Address page() {
        return Address.of("/change-requests/" + request.id());
    }
}
