package org.canopy.formats.dbc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;

/** The two attributes that are fields of a {@link Message}: its cycle time and whether it is CAN FD. */
final class FrameAttributes {
    private final CycleTime cycleTime;
    private final FrameFormat frameFormat;

    FrameAttributes(Definitions definitions) {
        cycleTime = new CycleTime(definitions);
        frameFormat = new FrameFormat(definitions);
    }

    /** The network's definitions, with whatever {@link #toWrite} needs and they lack. */
    static Definitions definitionsFor(Network network) {
        Definitions withCycleTime = new CycleTime(network.definitions()).definitionsFor(network.messages());
        return new FrameFormat(withCycleTime).definitionsFor(network.messages());
    }

    /** Fills the fields from attributes and defaults. */
    Message lift(Message message) {
        Message lifted = frameFormat.lift(cycleTime.lift(message));
        return lifted.withAttributes(toKeep(lifted));
    }

    List<Attribute> toKeep(Message message) {
        return arrange(message, field -> field.toKeep(message));
    }

    List<Attribute> toWrite(Message message) {
        return arrange(message, field -> field.toWrite(message));
    }

    /** The cycle time stays as it is kept, since only the writer defines its attribute. */
    List<Attribute> withTrueFormat(Message message) {
        return arrange(message, field -> field == frameFormat ? field.toWrite(message) : field.toKeep(message));
    }

    /** The two always come first, so that their place does not depend on whether they were kept or made anew. */
    private List<Attribute> arrange(Message message, Function<LiftedAttribute, List<Attribute>> own) {
        List<Attribute> attributes = new ArrayList<>(own.apply(cycleTime));
        attributes.addAll(own.apply(frameFormat));
        message.attributes().stream()
                .filter(attribute -> !cycleTime.is(attribute) && !frameFormat.is(attribute))
                .forEach(attributes::add);
        return attributes;
    }
}
