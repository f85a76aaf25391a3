package org.canopy.managers.releases;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canopy.can.check.Severity;
import org.canopy.can.text.Phrase;
import org.canopy.dao.history.ReleaseController;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.history.Subject;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.Findings;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.history.Snapshots;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Write;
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

    public ReleaseManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS));
    }

    @Override
    public Values complete(WorkContext context, @Nullable ReleaseDto before, Values values) {
        return signed(context, values);
    }

    static Values signed(WorkContext context, Values values) {
        return values.with("releasedBy", context.actor().login())
                .with("releasedAt", Instant.now().truncatedTo(ChronoUnit.MILLIS))
                .with("hash", "");
    }

    @Override
    public void furnish(Write write, ReleaseDto release) {
        if (ChangeSet.isTemporary(release.busId())) {
            throw invalid("busId", "release.ofNewBus");
        } else if (write.placeOf(release).isDraft()) {
            throw invalid("busId", "request.notForDraft");
        }
        Snapshot bus = snapshots.now(release.busId());
        List<FindingDto> errors = errorsIn(bus, write.context());
        if (!release.acceptFindings()) {
            requireAccepted(errors, "release.hasErrors");
        }
        write.changes()
                .put(type().with(
                                release,
                                Values.of("errorFindings", errors.size())
                                        .with("revision", revisions.lastOfBus(release.busId()))));
        Subject about =
                new Subject(type().name(), release.id(), release.name(), Action.CREATED, write.placeOf(release));
        write.describe(new Headline(Deed.RELEASED, release.name(), "", about))
                .insertWith(
                        type(), release, checked -> releases.save(type().with(checked, "hash", releases.freeze(bus))));
    }

    static List<FindingDto> errorsIn(Snapshot bus, WorkContext context) {
        return Findings.of(bus, context.locale()).stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }

    static void requireAccepted(List<FindingDto> errors, String phraseKey) {
        List<FindingDto> open =
                errors.stream().filter(error -> !error.accepted()).toList();
        if (!open.isEmpty()) {
            throw new InvalidException(
                    Phrase.of(phraseKey, open.size()),
                    open.stream()
                            .limit(REPORTED)
                            .map(error ->
                                    Problem.inField("acceptFindings", Phrase.of("release.error", error.message())))
                            .toList());
        }
    }
}
