package org.canopy.can.network;

import java.util.List;

/** What a network has besides nodes and messages. */
public record Definitions(String version, List<Attribute> attributes) {
    public static final Definitions NONE = new Definitions("", List.of());
}
