package org.canopy.managers.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Network;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.vehicles.VariantDto;
import org.jspecify.annotations.Nullable;

/** Cuts a bus down to what one variant has. */
public final class Fitting {
    private final Map<RecordType<?>, Set<Long>> absentIds = new HashMap<>();
    private final Set<String> absentNodes = new HashSet<>();
    private final VariantDto variant;

    private Fitting(VariantDto variant) {
        this.variant = variant;
    }

    /** What belongs to an absent node or message goes too, and no list names one. Null stands for all options. */
    public static Snapshot of(Snapshot bus, @Nullable VariantDto variant) {
        if (variant == null) {
            return bus;
        }
        Fitting fitting = new Fitting(variant);
        List<Dto> kept = new ArrayList<>();
        for (RecordType<? extends Dto> table : new Tables(bus.tables()).all()) {
            bus.all(table).stream()
                    .filter(record -> fitting.keeps(table, record))
                    .forEachOrdered(kept::add);
        }
        return new Snapshot(kept.stream().map(fitting::withoutAbsent), bus.edition());
    }

    /** Each record is asked about after those that it refers to. */
    private boolean keeps(RecordType<?> table, Dto record) {
        boolean kept = variant.has(
                        record instanceof NodeDto node
                                ? node.options()
                                : record instanceof MessageDto message ? message.options() : List.of())
                && table.references().stream()
                        .filter(field -> field.kind() == Kind.REFERENCE)
                        .noneMatch(field -> field.idsIn(record).stream().anyMatch(absent(field)::contains));
        if (!kept) {
            absentIds.computeIfAbsent(table, first -> new HashSet<>()).add(record.id());
            if (record instanceof NodeDto node) {
                absentNodes.add(node.name());
            }
        }
        return kept;
    }

    private Dto withoutAbsent(Dto record) {
        return RecordType.of(record.getClass()).build(field -> {
            Object value = field.valueIn(record);
            if (field.kind() == Kind.REFERENCES) {
                return field.idsIn(record).stream()
                        .filter(id -> !absent(field).contains(id))
                        .toList();
            } else if (field.holds(Attribute.class)) {
                return ((Attributed) record)
                        .attributes().stream()
                                .filter(attribute -> !absentNodes.contains(attribute.node()))
                                .toList();
            }
            return value instanceof Definitions definitions ? withoutAbsent(definitions) : value;
        });
    }

    private Definitions withoutAbsent(Definitions definitions) {
        Network network = Network.EMPTY.withDefinitions(definitions);
        for (String node : absentNodes) {
            network = network.withoutNode(node);
        }
        return network.definitions();
    }

    private Set<Long> absent(Field reference) {
        return absentIds.getOrDefault(reference.target(), Set.of());
    }
}
