package org.canopy.managers.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.managers.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/** Delivers events to webhooks, several at a time and so in no fixed order. */
@ApplicationScoped
class WebhookOutbox implements Outbox {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final AllowedHosts hosts = AllowedHosts.ofOperator();
    private @Nullable Receivers receivers;

    @Inject
    DeliveryQueue queue;

    @Override
    public boolean isInUse() {
        return !hosts.entries().isEmpty();
    }

    @Override
    public boolean sendSome() {
        if (receivers == null) {
            // Only now, since it starts threads.
            receivers = new Receivers(hosts, PATIENCE);
        }
        Receivers client = receivers;
        Map<DeliveryDto, CompletableFuture<Receivers.Outcome>> attempts = new LinkedHashMap<>();
        queue.claim(Instant.now())
                .forEach(claim ->
                        attempts.put(claim.delivery(), client.post(claim.delivery(), claim.url(), claim.secret())));
        attempts.forEach((delivery, outcome) -> queue.note(delivery, outcome.join(), Instant.now()));
        return !attempts.isEmpty();
    }

    @Override
    public void tidy() {
        queue.tidy(Instant.now());
    }
}
