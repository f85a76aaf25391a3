package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;

/** {@code VFrameFormat}, an enumeration or its bare codes. It says whether a message is CAN FD. */
final class FrameFormat extends LiftedAttribute {
    static final String NAME = "VFrameFormat";
    private static final int FIRST_FD_CODE = 14;
    private static final Set<String> FD_CODES = Set.of("14", "15");
    private static final List<AttributeValue> USUAL_LABELS = IntStream.rangeClosed(0, FIRST_FD_CODE + 1)
            .mapToObj(code -> AttributeValue.of(label(code)))
            .toList();

    FrameFormat(Definitions definitions) {
        super(NAME, definitions);
    }

    @Override
    Message withField(Message message, AttributeValue stated) {
        return message.withFd(isFd(stated));
    }

    @Override
    boolean agrees(Message message, AttributeValue stated) {
        return message.fd() == isFd(stated);
    }

    @Override
    BigDecimal numberFor(Message message) {
        return BigDecimal.valueOf(code(message));
    }

    @Override
    String labelFor(Message message) {
        return label(code(message));
    }

    @Override
    AttributeDefinition newDefinition(List<Message> messages) {
        return new AttributeDefinition(
                NAME, AttributeOwner.MESSAGE, AttributeDefinition.ENUM, USUAL_LABELS, USUAL_LABELS.get(0));
    }

    /** Other tools go by the codes, so the new labels get their usual ones where those are free. */
    @Override
    List<AttributeValue> extend(List<AttributeValue> present, List<AttributeValue> missing) {
        List<AttributeValue> labels = new ArrayList<>(present);
        USUAL_LABELS.stream().skip(present.size()).forEach(labels::add);
        return super.extend(
                labels,
                missing.stream().filter(label -> !labels.contains(label)).toList());
    }

    private static boolean isFd(AttributeValue stated) {
        return stated.text().endsWith("_FD") || FD_CODES.contains(stated.text());
    }

    private static int code(Message message) {
        return (message.fd() ? FIRST_FD_CODE : 0) + (message.id().extended() ? 1 : 0);
    }

    private static String label(int code) {
        return switch (code) {
            case 0 -> "StandardCAN";
            case 1 -> "ExtendedCAN";
            case FIRST_FD_CODE -> "StandardCAN_FD";
            case FIRST_FD_CODE + 1 -> "ExtendedCAN_FD";
            default -> "reserved";
        };
    }
}
