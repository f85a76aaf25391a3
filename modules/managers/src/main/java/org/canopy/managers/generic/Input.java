package org.canopy.managers.generic;

import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.Decimals;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Sorts the values that a user gave into those that they may set and those that they may only repeat. */
record Input<D extends Dto>(RecordType<D> type, Values given) {

    Input {
        for (String name : given.fields()) {
            if (!type.has(name)) {
                throw new InvalidException(Problem.inField(name, Phrase.of("invalid.unknownField")));
            }
        }
    }

    /** Refuses if the proposal could not fill a field that was left out. */
    Input<D> filledIn(Proposal proposal, Values untouched) {
        List<Problem> open = proposal.problems().stream()
                .filter(problem -> given.get(String.valueOf(problem.field())) == null)
                .toList();
        if (!open.isEmpty()) {
            throw new InvalidException(open);
        }
        return new Input<>(type, proposal.under(given, untouched));
    }

    /** A value for each field that the author of a new record can set. */
    Values forNewRecordAt(Place place) {
        return type.initialValues()
                .with(place.asValues())
                .with(normalized())
                .only(name -> type.has(name) && type.field(name).access() != Access.Mode.READ_ONLY);
    }

    Values changesTo(D record) {
        return normalized().differingFrom(type.valuesOf(record));
    }

    /** A script may send back all that it read. A different value is refused, because dropping it would be silent loss. */
    void requireFixedFieldsAsIn(D record) {
        List<Problem> problems = changesTo(record).fields().stream()
                .filter(name -> isFixed(type.field(name), record))
                .map(name -> Problem.inField(name, Phrase.of("invalid.fixed")))
                .toList();
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
    }

    private boolean isFixed(Field field, D record) {
        return field.access() == Access.Mode.READ_ONLY
                || (field.access() == Access.Mode.CREATE_ONLY && record.id() != 0);
    }

    private Values normalized() {
        Values values = given;
        for (String name : given.fields()) {
            Object value = given.get(name);
            if (value == null) {
                values = values.with(name, type.field(name).initial());
            } else if (value instanceof BigDecimal number && Decimals.withinLimits(number)) {
                values = values.with(name, Decimals.canonical(number));
            }
        }
        return values;
    }
}
