package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.Decision;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.generic.Arrival;
import org.canopy.managers.generic.Requests;
import org.jspecify.annotations.Nullable;

/** Matches one table's pieces with the target's records by natural key, and works out what to write and to delete. */
final class TableTransfer<D extends Dto> {
    record Write<D extends Dto>(Piece piece, Arrival<D> arrival) {}

    private final RecordType<D> type;
    private final Transfer.Run run;
    private final Renames renames;
    private final Surprises<D> surprises;
    private final List<D> present;
    private final Set<String> presentLabels;
    private final Map<Values, D> unmatched = new LinkedHashMap<>();
    private final List<Write<D>> writes = new ArrayList<>();
    private final List<D> doomed = new ArrayList<>();

    /** Of a table of parts, the present records are those of the owners that the target has already. */
    TableTransfer(RecordType<D> type, List<D> present, Transfer.Run run, Requests requests) {
        this.type = type;
        this.run = run;
        this.present = present;
        presentLabels = present.stream().map(type::labelOf).collect(toSet());
        surprises = new Surprises<>(type, run.outcome());
        List<Piece> pieces = run.parcel().of(type);
        renames = new Renames(
                type,
                Stream.concat(
                        present.stream().map(type::valuesOf),
                        pieces.stream()
                                .map(piece -> piece.values()
                                        .with("busId", run.target().id()))),
                requests);
        present.forEach(record -> unmatched.put(renames.keyOf(type.valuesOf(record)), record));
        pieces.forEach(type.owner().isPresent() ? this::addPart : this::addItem);
        type.owner().filter(owner -> !run.parcel().partial()).ifPresent(this::dropLeftOverParts);
    }

    List<Write<D>> writes() {
        return writes.stream().map(this::withFreeSecondKey).toList();
    }

    List<D> doomed() {
        return doomed;
    }

    private void addItem(Piece piece) {
        List<Links.Loss> losses = new ArrayList<>();
        Optional<Decision> decision = run.decisionOn(piece.key());
        boolean leftOut = decision.filter(made -> made.resolution() == Resolution.LEAVE_OUT)
                .isPresent();
        Values values = leftOut
                ? piece.values().with("busId", run.target().id())
                : run.links().valuesOf(piece, losses::add);
        D match = unmatched.get(renames.keyOf(values));
        Resolution resolution = resolve(decision.map(Decision::resolution).orElse(run.onConflict()), match != null);
        String newKey = "";
        if (resolution == Resolution.RENAME) {
            newKey = rename(piece, values, decision.orElseThrow().key(), losses);
        } else if (!leftOut) {
            apply(piece, match, values, resolution == Resolution.SKIP, losses);
        }
        CopyItem.Standing standing = match == null
                ? CopyItem.Standing.NEW
                : leftOut || resolution == Resolution.RENAME
                        ? CopyItem.Standing.PRESENT
                        : differs(match, values, losses) ? CopyItem.Standing.DIFFERENT : CopyItem.Standing.IDENTICAL;
        if (resolution == Resolution.SKIP && standing == CopyItem.Standing.DIFFERENT) {
            surprises.keepsDifferent(piece);
        }
        run.outcome()
                .add(
                        piece.key(),
                        new CopyItem(
                                type.name(),
                                piece.id(),
                                piece.label(),
                                match == null ? "" : type.labelOf(match),
                                run.chosen().test(piece.key()),
                                standing,
                                resolution,
                                newKey));
    }

    private void addPart(Piece piece) {
        Resolution ofOwner = run.outcome().resolutionOf(piece.itemKey());
        if (ofOwner == Resolution.LEAVE_OUT) {
            return;
        }
        List<Links.Loss> losses = new ArrayList<>();
        Values values = run.links().valuesOf(piece, losses::add);
        D match = unmatched.remove(renames.keyOf(values));
        if (match == null || differs(match, values, losses)) {
            run.outcome().markDifferent(piece.itemKey());
        }
        if (match != null
                && ofOwner != Resolution.SKIP
                && secondKey()
                        .filter(field -> !Objects.equals(field.valueIn(match), values.get(field.name())))
                        .isPresent()) {
            // Two pins may swap their software pins, which no order of updates could do.
            doomed.add(match);
            apply(
                    piece,
                    null,
                    type.valuesOf(match)
                            .only(name -> !type.field(name).isIdentity())
                            .with(merged(match, values)),
                    false,
                    losses);
        } else {
            apply(piece, match, values, ofOwner == Resolution.SKIP, losses);
        }
    }

    /** A decision that the target has made pointless gives way to the usual one. */
    private static Resolution resolve(Resolution wanted, boolean conflict) {
        return switch (wanted) {
            case COPY, SKIP -> conflict ? Resolution.SKIP : Resolution.COPY;
            case OVERWRITE -> conflict ? wanted : Resolution.COPY;
            case RENAME, LEAVE_OUT -> wanted;
        };
    }

