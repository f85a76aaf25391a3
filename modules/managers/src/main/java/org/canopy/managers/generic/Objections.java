package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Finds what a table's own rules have against a record whose other fields are still faulty, so that a form can say it all at once. */
@ApplicationScoped
public class Objections {
    @Inject
    Managers managers;

    @Inject
    Previews previews;

    /**
     * Previews the save with stand-ins for the faulty fields.
     *
     * @param id null for a new record
     */
    public List<Problem> beyond(
            WorkContext context, RecordType<? extends Dto> type, @Nullable Long id, Values given, Set<String> faulty) {
        Manager<? extends Dto> manager = managers.of(type);
        Values sound = given.only(name -> !faulty.contains(name));
        try {
            previews.of(() -> id == null
                    ? manager.create(context, standIns(type, faulty).with(sound))
                    : manager.update(context, id, manager.get(context, id).version(), sound));
            return List.of();
        } catch (RefusalException e) {
            return e.problems().stream()
                    .filter(problem -> holdsAnyway(type, problem, faulty))
                    .toList();
        }
    }

    private static Values standIns(RecordType<?> type, Set<String> faulty) {
        Values standIns = Values.NONE;
        for (Field field : type.fields()) {
            if (faulty.contains(field.name()) && field.isRequired() && field.kind() == Kind.TEXT) {
                standIns = standIns.with(field.name(), "…");
            } else if (faulty.contains(field.name()) && field.isRequired() && field.kind() == Kind.INTEGER) {
                long least = field.annotation(Min.class).map(Min::value).orElse(0L);
                standIns = standIns.with(field.name(), field.parse(Long.toString(least)));
            }
        }
        return standIns;
    }

    /** Decimals are compared with each other, so none is judged against a stand-in. */
    private static boolean holdsAnyway(RecordType<?> type, Problem problem, Set<String> faulty) {
        Predicate<String> decimal = name -> type.findField(name)
                .filter(field -> field.kind() == Kind.DECIMAL)
                .isPresent();
        String blamed = problem.field();
        return blamed != null
                && !faulty.contains(blamed)
                && !(decimal.test(blamed) && faulty.stream().anyMatch(decimal));
    }
}
