package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.canopy.managers.rules.SignalTypes;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SignalManager extends NetworkPartManager<SignalDto> {

    @Inject
    MessageManager messages;

    @Inject
    SignalTypeManager types;

    @Inject
    Controllers stored;

    @Override
    public Set<String> proposing() {
        return Set.of("signalTypeId", "messageId", "byteOrder");
    }

    /** A renamed multiplexor takes the signals along that it selects. */
    @Override
    public Set<String> consequential() {
        return Set.of("name");
    }

    @Override
    public Proposal propose(WorkContext context, @Nullable Long id, Values values) {
        if (!(values.get("signalTypeId") instanceof Long typeId)
                || types.find(context, typeId).isEmpty()) {
            return Proposal.NONE;
        }
        boolean inMessage = values.get("messageId") instanceof Long messageId
                && messages.find(context, messageId).isPresent();
        return proposalIn(
                stored, id == null ? null : get(context, id), inMessage ? values : values.with("messageId", null));
    }

    @Override
    public Proposal proposalIn(Records records, @Nullable SignalDto before, Values values) {
        return SignalTypes.propose(records, before, values);
    }

    @Override
    public Values complete(WorkContext context, @Nullable SignalDto before, Values values) {
        Values completed = super.complete(context, before, values);
        return hasNewName(before, values) ? completed.with("occurrence", 0) : completed;
    }
}
