package org.canopy.managers.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canopy.can.check.Severity;
import org.canopy.can.text.Phrase;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.FindingDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.Findings;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** Freezes a bus. No field of a release can change, and it goes only with its bus. */
@ApplicationScoped
public class ReleaseManager extends GenericManager<ReleaseDto> {

    private static final int REPORTED = 5;

    @Inject
    ReleaseController releases;

    @Inject
    Snapshots snapshots;

    @Inject
    Revisions revisions;

    @Inject
    RevisionStamp revision;

    public ReleaseManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS));
    }

    @Override
    protected Values complete(WorkContext context, @Nullable ReleaseDto before, Values values) {
        return values.with("releasedBy", context.actor().login())
                .with("releasedAt", Instant.now().truncatedTo(ChronoUnit.MILLIS))
                .with("hash", "");
    }

    @Override
    protected ReleaseDto save(WorkContext context, @Nullable ReleaseDto before, ReleaseDto release) {
        Snapshot bus = snapshots.now(release.busId());
        List<FindingDto> errors = Findings.of(bus, context.locale()).stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
        List<FindingDto> open =
                errors.stream().filter(error -> !error.accepted()).toList();
        if (!open.isEmpty() && !release.acceptFindings()) {
            throw new InvalidException(
                    Phrase.of("release.hasErrors", open.size()),
                    open.stream()
                            .limit(REPORTED)
                            .map(error ->
                                    Problem.inField("acceptFindings", Phrase.of("release.error", error.message())))
                            .toList());
        }
        revision.describe(Deed.RELEASED, release.name());
        return super.save(
                context,
                null,
                type().build(type().valuesOf(release)
                        .with("errorFindings", errors.size())
                        .with("revision", revisions.lastOfBus(release.busId()))
                        .with("hash", releases.freeze(bus))));
    }
}
