package org.canopy.managers.exchange;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.network.BusKind;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** The bus types that new buses can have: those of the catalog, and those that a write adds to it when a bus needs them. */
final class BusTypeOffer {
    private static final RecordType<BusTypeDto> TYPES = RecordType.of(BusTypeDto.class);

    private final Write write;
    private final Edits edits;
    private final Map<String, BusKind> missing = new LinkedHashMap<>();

    BusTypeOffer(Write write, Edits edits) {
        this.write = write;
        this.edits = edits;
        BusKind.USUAL.forEach(this::offer);
    }

    /** The name of the one that fits; empty if the catalog has none and the user may not add it. */
    String fitting(Network network) {
        BusKind kind = BusKind.of(network);
        offer(kind);
        return catalog().stream()
                .filter(type -> BusKind.of(type).equals(kind))
                .map(BusTypeDto::name)
                .findFirst()
                .orElse(missing.containsKey(kind.name()) ? kind.name() : "");
    }

    @Nullable
    Long idOf(String name) {
        if (name.isEmpty()) {
            return null;
        }
        return catalog().stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .or(() -> Optional.ofNullable(missing.get(name)).map(kind -> edits.create(write, TYPES, kind.values())))
                .orElseThrow(() -> new InvalidException(
                        Problem.inField("busTypeId", Phrase.of("invalid.choice", String.join(", ", names())))))
                .id();
    }

    List<String> names() {
        return Stream.concat(catalog().stream().map(BusTypeDto::name), missing.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void offer(BusKind kind) {
        if (write.context().actor().may(Right.ADD_TO_CATALOG, Place.COMPANY) && kind.isNewTo(catalog())) {
            missing.put(kind.name(), kind);
        }
    }

    private List<BusTypeDto> catalog() {
        return write.changes().all(TYPES, Filter.everything()).stream()
                .sorted(Comparator.comparing(BusTypeDto::name))
                .toList();
    }
}
