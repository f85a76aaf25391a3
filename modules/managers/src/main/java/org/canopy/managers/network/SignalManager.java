package org.canopy.managers.network;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.Positions;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.rules.SignalTypes;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;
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

    /** Puts signals into a message of their bus, as one revision. Each keeps its bits if they are free, and else gets the first that are. */
    public void place(WorkContext context, Map<Long, Integer> versions, long messageId, boolean asCopies) {
        BulkManager.requireWithinLimit(versions.size());
        Write write = writer().begin(context);
        MessageDto target = edits().take(write, messages.type(), messageId, policy().change());
        List<SignalDto> signals = write.changes().all(type(), Filter.in("id", versions.keySet())).stream()
                .filter(signal -> signal.busId() == target.busId())
                .toList();
        if (signals.size() < versions.size()) {
            throw new NotFoundException(Phrase.of("bulk.gone"));
        }
        signals.forEach(
                signal -> edits().requireVersion(write, type(), signal, requireNonNull(versions.get(signal.id()))));
        SignalMoves.put(write.changes(), signals, target, asCopies);
        write.commit(violations -> {
            throw new InvalidException(
                    Phrase.of("signal.notPlaced", target.name()),
                    Refusal.naming(violations, write.captions()).stream()
                            .map(cause -> Problem.atLine(0, cause))
                            .toList());
        });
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
        if (before != null && !Objects.equals(values.get("messageId"), before.messageId())) {
            // Signal groups belong to the message.
            return completed
                    .with("occurrence", 0)
                    .with("position", Positions.LAST)
                    .with("groups", List.of());
        }
        return hasNewName(before, values) ? completed.with("occurrence", 0) : completed;
    }
}
