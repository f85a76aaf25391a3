package org.canopy.managers.undo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.writing.Previews;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** Takes changes back, as a new revision: all of them, or nothing if later work is in the way. */
@Gate
@ApplicationScoped
public class UndoManager {
    @Inject
    Writer writer;

    @Inject
    Previews previews;

    @Inject
    Restorations restorations;

    @Inject
    Reversals reversals;

    @Inject
    SharedRows sharedRows;

    @Inject
    LaterWork laterWork;

    /** Says what {@link #commit} would do now, or refuses as that would. */
    public UndoReport preview(WorkContext context, Undo undo) {
        return previews.of(() -> commit(context, undo, null));
    }

    /** The plan is that of the preview which the user confirmed, or null without one. */
    @Transactional
    public UndoReport commit(WorkContext context, Undo undo, @Nullable String seenPlan) {
        Write write = writer.begin(context.at(Place.COMPANY));
        UndoPlan plan = new UndoPlan(write);
        if (undo instanceof Undo.Restore restore) {
            restorations.plan(plan, restore);
        } else if (undo instanceof Undo.ToRelease release) {
            restorations.plan(plan, release);
        } else {
            reversals.plan(plan, ((Undo.Revert) undo).revision());
        }
        sharedRows.provide(plan);
        plan.requireNoObstacle();
        plan.finish();
        write.requireCurrent(PreviewToken.of(seenPlan));
        String fingerprint = write.plan();
        UndoReport report = new UndoReport(write.list(), plan.warnings(), fingerprint);
        write.commit(violations -> {
            laterWork.explain(plan, violations);
            plan.requireNoObstacle();
        });
        return report;
    }
}
