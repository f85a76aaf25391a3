package org.canopy.web.network;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.managers.network.MessageManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;

@Named
@RequestScoped
public class SchemeActions extends AsksForReason {

    @Inject
    Work work;

    @Inject
    IdentifierSlotManager slots;

    @Inject
    MessageManager messages;

    @Inject
    Notices notices;

    public void addCanOpen() {
        try {
            slots.addCanOpenPreset(withReason(work.context()), work.requireBus().id());
            notices.done(Phrase.of("form.saved"));
        } catch (RefusalException e) {
            e.causes().forEach(notices::warn);
        }
        Browser.reload();
    }

    public void fillSlots() {
        try {
            int added = messages.fillSlots(
                            withReason(work.context()), work.requireBus().id())
                    .size();
            if (added > 0) {
                notices.done(Phrase.of("scheme.filled", added));
            } else {
                notices.warn(Phrase.of("scheme.notFilled"));
            }
        } catch (RefusalException e) {
            e.causes().forEach(notices::warn);
        }
        Browser.goTo(Address.of("/findings", work.place()));
    }
}
