package org.canopy.managers.undo;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.can.network.Network;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;

/** Finds what speaks against a bus as some steps would leave it. */
record BusCheck(Planner planner, Controllers controllers, Plan plan, Snapshot now, Snapshot next) {

    static BusCheck of(Planner planner, Controllers controllers, Plan plan, Snapshot now, List<Step<?>> steps) {
        Stream<Dto> untouched = now.records()
                .filter(record -> record instanceof BusDto
                        || plan.stepOn(RecordType.of(record.getClass()), record.id())
                                .isEmpty());
        return new BusCheck(
                planner,
                controllers,
                plan,
                now,
                new Snapshot(Stream.concat(
                        untouched, steps.stream().flatMap(step -> Stream.<Dto>ofNullable(step.wanted())))));
    }

    /** A defect that the bus has now, or had then, may stay. */
    void run(Supplier<Optional<Snapshot>> then) {
        controllers.busContent().forEach(this::checkRecords);
        plan.requireNoObstacle();
        Set<Phrase> defects = defectsOf(next);
        if (!defects.isEmpty()) {
            defects.removeAll(defectsOf(now));
        }
        if (!defects.isEmpty()) {
            then.get().map(BusCheck::defectsOf).ifPresent(defects::removeAll);
        }
        defects.forEach(plan::obstruct);
        plan.requireNoObstacle();
    }

    private <D extends Dto> void checkRecords(RecordType<D> type) {
        Map<List<Object>, D> keys = new HashMap<>();
        List<Field> references = type.fields().stream()
                .filter(field -> field.reference().isPresent() && field.target().isBusContent())
                .toList();
        List<List<Field>> uniqueKeys = type.uniqueKeys();
        for (D record : next.all(type)) {
            references.forEach(field -> new FieldValue(field, field.valueIn(record))
                    .referencedIds()
                    .forEach(id -> checkReference(type, record, field.target(), id)));
            for (List<Field> key : uniqueKeys) {
                List<Object> values = key.stream()
                        .flatMap(field -> Stream.ofNullable(field.valueIn(record)))
                        .toList();
                D rival = values.size() < key.size() ? null : keys.putIfAbsent(List.of(key, values), record);
                if (rival != null) {
                    D later = plan.stepOn(type, record.id()).isPresent() ? rival : record;
                    plan.obstruct(planner.laterWork(
                            type,
                            later,
                            "undo.keyTaken",
                            key.get(key.size() - 1).title()));
                }
            }
        }
    }

    private <D extends Dto, T extends Dto> void checkReference(
            RecordType<D> type, D record, RecordType<T> target, long id) {
        if (next.find(target, id).isPresent()) {
            return;
        }
        Optional<T> leaving = now.find(target, id);
        plan.obstruct(
                leaving.isPresent()
                        ? planner.laterWork(
                                type,
                                record,
                                "undo.usedBy",
                                Phrase.of("undo.record", target.singular(), target.labelOf(leaving.get())))
                        : Phrase.of(
                                "undo.needs",
                                Phrase.of("undo.record", type.singular(), type.labelOf(record)),
                                target.singular(),
                                target.labelOf(controllers
                                        .of(target)
                                        .history(id)
                                        .orElseThrow()
                                        .lastState())));
    }

    private static Set<Phrase> defectsOf(Snapshot bus) {
        Network network = bus.network(bus.languages(null));
        return Stream.of(
                        Checks.of(network).stream()
                                .filter(finding -> finding.rule().severity() == Severity.ERROR
                                        || finding.rule() == Rule.MULTIPLEXOR_MISSING)
                                .map(Finding::message),
                        new Dependence(bus).breaks(),
                        network.unknownNodes().stream().map(node -> Phrase.of("undo.unknownNode", node)),
                        network.undefinedAttributes().stream()
                                .map(attribute -> Phrase.of("undo.undefinedAttribute", attribute)))
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
