package org.canopy.managers.undo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Refusal;

/** Says whose work is in the way of an undo. */
@ApplicationScoped
class LaterWork {
    /** Each takes queries, and nobody would read more. */
    private static final int EXPLAINED = 50;

    @Inject
    Controllers controllers;

    /** A phrase that names who did the last thing to a record. */
    public Phrase on(RecordKey record, String label, String phraseKey, Object detail) {
        HistoryEntry last =
                controllers.of(record.type()).history(record.id()).orElseThrow().lastEntry();
        return Phrase.of(phraseKey, record.type().singular(), label, last.user(), last.revision(), detail);
    }

    /** Turns what the rules have against an undo into its obstacles. */
    public void explain(UndoPlan plan, List<Violation> violations) {
        violations.stream()
                .limit(EXPLAINED)
                .flatMap(violation -> violation.others().isEmpty() || violation.kind() == Violation.Kind.INVALID
                        ? Refusal.naming(List.of(violation), plan.write().captions()).stream()
                        : violation.others().stream().map(other -> explain(plan, violation, other)))
                .limit(EXPLAINED)
                .forEach(plan::obstruct);
    }

    private Phrase explain(UndoPlan plan, Violation violation, RecordKey other) {
        return switch (violation.kind()) {
            case DUPLICATE ->
                on(
                        other,
                        plan.labelOf(other),
                        "undo.keyTaken",
                        violation
                                .record()
                                .type()
                                .findField(String.valueOf(violation.field()))
                                .map(Field::title)
                                .orElse(Phrase.of("field.name")));
            case IN_USE -> on(other, plan.labelOf(other), "undo.usedBy", plan.titleOf(violation.record()));
            case MISSING ->
                Phrase.of(
                        "undo.needs",
                        plan.titleOf(violation.record()),
                        other.type().singular(),
                        lastLabel(other.type(), other.id()));
            case INVALID -> violation.message();
        };
    }

    private <D extends Dto> String lastLabel(RecordType<D> type, long id) {
        return controllers
                .of(type)
                .history(id)
                .map(history -> type.labelOf(history.lastState()))
                .orElse("#" + id);
    }
}
