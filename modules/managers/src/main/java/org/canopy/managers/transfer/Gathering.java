package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.dao.generic.Batches;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Collects what has to come along with some records: what they refer to, their parts, and the messages of a module. */
final class Gathering {

    private static final Set<String> STAYS_BEHIND =
            Set.of("id", "version", "position", "holderId", "reservedBy", "reservedAt");

    private final Controllers controllers;
    private final LanguageChoice languages;
    private final Predicate<Piece.Key> leftOut;
    private final Map<Piece.Key, Piece> pieces = new HashMap<>();
    private final Map<Piece.Key, Long> places = new HashMap<>();

    Gathering(Controllers controllers, LanguageChoice languages, Predicate<Piece.Key> leftOut) {
        this.controllers = controllers;
        this.languages = languages;
        this.leftOut = leftOut;
    }

    /** Numbers that are only reserved stay behind. */
    void addBus(long busId) {
        Filter onBus = Filter.equal("busId", busId);
        controllers.busContent().stream()
                .filter(type -> type.owner().isEmpty())
                .forEach(type -> add(type, type.has("holderId") ? onBus.and(Filter.equal("holderId", null)) : onBus));
    }

    /** Each table's pieces are in the order that they have on their bus. */
    List<Piece> pieces() {
        return pieces.values().stream()
                .sorted(Comparator.comparing(piece -> requireNonNull(places.get(piece.key()))))
                .toList();
    }

    <D extends Dto> void add(RecordType<D> type, Filter filter) {
        List<Piece> found = new ArrayList<>();
        for (D record : controllers.of(type).all(filter)) {
            Values values = type.valuesOf(record);
            Piece piece = new Piece(
                    type,
                    record.id(),
                    type.captionOf(record, languages),
                    values.only(name -> !STAYS_BEHIND.contains(name)));
            places.put(
                    piece.key(),
                    values.get("position") instanceof Long position ? position : Long.valueOf(record.id()));
            if (pieces.putIfAbsent(piece.key(), piece) == null) {
                found.add(piece);
            }
        }
        List<Piece> added =
                found.stream().filter(piece -> !leftOut.test(piece.itemKey())).toList();
        // A part's owner is listed even if it is left out, or nobody could take that back.
        type.owner().ifPresent(owner -> addMissing(owner, found));
        if (!added.isEmpty()) {
            addReferenced(type, added);
            addBelonging(type, added);
        }
    }

    private void addReferenced(RecordType<?> type, List<Piece> referring) {
        for (Field field : type.fields()) {
            if (field.reference().isPresent() && field.target().has("busId")) {
                addMissing(field, referring);
            }
        }
    }

    private void addMissing(Field reference, List<Piece> referring) {
        addWhere(
                reference.target(),
                "id",
                idsIn(reference, referring)
                        .filter(id -> !pieces.containsKey(
                                new Piece.Key(reference.target().name(), id))));
    }

    private void addBelonging(RecordType<?> type, List<Piece> owners) {
        for (RecordType<? extends Dto> part : controllers.busContent()) {
            part.owner()
                    .filter(owner -> owner.target().equals(type))
                    .ifPresent(owner ->
                            addWhere(part, owner.name(), owners.stream().map(Piece::id)));
        }
        if (type.javaType() == SoftwareModuleDto.class) {
            addWhere(
                    RecordType.of(MessageDto.class),
                    "senderIds",
                    idsIn(type.field("nodeId"), owners).filter(id -> !leftOut.test(new Piece.Key("nodes", id))));
        }
    }

    private void addWhere(RecordType<? extends Dto> type, String field, Stream<Long> ids) {
        Batches.of(ids.distinct().toList()).forEach(batch -> add(type, Filter.in(field, batch)));
    }

    private static Stream<Long> idsIn(Field field, List<Piece> pieces) {
        return pieces.stream()
                .flatMap(piece -> new FieldValue(field, piece.values().get(field.name())).referencedIds().stream());
    }
}
