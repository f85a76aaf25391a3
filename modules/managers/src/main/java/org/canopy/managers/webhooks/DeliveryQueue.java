package org.canopy.managers.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dao.webhooks.DeliveryController;
import org.canopy.dao.webhooks.WebhookController;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Values;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.managers.outbox.Backoff;
import org.canopy.managers.outbox.Outbox;

/** The database's side of the deliveries. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class DeliveryQueue {

    /** A delivery that this server is to attempt. */
    record Claim(DeliveryDto delivery, String url, String secret) {

        @Override
        public String toString() {
            return "Delivery " + delivery.id();
        }
    }

    private static final int AT_A_TIME = 10;
    private static final Duration KEPT = Duration.ofDays(30);

    @Inject
    WebhookController webhooks;

    @Inject
    DeliveryController deliveries;

    /** A few for each webhook, so that a dead receiver does not crowd out the others. Those of one that is switched off wait. */
    public List<Claim> claim(Instant now) {
        List<Claim> claims = new ArrayList<>();
        Filter due = new Filter.Between("nextAt", null, now);
        for (WebhookDto webhook :
                deliveries.count(due) == 0 ? List.<WebhookDto>of() : webhooks.all(Filter.equal("active", true))) {
            webhooks.lock(Filter.equal("id", webhook.id()));
            Query oldest = Query.of(due.and(Filter.equal("webhookId", webhook.id())), Sort.by("nextAt"))
                    .page(0, AT_A_TIME);
            webhooks.secretOf(webhook.id())
                    .ifPresent(secret -> deliveries
                            .page(oldest, LanguageChoice.ANY)
                            .items()
                            .forEach(delivery -> {
                                Values claimed = Values.of("nextAt", now.plus(Outbox.CLAIM))
                                        .with("attempts", delivery.attempts() + 1);
                                claims.add(new Claim(
                                        deliveries.save(deliveries.type().with(delivery, claimed)),
                                        webhook.url(),
                                        secret));
                            }));
        }
        return claims;
    }

    public void note(DeliveryDto delivery, Receivers.Outcome outcome, Instant now) {
        Instant next = outcome.delivered()
                ? null
                : Backoff.after(delivery.attempts(), now).orElse(null);
        DeliveryDto.Progress state = outcome.delivered()
                ? DeliveryDto.Progress.DELIVERED
                : next == null ? DeliveryDto.Progress.FAILED : DeliveryDto.Progress.PENDING;
        deliveries.save(deliveries
                .type()
                .with(delivery, Values.of("state", state).with("nextAt", next).with("outcome", outcome.text())));
    }

    public void tidy(Instant now) {
        deliveries.forgetBefore(now.minus(KEPT));
    }
}
