package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.derived.DerivedInput;
import org.canopy.managers.writing.WritableTables;
import org.canopy.managers.writing.Write;

/**
 * Puts what someone has entered into a write, record by record. It checks what depends on the input: single values,
 * the records that they name, and the version that the user saw. All else is up to the write.
 */
@ApplicationScoped
public class Edits {
    @Inject
    Managers managers;

    @Inject
    WritableTables tables;

    @Inject
    Controllers controllers;

    @Inject
    FieldRules fieldRules;

    @Inject
    References references;

    @Inject
    Conflicts conflicts;

    /** The record as it is once the write has its bus. */
    public <D extends Dto> D take(Write write, RecordType<D> type, long id, Right right) {
        return lock(write, type, List.of(managers.of(type).get(write.context(), id)), right)
                .find(type, id)
                .orElseThrow(() -> new NotFoundException(Phrase.of("refusal.notFound", type.singular(), id)));
    }

    /** Reads them again, since another writer may have held their buses until now. Those that are gone are left out. */
    public <D extends Dto> List<D> takeAll(Write write, RecordType<D> type, List<D> seen, Right right) {
        return lock(write, type, seen, right)
                .all(type, Filter.in("id", seen.stream().map(Dto::id).toList()));
    }

    /** It may refer to what the write has created before. */
    public <D extends Dto> D create(Write write, RecordType<D> type, Values given) {
        return create(write, type, given, Values.NONE);
    }

    /** For a duplicate, which inherits values that cannot be entered. */
    public <D extends Dto> D create(Write write, RecordType<D> type, Values all, Values inherited) {
        DerivedInput<D> derived = new DerivedInput<>(write.changes(), type, null, all);
        Values given = derived.stored();
        WorkContext context = write.context();
        Manager<D> table = managers.of(type);
        Right right = table.policy().create();
        if (right.isCompanyWide()) {
            context.actor().require(right, Place.COMPANY);
        }
        Input<D> input = new Input<>(type, given).filledIn(table.propose(context, null, given), type.initialValues());
        Values entered = input.forNewRecordAt(context.place());
        fieldRules.check(type, entered.with(derived.derived()));
        Map<String, List<Place>> named = references.placesOf(write, type, entered);
        Values onBus = type.owner()
                .map(owner -> Values.of(
                        "busId", requireNonNull(named.get(owner.name())).get(0).busId()))
                .orElse(Values.NONE);
        Values values = tables.of(type)
                .complete(context, null, type.initialValues().with(entered).with(onBus));
        D draft = type.build(values);
        Place place = type.has("busId")
                ? requireNonNull(named.get(type.owner().map(Field::name).orElse("busId")))
                        .get(0)
                : table.placeOf(draft);
        context.actor().require(right, place);
        input.requireFixedFieldsAsIn(draft);
        References.requireWithin(place, type, entered, named);
        ChangeSet changes = write.lock(Set.of(place)).changes();
        D created = derived.applyTo(changes.draft(type, values.with(inherited)));
        changes.put(created);
        return created;
    }

    /** Only what changes is checked, so that a defect from a file does not block other edits. */
    public <D extends Dto> void update(Write write, RecordType<D> type, D before, int version, Values all) {
        WorkContext context = write.context();
        DerivedInput<D> derived = new DerivedInput<>(write.changes(), type, before, all);
        Values given = derived.stored();
        requireVersion(write, type, before, version);
        Input<D> input = new Input<>(type, given)
                .filledIn(managers.of(type).propose(context, before.id(), given), type.valuesOf(before));
        input.requireFixedFieldsAsIn(before);
        Values entered = input.changesTo(before);
        fieldRules.check(
                type, entered.with(derived.derived().differingFrom(type.allValuesOf(before, () -> Definitions.NONE))));
        D after = before;
        if (!entered.isEmpty()) {
            References.requireWithin(write.placeOf(before), type, entered, references.placesOf(write, type, entered));
            after = type.build(tables.of(type)
                    .complete(context, before, type.valuesOf(before).with(entered)));
        }
        after = derived.applyTo(after);
        if (!after.equals(before)) {
            write.changes().put(after);
        }
    }

    public <D extends Dto> void delete(Write write, RecordType<D> type, D record, int version) {
        requireVersion(write, type, record, version);
        if (!type.isDeletable()) {
            throw new InUseException(Phrase.of("refusal.kept." + type.name(), type.labelOf(record)));
        }
        if (record instanceof SiteDto site) {
            write.lock(controllers.ids(RecordType.of(BusDto.class), Filter.equal("siteId", site.id())).stream()
                    .map(busId -> new Place(site.id(), busId))
                    .toList());
        }
        write.changes().delete(record);
    }

    public <D extends Dto> void requireVersion(Write write, RecordType<D> type, D current, int seenVersion) {
        conflicts.requireVersion(write.context(), controllers.of(type), current, seenVersion);
    }

    private <D extends Dto> ChangeSet lock(Write write, RecordType<D> type, List<D> seen, Right right) {
        Set<Place> places = Set.copyOf(managers.of(type).placesOf(seen).values());
        places.forEach(place -> write.context().actor().require(right, place));
        return write.lock(places).changes();
    }
}
