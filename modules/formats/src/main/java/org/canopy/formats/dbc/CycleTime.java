package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;

/** {@code GenMsgCycleTime}, in milliseconds. Zero means that the message is not cyclic. */
final class CycleTime extends LiftedAttribute {
    private static final String NAME = "GenMsgCycleTime";
    private static final BigDecimal USUAL_MAXIMUM = BigDecimal.valueOf(65_535);

    CycleTime(Definitions definitions) {
        super(NAME, definitions);
    }

    @Override
    Message withField(Message message, AttributeValue stated) {
        BigDecimal period = numberIn(stated);
        return message.withCycleTimeMs(period.signum() > 0 ? period : null);
    }

    @Override
    boolean agrees(Message message, AttributeValue stated) {
        return numberIn(stated).max(BigDecimal.ZERO).compareTo(numberFor(message)) == 0;
    }

    @Override
    BigDecimal numberFor(Message message) {
        return requireNonNullElse(message.cycleTimeMs(), BigDecimal.ZERO).max(BigDecimal.ZERO);
    }

    @Override
    String labelFor(Message message) {
        return Decimals.text(numberFor(message));
    }

    @Override
    AttributeDefinition newDefinition(List<Message> messages) {
        List<BigDecimal> periods = messages.stream().map(this::numberFor).toList();
        String type = periods.stream().anyMatch(period -> period.scale() > 0) ? "FLOAT" : "INT";
        AttributeValue zero = AttributeValue.of(BigDecimal.ZERO);
        AttributeValue maximum = AttributeValue.of(periods.stream().reduce(USUAL_MAXIMUM, BigDecimal::max));
        return new AttributeDefinition(NAME, AttributeOwner.MESSAGE, type, List.of(zero, maximum), zero);
    }
}
