package org.canopy.managers.functions;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.functions.FunctionCodeController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.dto.functions.Reservation;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.network.BusManager;
import org.jspecify.annotations.Nullable;

/** A reserved number is a code without a direction. Giving it one fills it in, and deleting it frees it. */
@ApplicationScoped
public class FunctionCodeManager extends GenericManager<FunctionCodeDto> {
    private static final Filter RESERVED = Filter.present("holderId");

    @Inject
    FunctionCodeController codes;

    @Inject
    BusManager buses;

    @Inject
    Requests requests;

    public FunctionCodeManager() {
        super(Policy.NETWORK);
    }

    /** Takes the values of a {@link Reservation}. The numbers are chosen under the bus's lock, so no two users get the same. */
    public List<FunctionCodeDto> reserve(WorkContext context, Values values) {
        Reservation wanted = requests.read(context, Reservation.class, values);
        WorkContext onBus = context.at(buses.get(context, wanted.busId()).place());
        Actor holder = context.actor();
        holder.require(policy().create(), onBus.place());
        Values held = reservation(holder.userId(), holder.login(), Instant.now().truncatedTo(ChronoUnit.MILLIS));
        return createAll(onBus, write -> {
            write.lock(Set.of(onBus.place()));
            return codes.freeNumbers(wanted.busId(), wanted.from(), wanted.count()).stream()
                    .map(number -> write.changes()
                            .create(type(), held.with("busId", wanted.busId()).with("number", number)))
                    .toList();
        });
    }

    @Override
    public Map<String, Filter> subsets(Actor actor) {
        Map<String, Filter> subsets = new LinkedHashMap<>();
        subsets.put("reserved-by-me", RESERVED.and(Filter.equal("holderId", actor.userId())));
        subsets.put("reserved", RESERVED);
        subsets.put(
                "without-signal",
                new Filter.Not(RESERVED.or(Filter.present("readSignalIds")).or(Filter.present("writtenSignalIds"))));
        return subsets;
    }

    @Override
    public Values complete(WorkContext context, @Nullable FunctionCodeDto before, Values values) {

        boolean filledIn = Boolean.TRUE.equals(values.get("input")) || Boolean.TRUE.equals(values.get("output"));
        Values tidy = withTidyGaps(before, values);
        return filledIn ? tidy.with(reservation(null, null, null)) : tidy;
    }

    @Override
    public void requireRights(WorkContext context, List<RowChange<FunctionCodeDto>> changes) {
        super.requireRights(context, changes);
        changes.stream()
                .flatMap(change -> Stream.ofNullable(change.before()))
                .forEach(code -> requireHolder(context, code));
    }

    @Override
    public boolean isOpenTo(Actor actor, FunctionCodeDto code, Place place) {
        return code.holderId() == null
                || Objects.equals(code.holderId(), actor.userId())
                || actor.may(Right.ADMINISTER_BUS, place);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable FunctionCodeDto before, FunctionCodeDto after) {
        int last = after.parameterGaps() == null
                ? 0
                : ParameterPositions.of(after).stream().reduce(0, Math::max);
        return last <= ParameterPositions.LAST
                ? List.of()
                : new Faults()
                        .add("parameterGaps", "code.positionTaken", last, ParameterPositions.LAST)
                        .all();
    }

    /** In order, each once and none after the last parameter, so that equal positions are equal texts. */
    private static Values withTidyGaps(@Nullable FunctionCodeDto before, Values values) {
        Values all = (before == null
                        ? Values.NONE
                        : Values.of("parameterIds", before.parameterIds())
                                .with("parameterGaps", before.parameterGaps()))
                .with(values);
        if (!(all.get("parameterGaps") instanceof String gaps && gaps.matches(ParameterPositions.GAPS))) {
            return values;
        }
        int parameters = all.get("parameterIds") instanceof List<?> ids ? ids.size() : 0;
        return values.with("parameterGaps", ParameterPositions.gapsBetween(ParameterPositions.of(gaps, parameters)));
    }

    private void requireHolder(WorkContext context, FunctionCodeDto code) {
        if (!isOpenTo(context.actor(), code, context.place())) {
            throw new ForbiddenException(Phrase.of("code.held", code.number(), requireNonNull(code.reservedBy())));
        }
    }

    private static Values reservation(@Nullable Long holderId, @Nullable String login, @Nullable Instant at) {
        return Values.of("holderId", holderId).with("reservedBy", login).with("reservedAt", at);
    }
}
