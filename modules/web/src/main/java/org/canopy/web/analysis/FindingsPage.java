package org.canopy.web.analysis;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.can.check.Rule;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.network.IdentifierSlotManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class FindingsPage implements Serializable {
    private DataPresenter list;
    private boolean emptySlots;

    @Inject
    Work work;

    @Inject
    FindingManager findings;

    @Inject
    IdentifierSlotManager slots;

    @Inject
    Presenters presenters;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        Long variantId = variants.id();
        long busId = work.requireBus().id();
        list = presenters.create(
                Presenters.MAIN,
                sourceOf((context, query) -> findings.page(context, busId, variantId, query), variantId)
                        .fixing("busId"),
                Use.PAGE);
        emptySlots = slots.count(work.context(), Filter.everything()) > 0
                && findings.page(
                                        work.context(),
                                        busId,
                                        Query.of(Filter.equal("rule", Rule.SLOT_WITHOUT_MESSAGE.code())
                                                .and(Filter.equal("accepted", false))))
                                .total()
                        > 0;
    }

    /** Each line leads to the page of its finding. */
    public static Source.Computed<FindingDto> sourceOf(Source.Pager<FindingDto> pager, @Nullable Long variantId) {
        return Source.Computed.of(FindingDto.class, pager)
                .leadingTo(finding -> Address.of("/finding")
                        .with(Address.BUS, finding.busId())
                        .with("rule", finding.rule())
                        .with("place", finding.place())
                        .with(VariantChoice.PARAMETER, variantId));
    }

    public DataPresenter list() {
        return list;
    }

    public boolean hasEmptySlots() {
        return emptySlots;
    }
}
