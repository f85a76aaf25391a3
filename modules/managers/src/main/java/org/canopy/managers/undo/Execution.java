package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Writes;
import org.canopy.managers.hardware.PinRules;
import org.canopy.managers.history.Snapshots;

/** Carries out a plan. What is on a bus is written as it was; all else goes through its manager and its rules. */
@ApplicationScoped
class Execution {

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    Snapshots snapshots;

    @Inject
    Planner planner;

    @Inject
    BusRewriter rewriter;

    @Inject
    PinRules pinRules;

    @Inject
    Writes writes;

    /** The earlier state of each bus says which defects may come back. */
    public void run(WorkContext context, Plan plan, LongFunction<Optional<Snapshot>> earlier) {
        Map<Boolean, List<Step<?>>> onBus =
                plan.steps().stream().collect(Collectors.partitioningBy(Execution::isOnBus));
        List<Step<?>> others = new ArrayList<>(requireNonNull(onBus.get(false)));
        others.stream().filter(step -> step.wanted() != null).forEach(step -> restore(context, step));
        requireNonNull(onBus.get(true)).stream()
                .collect(groupingBy(step -> requireNonNull(step.busId()), TreeMap::new, Collectors.toList()))
                .forEach((busId, steps) -> rewrite(context, plan, busId, steps, earlier));
        Collections.reverse(others);
        others.stream().filter(step -> step.wanted() == null).forEach(step -> delete(context, plan, step));
    }

    private static boolean isOnBus(Step<?> step) {
        return step.type().has("busId") || (step.now() instanceof BusDto && step.wanted() != null);
    }

    private void rewrite(
            WorkContext user, Plan plan, long busId, List<Step<?>> steps, LongFunction<Optional<Snapshot>> earlier) {
        BusDto bus = managers.of(BusDto.class).get(user, busId);
        WorkContext context = user.at(bus.place());
        steps.forEach(step -> requireRight(context, step));
        writes.begin(context);
        writes.note(RecordType.of(BusDto.class), bus, bus, bus.place());
        BusCheck.of(planner, controllers, plan, snapshots.now(busId), steps).run(() -> earlier.apply(busId));
        rewriter.write(steps);
        Filter here = Filter.equal("busId", busId);
        Stream.concat(pinRules.reservedApprovals(here).stream(), pinRules.breaches(context, here, null).stream())
                .map(Problem::message)
                .forEach(plan::obstruct);
        plan.requireNoObstacle();
    }

    private <D extends Dto> void requireRight(WorkContext context, Step<D> step) {
        managers.of(step.type()).requireRightTo(context, step.now(), step.wanted());
    }

    private <D extends Dto> void restore(WorkContext context, Step<D> step) {
        managers.of(step.type()).restore(context, step.record());
    }

    /** What would go with it by now is later work. */
    private <D extends Dto> void delete(WorkContext context, Plan plan, Step<D> step) {
        Manager<D> table = managers.of(step.type());
        long id = step.record().id();
        table.dependentsOf(context, Set.of(id))
                .forEach(later -> plan.obstruct(Phrase.of(
                        "undo.dependents",
                        step.title(),
                        later.table().title(),
                        String.join(", ", later.examples().values()))));
        plan.requireNoObstacle();
        table.delete(context, id, table.get(context, id).version());
    }
}
