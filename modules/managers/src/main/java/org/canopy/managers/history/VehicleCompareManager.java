package org.canopy.managers.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.vehicles.VehicleComparison;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.routing.Downstream;
import org.canopy.managers.routing.VehicleState;
import org.jspecify.annotations.Nullable;

/** Compares two states of a vehicle: its own tables, and then bus by bus. */
@Gate
@ApplicationScoped
public class VehicleCompareManager {
    @Inject
    VehicleStates states;

    @Inject
    LanguageManager languages;

    /** A side without a release is the vehicle as it is now. */
    public VehicleComparison compare(
            WorkContext context, long vehicleId, @Nullable Long fromReleaseId, @Nullable Long toReleaseId) {
        VehicleState from = states.of(context, vehicleId, fromReleaseId);
        VehicleState to = states.of(context, vehicleId, toReleaseId);
        String before = titleOf(context, from, fromReleaseId);
        String after = titleOf(context, to, toReleaseId);
        LanguageChoice texts = languages.forFile(null);
        Downstream behindBefore = new Downstream(from, Set.copyOf(from.vehicle().busIds()));
        Downstream behindAfter = new Downstream(to, Set.copyOf(to.vehicle().busIds()));
        List<VehicleComparison.Part> parts = new ArrayList<>();
        parts.add(new VehicleComparison.Part(
                null,
                "",
                new Comparison(before, after, new VehicleDiff(from, to, texts, context.locale()).differences())));
        for (Snapshot later : to.buses()) {
            from.buses().stream()
                    .filter(earlier -> earlier.bus().id() == later.bus().id())
                    .map(earlier -> Comparisons.between(
                            Comparisons.State.of(before, earlier, texts),
                            Comparisons.State.of(after, later, texts),
                            texts,
                            context.locale()))
                    .forEach(bus -> parts.add(new VehicleComparison.Part(
                            later.bus().id(),
                            later.bus().name(),
                            Comparisons.withDownstream(bus, behindBefore, behindAfter))));
        }
        return new VehicleComparison(before, after, parts);
    }

    private String titleOf(WorkContext context, VehicleState state, @Nullable Long releaseId) {
        String name = state.vehicle().name();
        return states.nameOfRelease(context, releaseId)
                .map(release -> Phrase.of("moment.release", name, release))
                .orElse(Phrase.of("moment.now", name))
                .in(context.locale());
    }
}
