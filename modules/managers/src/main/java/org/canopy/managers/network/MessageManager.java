package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.canopy.can.check.Rule;
import org.canopy.dao.network.NetworkController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MessageDto;
import org.canopy.managers.generic.Faults;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MessageManager extends NetworkPartManager<MessageDto> {
    @Inject
    NetworkController networks;

    @Override
    protected MessageDto save(WorkContext context, @Nullable MessageDto before, MessageDto after) {
        Errors old = before == null ? Errors.NONE : errorsOf(context, before);
        MessageDto saved = super.save(context, before, after);
        new Faults()
                .addAll(errorsOf(context, saved).beyond(old, rule -> rule == Rule.ID_TOO_LARGE ? "canId" : "length"))
                .requireNone();
        return saved;
    }

    private Errors errorsOf(WorkContext context, MessageDto message) {
        return Errors.in(networks.loadMessage(message.id(), context.languages()));
    }
}
