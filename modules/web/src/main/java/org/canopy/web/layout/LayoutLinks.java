package org.canopy.web.layout;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.network.SignalManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class LayoutLinks {
    @Inject
    Work work;

    @Inject
    SignalManager signals;

    /** The message's grid, with the signal in view if there is one. */
    public static Address to(long messageId, @Nullable Long signalId, Place place) {
        return Address.ofRecord(RecordType.of(MessageDto.class), messageId, place)
                .with("signal", signalId);
    }

    /** From a signal's own page. */
    public Address ofSignal() {
        SignalDto signal =
                signals.get(work.context(), requireNonNull(work.route().id()));
        return to(signal.messageId(), signal.id(), work.place());
    }
}
