package org.canopy.formats.matrix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Names;
import org.canopy.formats.csv.Cell;

/** Names as a bus spells them. A sheet may have one with spaces at its ends, or with its accents saved another way. */
final class KnownNames {
    private final Set<String> exact = new HashSet<>();
    private final Map<String, String> byLook = new HashMap<>();

    KnownNames(Stream<String> names) {
        names.forEach(name -> {
            exact.add(name);
            byLook.putIfAbsent(lookOf(name), name);
        });
    }

    /** A new name is tidied, unless it is meant as it stands. */
    String spelling(String name, boolean asItStands) {
        return exact.contains(name) ? name : byLook.getOrDefault(lookOf(name), asItStands ? name : lookOf(name));
    }

    boolean has(String name) {
        return byLook.containsKey(lookOf(name));
    }

    static String lookOf(String name) {
        return Names.composed(Cell.trim(name));
    }
}
