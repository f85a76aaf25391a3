package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Checks the values of a request that is declared like a record, such as a reservation, by the same rules. */
@ApplicationScoped
@Transactional
public class Requests {
    @Inject
    FieldRules fieldRules;

    @Inject
    References references;

    public <T> T read(WorkContext context, Class<T> kind, Values given) {
        RecordType<T> type = RecordType.of(kind);
        Values values = type.initialValues()
                .with(context.place().asValues().only(name -> name.equals("busId") && type.has(name)))
                .with(given.only(name -> given.get(name) != null));
        fieldRules.check(type, values);
        references.requireReadable(context.at(Place.COMPANY), type, values);
        return type.build(values);
    }

    /** The faults of single values. */
    public List<Problem> problems(RecordType<?> type, Values values) {
        return fieldRules.problems(type, values);
    }

    /** The same, for many records. */
    public Function<Values, List<Problem>> rulesOf(RecordType<?> type) {
        return fieldRules.of(type);
    }
}
