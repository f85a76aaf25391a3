package org.canopy.server.managers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.ADMINISTER_SYSTEM;
import static org.canopy.dto.access.Right.CHANGE_SITE;
import static org.canopy.dto.access.Right.CREATE_BUS;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.dto.access.Right.SIGNED_IN;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.UsageManager;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.undo.UndoManager;

/** What can be done with a record of any table, and the right that it takes. */
abstract class TableOperations extends EquipmentTest {

    static final Query ALL = Query.of(Filter.everything());

    @Inject
    BeanManager beans;

    /** Stated here once more, so that a manager with the wrong policy fails. */
    private static Policy rightsOf(RecordType<?> table) {
        return switch (table.name()) {
            case "sites" -> new Policy(READ_SITE, ADMINISTER_SYSTEM, CHANGE_SITE, ADMINISTER_SYSTEM);
            case "buses" -> new Policy(READ_SITE, CREATE_BUS, ADMINISTER_BUS, ADMINISTER_BUS);
            case "identifier-slots", "releases" ->
                new Policy(READ_SITE, ADMINISTER_BUS, ADMINISTER_BUS, ADMINISTER_BUS);
            case "vehicles", "vehicle-releases" ->
                new Policy(READ_SITE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE);
            case "users", "grants", "webhooks" -> Policy.administered(ADMINISTER_SYSTEM);
            case "tokens" -> new Policy(ADMINISTER_SYSTEM, SIGNED_IN, SIGNED_IN, SIGNED_IN);
            case "languages" -> Policy.administered(SIGNED_IN);
            default ->
                table.has("busId") || table.has("vehicleId") || table.name().equals("matrix-profiles")
                        ? new Policy(READ_SITE, EDIT_NETWORK, EDIT_NETWORK, EDIT_NETWORK)
                        : new Policy(SIGNED_IN, Right.ADD_TO_CATALOG, Right.CHANGE_CATALOG, Right.CHANGE_CATALOG);
        };
    }

    <D extends Dto> List<Operation> ofTable(Manager<D> table) {
        RecordType<D> type = table.type();
        D record = type.javaType() == BusDto.class
                ? table.get(admin, bus.id())
                : type.javaType() == SiteDto.class ? table.get(admin, bus.siteId()) : scene.addFull(type.javaType());
        long id = record.id();
        int version = record.version();
        Place place = table.placeOf(record);
        Filter itself = Filter.equal("id", id);
        Values sample = scene.fullSample(type.javaType());
        Values change = TableContract.of(type.javaType()).change(scene);
        Policy rights = rightsOf(type);
        Right read = rights.read();
        BulkManager bulk = the(BulkManager.class);

        List<Operation> operations = new ArrayList<>(List.of(
                reading("Manager.find", read, user -> table.find(user, id)),
                reading("Manager.get", read, user -> table.get(user, id)),
                reading("Manager.findEver", read, user -> table.findEver(user, id)),
                reading("Manager.getEver", read, user -> table.getEver(user, id)),
                reading("Manager.getAsOf", read, user -> table.getAsOf(user, id, version)),
                reading("Manager.withLatest", read, user -> table.withLatest(user, id, Dto::id)),
                reading(
                        "Manager.page",
                        read,
                        user -> table.page(user, Query.of(itself)).items()),
                reading("Manager.keys", read, user -> table.keys(user, itself)),
                reading("Manager.walk", read, user -> {
                    List<D> seen = new ArrayList<>();
                    table.walk(user, Query.of(itself), seen::addAll);
                    return seen;
                }),
                reading(
                        "SheetExportManager.ofTable",
                        read,
                        user -> new String(
                                        Uploads.of(the(SheetExportManager.class)
                                                        .ofTable(user, type, Query.of(itself), FileFormat.CSV))
                                                .content(),
                                        UTF_8)
                                .lines()
                                .skip(1)
                                .toList()),
                reading(
                        "Manager.search",
                        read,
                        user -> table.search(user, "", 1_000_000).ids().contains(id)),
                reading("Manager.count", read, user -> table.count(user, itself)),
                reading("Manager.choices", read, user -> table.choices(user, itself, 1)),
                reading("Manager.labels", read, user -> table.labels(user, Set.of(id))),
                reading("Manager.history", read, user -> table.history(user, id, ALL)),
                reading("Manager.placeOf", read, user -> table.placeOf(user, id)),
                reading("BulkManager.read", read, user -> bulk.read(user, type, Set.of(id))),
                doing("Manager.check", read, read, user -> table.check(user, id, change)),
                doing(
                        "UsageManager.of",
                        read,
                        read,
                        user -> the(UsageManager.class).of(user, type, id)),
                reading("Manager.propose", SIGNED_IN, user -> table.propose(user, null, sample)),
                doing("Manager.dependentsOf", SIGNED_IN, SIGNED_IN, user -> table.dependentsOf(user, Set.of(id))),
                doing(
                        "Manager.create",
                        rights.create().isCompanyWide() ? SIGNED_IN : read,
                        rights.create(),
                        user -> table.create(user, sample)),
                doing("Manager.duplicate", read, rights.create(), user -> table.duplicate(user, id, sample)),
                doing("Manager.update", read, rights.change(), user -> table.update(user, id, version, change)),
                doing(
                        "BulkManager.update",
                        read,
                        rights.change(),
                        user -> bulk.update(user, type, List.of(new Edit(id, version, change)))),
                doing(
                        "LeaseManager.take",
                        read,
                        rights.change(),
                        user -> the(LeaseManager.class).take(user, type, id)),
                doing(
                        "LeaseManager.takeForNew",
                        SIGNED_IN,
                        rights.create(),
                        user -> the(LeaseManager.class).takeForNew(user.at(place), type))));
        if (type.isDeletable()) {
            operations.add(doing("Manager.delete", read, rights.delete(), user -> table.delete(user, id, version)));
            operations.add(doing(
                    "BulkManager.delete", read, rights.delete(), user -> bulk.delete(user, type, Map.of(id, version))));
            operations.add(doing(
                    "BulkManager.detachAndDelete",
                    read,
                    rights.delete(),
                    user -> bulk.detachAndDelete(user, type, Map.of(id, version))));
        }
        if (table.canBeUndone()) {
            Undo restore =
                    new Undo.Restore(type.name(), id, historyOf(record).get(0).revision());
            operations.add(doing(
                    "UndoManager.commit",
                    read,
                    rights.change(),
                    user -> the(UndoManager.class).commit(user, restore, null)));
        }
        return operations;
    }

    <M> M the(Class<M> manager) {
        return beans.createInstance().select(manager).get();
    }
}