    private String rename(Piece piece, Values values, @Nullable String wanted, List<Links.Loss> losses) {
        try {
            Values renamed = renames.apply(values, wanted);
            apply(piece, null, renamed, false, losses);
            return renames.shownKeyOf(renamed);
        } catch (InvalidException e) {
            run.outcome()
                    .obstruct(Phrase.of(
                            "copy.badKey",
                            type.singular(),
                            piece.label(),
                            e.problems().get(0).message()));
            apply(piece, null, values, false, losses);
            return requireNonNullElse(wanted, "");
        }
    }

    private void apply(Piece piece, @Nullable D match, Values values, boolean skip, List<Links.Loss> losses) {
        if (match != null) {
            run.links().tie(piece, match.id(), values);
        }
        if (skip) {
            return;
        }
        for (Links.Loss loss : losses) {
            Phrase said = Phrase.of(
                    loss.field().isRequired() ? "copy.needs" : "copy.loses",
                    type.singular(),
                    piece.label(),
                    loss.field().target().singular(),
                    loss.label());
            if (loss.field().isRequired()) {
                run.outcome().obstruct(said);
            } else {
                run.outcome().lose(said);
            }
        }
        if (match == null) {
            surprises.addsBeside(piece, presentLabels);
        } else {
            surprises.overwrites(piece, match, values, run.parcel().partial());
        }
        Values carried = run.links().withAttributes(type, values);
        if (match != null
                && merged(match, carried).differingFrom(type.valuesOf(match)).isEmpty()) {
            run.outcome().countUnchanged();
        }
        writes.add(new Write<>(piece, new Arrival<>(match, match == null ? carried : merged(match, carried))));
    }

    /** A partial parcel knows neither the other languages of a text, nor the other senders and receivers. */
    private Values merged(D match, Values values) {
        Values merged = values;
        for (String name : run.parcel().partial() ? values.fields() : Set.<String>of()) {
            Field field = type.field(name);
            if (values.get(name) instanceof Texts added && field.valueIn(match) instanceof Texts stored) {
                merged = merged.with(name, stored.with(added));
            } else if (values.get(name) instanceof List<?> added
                    && field.valueIn(match) instanceof List<?> stored
                    && field.refersTo(NodeDto.class)) {
                merged = merged.with(
                        name,
                        Stream.concat(stored.stream(), added.stream())
                                .distinct()
                                .toList());
            }
        }
        return merged;
    }

    private boolean differs(D match, Values values, List<Links.Loss> losses) {
        return !losses.isEmpty() || !values.differingFrom(type.valuesOf(match)).isEmpty();
    }

    private void dropLeftOverParts(Field owner) {
        Map<Long, Piece> owners = new HashMap<>();
        run.parcel()
                .of(owner.target())
                .forEach(piece -> run.links().targetOf(piece.key()).ifPresent(id -> owners.put(id, piece)));
        for (D part : unmatched.values()) {
            Piece item = requireNonNull(owners.get(owner.valueIn(part)));
            run.outcome().markDifferent(item.key());
            if (run.outcome().resolutionOf(item.key()) == Resolution.OVERWRITE) {
                surprises.deletes(part, item);
                doomed.add(part);
            }
        }
    }

    /** A node gives up a number that another one has. A pin cannot do without its software pin. */
    private Write<D> withFreeSecondKey(Write<D> write) {
        Values values = write.arrival().values();
        Optional<Field> field = secondKey().filter(second -> values.get(second.name()) != null);
        if (field.isEmpty()) {
            return write;
        }
        Optional<D> holder = present.stream()
                .filter(other -> !other.equals(write.arrival().present()) && !doomed.contains(other))
                .filter(other -> type.uniqueKeys().get(1).stream()
                        .allMatch(part -> Objects.equals(part.valueIn(other), values.get(part.name()))))
                .findFirst();
        if (holder.isEmpty()) {
            return write;
        }
        Phrase said = Phrase.of(
                field.get().isNullable() ? "copy.goesWithout" : "copy.keyTaken",
                type.singular(),
                write.piece().label(),
                field.get().title(),
                type.labelOf(holder.get()));
        if (field.get().isNullable()) {
            run.outcome().lose(said);
        } else {
            run.outcome().obstruct(said);
        }
        return new Write<>(
                write.piece(),
                new Arrival<>(
                        write.arrival().present(),
                        values.only(name -> !name.equals(field.get().name()))));
    }

    private Optional<Field> secondKey() {
        return type.uniqueKeys().stream()
                .skip(1)
                .map(key -> key.get(key.size() - 1))
                .findFirst();
    }
}
