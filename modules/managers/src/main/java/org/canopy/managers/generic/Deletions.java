package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;

/** Works out from the declared references what a deletion would take along, and what stands in its way. */
@ApplicationScoped
class Deletions {
    private static final int EXAMPLES = 5;

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    /** Only what the user may read is counted. */
    public List<Dependents> dependentsOf(WorkContext context, RecordType<?> type, Set<Long> ids) {
        List<Dependents> dependents = new ArrayList<>();
        for (Controllers.Referrer referrer : controllers.referrersOf(type)) {
            if (referrer.onDelete() == Reference.OnDelete.REFUSE) {
                dependents.add(count(
                        context,
                        referrer.table().type(),
                        true,
                        Filter.in(referrer.field().name(), ids)));
            }
        }
        Map<RecordType<? extends Dto>, Filter> followers = new LinkedHashMap<>();
        collectFollowers(type, Field::name, ids, followers);
        followers.forEach((table, filter) -> dependents.add(count(context, table, false, filter)));
        return dependents.stream().filter(found -> found.count() > 0).toList();
    }

    public <D extends Dto> void requireUnused(WorkContext context, RecordType<D> type, D record) {
        for (Controllers.Referrer referrer : controllers.referrersOf(type)) {
            Filter users = Filter.equal(referrer.field().name(), record.id());
            if (referrer.onDelete() == Reference.OnDelete.REFUSE
                    && referrer.table().count(users) > 0) {
                Dependents visible = count(context, referrer.table().type(), true, users);
                throw new InUseException(Phrase.of(
                        "refusal.inUse",
                        type.singular(),
                        type.labelOf(record),
                        visible.table().title(),
                        names(visible)));
            }
        }
    }

    /** The path leads from a reference to this type to the ids of the deleted records. */
    private void collectFollowers(
            RecordType<?> type,
            Function<Field, String> path,
            Set<Long> ids,
            Map<RecordType<? extends Dto>, Filter> found) {
        for (Controllers.Referrer referrer : controllers.referrersOf(type)) {
            if (referrer.onDelete() == Reference.OnDelete.FOLLOW
                    && referrer.field().kind() == Kind.REFERENCE) {
                String toIds = path.apply(referrer.field());
                collectFollowers(referrer.table().type(), next -> next.attribute() + "." + toIds, ids, found);
                found.merge(referrer.table().type(), Filter.in(toIds, ids), Filter::or);
            }
        }
    }

    private Dependents count(WorkContext context, RecordType<? extends Dto> table, boolean blocking, Filter filter) {
        WorkContext everywhere = context.at(Place.COMPANY);
        Manager<?> manager = managers.of(table);
        return new Dependents(
                table, blocking, manager.count(everywhere, filter), manager.choices(everywhere, filter, EXAMPLES));
    }

    private static Object names(Dependents visible) {
        if (visible.count() == 0) {
            return Phrase.of("refusal.inUse.elsewhere");
        }
        return String.join(", ", visible.examples().values()) + (visible.count() > EXAMPLES ? ", …" : "");
    }
}
