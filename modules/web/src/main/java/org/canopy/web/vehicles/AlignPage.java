package org.canopy.web.vehicles;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.AlignmentReport;
import org.canopy.managers.gateways.AlignmentManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Shows what bringing targets into line would change, and does it when the user agrees. */
@Named
@ViewScoped
public class AlignPage extends AtVehicle {
    private String plan = "";
    private List<Phrase> outcomes = List.of();
    private List<Phrase> skipped = List.of();
    private List<Phrase> refusal = List.of();
    private @Nullable DataPresenter changes;

    @Inject
    AlignmentManager alignments;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @PostConstruct
    void preview() {
        changes = null;
        outcomes = List.of();
        try {
            AlignmentReport report = alignments.preview(work.context(), vehicleId(), signalId());
            plan = report.plan();
            skipped = report.skipped();
            outcomes = report.buses().stream()
                    .map(bus -> Phrase.of(
                            bus.proposed() ? "align.byRequest" : "align.directly",
                            bus.bus(),
                            bus.changes().size()))
                    .toList();
            List<ChangeLine> lines = report.buses().stream()
                    .flatMap(bus -> ChangeLine.linesOf(bus.changes(), work.context()).stream()
                            .map(line -> line.on(bus.bus())))
                    .toList();
            changes = lines.isEmpty() ? null : presenters.create("changes", ChangeLine.sourceOf(lines), Use.PREVIEW);
        } catch (NotFoundException e) {
            throw e;
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(SignalDto.class), e);
        }
    }

    /** What happens on each bus. */
    public List<Phrase> outcomes() {
        return outcomes;
    }

    public List<Phrase> skipped() {
        return skipped;
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    /** Null if there is nothing to do. */
    public @Nullable DataPresenter changes() {
        return changes;
    }

    @Override
    public Address back() {
        return signalId() == null ? super.back() : Address.of("/signals/" + signalId());
    }

    public void confirm() {
        try {
            AlignmentReport report =
                    alignments.commit(withReason(work.context()), vehicleId(), signalId(), PreviewToken.of(plan));
            List<AlignmentReport.OnBus> buses = report.buses();
            report.skipped().forEach(notices::warn);
            buses.forEach(bus -> notices.done(
                    bus.requestId() == null
                            ? Phrase.of("align.done", bus.bus())
                            : Phrase.of("align.requested", bus.bus(), "#" + bus.requestId())));
            List<Long> requestIds = buses.stream()
                    .map(AlignmentReport.OnBus::requestId)
                    .filter(Objects::nonNull)
                    .toList();
            Browser.goTo(
                    requestIds.isEmpty()
                            ? back()
                            : requestIds.size() == 1
                                    ? Address.of("/change-requests/" + requestIds.get(0))
                                    : Address.of("/change-requests", vehicle().place()));
        } catch (RefusalException e) {
            refusal = Refusals.explain(RecordType.of(SignalDto.class), e);
            preview();
        }
    }

    private @Nullable Long signalId() {
        return work.address().number("signal").orElse(null);
    }
}
