package org.canopy.managers.derived;

import org.canopy.can.network.Attribute;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageFields;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns what someone has entered for a record's derived fields and attributes into what is stored.
 *
 * @param before null for a new record
 * @param given all that was entered, with the stored fields
 */
public record DerivedInput<D extends Dto>(
        ChangeSet changes, RecordType<D> type, @Nullable D before, Values given) {
    /** Those that are left to {@link #applyTo}. */
    public Values derived() {
        return given.only(name -> isDerived(name) && !name.equals(AttributeInput.LIST));
    }

    /** The other values. A required one that derived ones stand for is 0 for now. */
    public Values stored() {
        Values stored = given.only(name -> !isDerived(name) && !setsOnlyAttributes(name));
        if (before == null
                && stored.get("canId") == null
                && MessageFields.ID_PARTS.stream().anyMatch(this::sets)) {
            return stored.with("canId", 0);
        }
        return before == null && stored.get("startBit") == null && sets("lowestBit")
                ? stored.with("startBit", 0)
                : stored;
    }

    /**
     * The bus gets the definitions that the record needs.
     *
     * @param record with the {@link #stored} values
     * @throws InvalidException if a value cannot be stored
     */
    public D applyTo(D record) {
        Values values = Values.NONE;
        if (record instanceof MessageDto message) {
            values = new IdParts(changes, (MessageDto) before, message, given).toId();
        } else if (record instanceof SignalDto signal && given.get("lowestBit") instanceof Integer lowest) {
            int start = BitRange.fromLeastSignificant(lowest, signal.length(), signal.byteOrder())
                    .start();
            if (start < 0) {
                throw new InvalidException(
                        Problem.inField("lowestBit", Phrase.of("signal.beforeFirstByte", signal.length())));
            }
            values = Values.of("startBit", start);
        }
        if (!(record instanceof Attributed owner)) {
            return record;
        }
        Values entered = given.get("definitions") instanceof Definitions definitions
                        && before instanceof BusDto bus
                        && !definitions.equals(bus.definitions())
                ? given.with(AttributeInput.LIST, definitions.attributes())
                : given;
        values = values.with(new AttributeInput(changes, type, (Attributed) before, owner, entered).toStored());
        return values.isEmpty() ? record : type.with(record, values);
    }

    private boolean sets(String name) {
        return isDerived(name) && given.get(name) != null;
    }

    private boolean isDerived(String name) {
        return type.findField(name)
                .filter(field -> field.isDerived() || field.holds(Attribute.class))
                .isPresent();
    }

    /** A bus's attributes are also read as a part of its definitions. */
    private boolean setsOnlyAttributes(String name) {
        return given.get(name) instanceof Definitions definitions
                && before instanceof BusDto bus
                && definitions.withAttributes(bus.attributes()).equals(bus.definitions());
    }
}
