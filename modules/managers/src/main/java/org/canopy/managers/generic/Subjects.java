package org.canopy.managers.generic;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Subject;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/** Names records for the change log, which has to read the same in every language and after they are gone. */
@ApplicationScoped
public class Subjects {
    private static final LanguageChoice ANY_LANGUAGE = new LanguageChoice("", "");

    @Inject
    Controllers controllers;

    public <D extends Dto> Subject of(RecordType<D> type, D record, Action action, Place place) {
        String label = type.labelField().kind() == Kind.CHOICE ? byKey(type, record) : type.labelOf(record);
        return new Subject(type.name(), record.id(), label, action, place);
    }

    /** A grant's role does not tell it from others. Its user and site do. */
    private <D extends Dto> String byKey(RecordType<D> type, D record) {
        return type.uniqueKeys().get(0).stream()
                .flatMap(reference -> controllers
                        .of(reference.target())
                        .labels(Filter.equal("id", reference.valueIn(record)), 1, ANY_LANGUAGE)
                        .values()
                        .stream())
                .collect(joining(" › "));
    }
}
