package org.canopy.managers.undo;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;

/** Sees to it that the catalog rows and languages which a plan's records refer to are there. */
@ApplicationScoped
class SharedRows {

    @Inject
    Controllers controllers;

    @Inject
    Managers managers;

    public void provide(Plan plan) {
        Set<String> languages = controllers.all(LanguageDto.class, Filter.everything()).stream()
                .map(LanguageDto::tag)
                .collect(toSet());
        Map<List<Object>, Long> standIns = new HashMap<>();
        plan.steps().forEach(step -> provide(plan, step, languages, standIns));
    }

    private <D extends Dto> void provide(
            Plan plan, Step<D> step, Set<String> languages, Map<List<Object>, Long> standIns) {
        D wanted = step.wanted();
        if (wanted == null) {
            return;
        }
        for (Field field : step.type().fields()) {
            Object value = field.valueIn(wanted);
            if (value instanceof Texts texts) {
                texts.byLanguage().keySet().stream()
                        .filter(tag -> !languages.contains(tag))
                        .forEach(tag -> plan.obstruct(Phrase.of("undo.language", tag)));
            } else if (field.kind() == Kind.REFERENCE
                    && value instanceof Long id
                    && !field.target().isBusContent()) {
                long present = standIns.computeIfAbsent(
                        List.of(field.target(), id), key -> provide(plan, step, field.target(), id));
                wanted = present == id ? wanted : step.type().with(wanted, field.name(), present);
            }
        }
        plan.add(new Step<>(step.type(), step.now(), wanted));
    }

    /** A catalog row that has been deleted comes back, unless another has its key by now. That then stands in. */
    private <D extends Dto> long provide(Plan plan, Step<?> needing, RecordType<D> table, long id) {
        Controller<D> rows = controllers.of(table);
        if (rows.versionOf(id).isPresent() || plan.stepOn(table, id).isPresent()) {
            return id;
        }
        D last = rows.history(id).orElseThrow().lastState();
        if (!managers.of(table).policy().equals(Policy.CATALOG)) {
            plan.obstruct(Phrase.of("undo.needs", needing.title(), table.singular(), table.labelOf(last)));
            return id;
        }
        Optional<D> namesake = rows.first(Filter.like(
                table.valuesOf(last).only(name -> table.uniqueKeys().get(0).contains(table.field(name)))));
        if (namesake.isEmpty()) {
            plan.add(new Step<>(table, null, last));
        }
        return namesake.orElse(last).id();
    }
}
