package org.canopy.managers.undo;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;

/** Sees to it that the catalog rows and languages are there which the records of an undo refer to. */
@ApplicationScoped
class SharedRows {
    @Inject
    Controllers controllers;

    @Inject
    Managers managers;

    public void provide(UndoPlan plan) {
        Set<String> languages = plan.changes().all(LanguageDto.class, Filter.everything()).stream()
                .map(LanguageDto::tag)
                .collect(toSet());
        Map<RecordKey, Long> standIns = new HashMap<>();
        for (RowChange<? extends Dto> change : plan.changes().changes().toList()) {
            provide(plan, change, languages, standIns);
        }
    }

    private <D extends Dto> void provide(
            UndoPlan plan, RowChange<D> change, Set<String> languages, Map<RecordKey, Long> standIns) {
        D wanted = change.after();
        if (wanted == null) {
            return;
        }
        for (Field field : change.type().fields()) {
            Object value = field.valueIn(wanted);
            if (value instanceof Texts texts) {
                texts.byLanguage().keySet().stream()
                        .filter(tag -> !languages.contains(tag))
                        .forEach(tag -> plan.obstruct(Phrase.of("undo.language", tag)));
            } else if (field.kind() == Kind.REFERENCE
                    && value instanceof Long id
                    && managers.of(field.target()).policy().equals(Policy.CATALOG)) {
                long present = standIns.computeIfAbsent(
                        new RecordKey(field.target(), id), first -> provide(plan.changes(), field.target(), id));
                wanted = present == id ? wanted : change.type().with(wanted, field.name(), present);
            }
        }
        plan.changes().put(wanted);
    }

    /** A catalog row that has been deleted comes back, unless another has its key by now. That then stands in. */
    private <D extends Dto> long provide(ChangeSet changes, RecordType<D> catalog, long id) {
        if (changes.findEver(catalog, id).isPresent()) {
            return id;
        }
        D last = controllers.of(catalog).history(id).orElseThrow().lastState();
        List<D> namesakes = changes.all(
                catalog,
                Filter.like(
                        catalog.valuesOf(last).only(name -> catalog.naturalKey().contains(catalog.field(name)))));
        if (namesakes.isEmpty()) {
            changes.put(last);
        }
        return namesakes.isEmpty() ? id : namesakes.get(0).id();
    }
}
