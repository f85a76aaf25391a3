package org.canopy.dto.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A node that gets a signal through gateways, and its bus. */
public record Receiver(String bus, String node) implements Serializable {

    /** One for each bus, such as {@code Body: Display, Panel}. */
    public static List<String> linesOf(List<Receiver> receivers) {
        return receivers.stream()
                .distinct()
                .collect(groupingBy(
                        Receiver::bus, LinkedHashMap::new, Collectors.mapping(Receiver::node, joining(", "))))
                .entrySet()
                .stream()
                .map(bus -> bus.getKey() + ": " + bus.getValue())
                .toList();
    }

    public static String textOf(List<Receiver> receivers) {
        return String.join("; ", linesOf(receivers));
    }
}
