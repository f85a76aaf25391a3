package org.canopy.dao.webhooks;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.query.Filter;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.entities.webhooks.WebhookEntity;
import org.canopy.entities.webhooks.WebhookEntity_;

@ApplicationScoped
public class WebhookController extends GenericController<WebhookEntity, WebhookDto> {

    public WebhookController() {
        super(WebhookEntity.class, WebhookDto.class);
    }

    /** An empty secret leaves the stored one. Of a new one the history gets only the time. */
    @Override
    public List<WebhookDto> saveAll(List<WebhookDto> webhooks) {
        return webhooks.stream()
                .map(webhook -> webhook.secret().isEmpty()
                        ? save(webhook)
                        : save(
                                type().with(
                                                webhook,
                                                "secretSetAt",
                                                Instant.now().truncatedTo(ChronoUnit.MILLIS)),
                                entity -> entity.setSecret(webhook.secret())))
                .toList();
    }

    /** A signature needs the secret itself, so it cannot be kept as a hash. */
    public Optional<String> secretOf(long id) {
        return rows().values(WebhookEntity_.SECRET, String.class, Filter.equal("id", id)).stream()
                .findFirst();
    }
}
