package org.canopy.dto.network;

import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Message;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.LanguageChoice;

/** A message with its signals, in the order of their file. */
public record MessageParts(MessageDto message, List<SignalDto> signals) implements Serializable {
    /** Those of these ids that exist. */
    public static List<MessageParts> of(Records records, Set<Long> messageIds) {
        Map<Long, List<SignalDto>> signals = records.all(SignalDto.class, Filter.in("messageId", messageIds)).stream()
                .sorted(Comparator.comparingLong(SignalDto::position))
                .collect(groupingBy(SignalDto::messageId));
        return records.all(MessageDto.class, Filter.in("id", messageIds)).stream()
                .map(message -> new MessageParts(message, signals.getOrDefault(message.id(), List.of())))
                .toList();
    }

    /** For layout and decoding, which need neither texts nor the names of nodes. */
    public Message toMessage() {
        return new NetworkView(LanguageChoice.ANY, Long::toString).message(message, signals);
    }
}
