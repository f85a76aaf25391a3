package org.canopy.managers.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.dao.webhooks.DeliveryController;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;
import org.jspecify.annotations.Nullable;

/** A webhook hears of all sites, so only system administrators know of it. */
@ApplicationScoped
public class WebhookManager extends GenericManager<WebhookDto> {

    private final AllowedHosts hosts = AllowedHosts.ofOperator();

    @Inject
    DeliveryController deliveries;

    @Inject
    SecurityLog log;

    public WebhookManager() {
        super(Policy.administered(Right.ADMINISTER_SYSTEM));
    }

    /** Newest first, unless the query sorts otherwise. */
    public Page<DeliveryDto> deliveries(WorkContext context, long id, Query query) {
        Query own = query.where(Filter.equal("webhookId", get(context, id).id()));
        return deliveries.page(
                own.sortedAtLeastBy(List.of(new Sort("at", true), new Sort("id", true))), context.languages());
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().systemAdmin() ? Filter.everything() : Filter.in("id", Set.of());
    }

    /** One that is switched off may name a host that is not allowed, or no longer. */
    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable WebhookDto before, WebhookDto after) {
        Faults faults = new Faults();
        AllowedHosts.parse(after.url())
                .ifPresentOrElse(
                        uri -> {
                            if (after.active() && !hosts.allow(uri)) {
                                faults.add("url", "webhook.hostNotAllowed", uri.getAuthority(), AllowedHosts.VARIABLE);
                            }
                        },
                        () -> faults.add("url", "webhook.noUrl"));
        return faults.all();
    }

    @Override
    public void written(WorkContext context, List<RowChange<WebhookDto>> changes) {
        changes.forEach(change -> log.addChange(
                SecurityEventDto.Event.WEBHOOK_CHANGED, context, type(), change.before(), change.after()));
    }
}
