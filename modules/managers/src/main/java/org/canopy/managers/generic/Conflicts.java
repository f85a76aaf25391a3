package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.rules.KeyRules;
import org.jspecify.annotations.Nullable;

/** Refuses a write that collides with what others wrote, and says with what. */
@ApplicationScoped
public class Conflicts {
    @Inject
    Managers managers;

    public <D extends Dto> void requireVersion(WorkContext context, Controller<D> table, D current, int seenVersion) {
        if (current.version() == seenVersion) {
            return;
        }
        RecordType<D> type = table.type();
        RecordHistory<D> history = table.history(current.id()).orElseThrow();
        List<Change> changes = history.asOfVersion(seenVersion)
                .map(seen -> type.changes(seen, current))
                .orElse(List.of());
        Wording wording = managers.wording(context, FieldValue.in(type, changes));
        throw new StaleException(
                Phrase.of(
                        "refusal.stale",
                        type.singular(),
                        type.labelOf(current),
                        history.lastEntry().user()),
                changes.stream()
                        .map(change -> describe(wording, type.field(change.field()), change))
                        .toList());
    }

    /** The keys among these values that another record holds, looking only at the records that meet the filter. */
    public <D extends Dto> List<Problem> takenKeys(
            WorkContext context, Controller<D> table, Values values, Filter among) {
        RecordType<D> type = table.type();
        List<Problem> problems = new ArrayList<>();
        for (List<Field> key : type.uniqueKeys()) {
            Values example = values.only(name -> key.contains(type.field(name)));

            Field field = key.get(key.size() - 1);
            if (!example.byField().containsValue(null)) {
                table.first(Filter.like(example).and(among))
                        .filter(holder -> !Objects.equals(holder.id(), values.get("id")))
                        .ifPresent(holder -> problems.add(Problem.inField(
                                field.name(),
                                KeyRules.taken(
                                        type,
                                        field,
                                        holder,
                                        any -> managers.of(type)
                                                .find(context, holder.id())
                                                .isPresent()))));
            }
        }
        return problems;
    }

    private static Problem describe(Wording wording, Field field, Change change) {
        return Problem.inField(
                field.name(),
                Phrase.of(
                        "refusal.stale.field",
                        said(wording, field, change.before()),
                        said(wording, field, change.after())));
    }

    private static Object said(Wording wording, Field field, @Nullable Object value) {
        List<String> lines = wording.lines(field, value);
        return lines.isEmpty() ? Phrase.of("value.empty") : String.join(", ", lines);
    }
}
