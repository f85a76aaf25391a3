package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.check.Rule;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.network.NetworkController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Faults;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SignalManager extends NetworkPartManager<SignalDto> {
    /** These cause no error, so changing them needs no look at the rest of the message. */
    private static final Set<String> DESCRIPTIVE =
            Set.of("description", "unit", "factor", "offset", "receiverIds", "valueLabels");

    @Inject
    MessageManager messages;

    @Inject
    Controller<SignalTypeDto> types;

    @Inject
    TypeDefinitions definitions;

    @Inject
    NetworkController networks;

    @Override
    public Set<String> proposing() {
        return Set.of("signalTypeId", "messageId", "byteOrder");
    }

    /** A signal that gets a type takes its definition. A new one is also offered the first free bits. */
    @Override
    public Proposal propose(WorkContext context, @Nullable Long id, Values values) {
        if (!(values.get("signalTypeId") instanceof Long typeId)
                || (id != null && typeId.equals(get(context, id).signalTypeId()))) {
            return Proposal.NONE;
        }
        Optional<SignalTypeDto> type = types.first(Filter.equal("id", typeId).and(reach(context)));
        if (type.isEmpty()) {
            return Proposal.NONE;
        }
        Values definition = definitions.of(type.get());
        if (id != null
                || !(values.get("messageId") instanceof Long messageId)
                || messages.find(context, messageId).isEmpty()) {
            return new Proposal(definition, List.of());
        }
        Message message = networks.loadMessage(messageId, context.languages()).message();
        ByteOrder order = values.get("byteOrder") instanceof ByteOrder chosen ? chosen : ByteOrder.INTEL;
        Problem full = Problem.inField(
                "startBit",
                Phrase.of("signal.noRoom", message.name(), type.get().length()));
        return FreeBits.first(message, type.get().length(), order)
                .map(bits -> new Proposal(definition.with("startBit", bits.start()), List.of()))
                .orElse(new Proposal(definition, List.of(full)));
    }

    @Override
    protected Values complete(WorkContext context, @Nullable SignalDto before, Values values) {
        Values completed = super.complete(context, before, values);
        return hasNewName(before, values) ? completed.with("occurrence", 0) : completed;
    }

    @Override
    protected SignalDto save(WorkContext context, @Nullable SignalDto before, SignalDto after) {
        Faults faults = new Faults().addAll(definitions.departures(before, after));
        if (type().changes(before, after).stream().map(Change::field).allMatch(DESCRIPTIVE::contains)) {
            faults.requireNone();
            return super.save(context, before, after);
        }
        Siblings siblings = siblingsOf(after);
        if (before == null && siblings.signals().size() >= Limits.SIGNALS_IN_MESSAGE) {
            throw invalid("messageId", "signal.messageFull", Limits.SIGNALS_IN_MESSAGE);
        }
        siblings.requireFreeName(before, after);
        faults.addAll(siblings.multiplexingFaults(before, after));

        Errors old = errorsAround(context, after);
        SignalDto saved = super.save(context, before, after);
        if (before != null && !before.name().equals(after.name())) {
            siblings.following(before, after.name()).forEach(controller()::save);
        }
        faults.addAll(errorsAround(context, saved)
                        .beyond(old, rule -> rule == Rule.MINIMUM_ABOVE_MAXIMUM ? "minimum" : "startBit"))
                .requireNone();
        return saved;
    }

    @Override
    protected void remove(WorkContext context, SignalDto signal) {
        siblingsOf(signal).dependenceOn(signal).ifPresent(dependence -> {
            throw new InUseException(dependence);
        });
        super.remove(context, signal);
    }

    /** Multiplexors come after the signals that they select. */
    @Override
    public Comparator<SignalDto> deletionOrder() {
        return Comparator.comparing(SignalDto::multiplexor)
                .thenComparing(signal -> signal.selectors().isEmpty());
    }

    private Siblings siblingsOf(SignalDto signal) {
        return new Siblings(controller().all(Filter.equal("messageId", signal.messageId())).stream()
                .filter(other -> other.id() != signal.id())
                .toList());
    }

    private Errors errorsAround(WorkContext context, SignalDto signal) {
        return Errors.around(networks.loadMessage(signal.messageId(), context.languages()), signal.id());
    }
}
