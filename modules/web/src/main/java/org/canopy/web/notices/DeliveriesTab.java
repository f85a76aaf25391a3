package org.canopy.web.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.webhooks.WebhookManager;
import org.canopy.web.presenter.Source;
import org.canopy.web.record.Details;
import org.canopy.web.record.MoreTabs;

/** Gives a webhook its log of deliveries. */
@ApplicationScoped
public class DeliveriesTab implements MoreTabs {

    @Inject
    WebhookManager webhooks;

    @Override
    public List<Details.Tab> of(Dto record, Place place) {
        // A source is kept in the session, which can hold the manager's proxy.
        WebhookManager manager = webhooks;
        long id = record.id();
        return record instanceof WebhookDto
                ? List.of(new Details.Tab(Source.Computed.of(
                        DeliveryDto.class, (context, query) -> manager.deliveries(context, id, query))))
                : List.of();
    }
}
